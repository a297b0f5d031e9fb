//! The rule table. `⊢e` is short for `σ,H⊢e`, with the same `σ` and `H` on both sides.

semlab_core::rules! {
    "Expressions" {
        EId: "σ,H⊢x, k | s" => "k | σ(x), s", where "x ∈ dom σ";
        ENum: "⊢n, k | s" => "k | n, s";
        EBool: "⊢b, k | s" => "k | b, s";
        ENil: "⊢Nil, k | s" => "k | Nil, s";
        EAdd: "⊢e1 + e2, k | s" => "⊢e1, ⊢e2, (+), k | s";
        EMul: "⊢e1 * e2, k | s" => "⊢e1, ⊢e2, (*), k | s";
        EDiv: "⊢e1 / e2, k | s" => "⊢e1, ⊢e2, (/), k | s";
        EMod: "⊢e1 % e2, k | s" => "⊢e1, ⊢e2, (%), k | s";
        EEq: "⊢e1 == e2, k | s" => "⊢e1, ⊢e2, (==), k | s";
        ELt: "⊢e1 < e2, k | s" => "⊢e1, ⊢e2, (<), k | s";
        ECons: "⊢e1 :: e2, k | s" => "⊢e1, ⊢e2, (::), k | s";
        EIf: "σ,H⊢if (e1) e2 else e3, k | s" => "σ,H⊢e1, if[σ, H, e2, e3], k | s";
        ETuple: "⊢(e1, .., en), k | s" => "⊢e1, .., ⊢en, tuple[n], k | s";
        EProj: "⊢e._i, k | s" => "⊢e, (_i), k | s";
        EIsEmpty: "⊢e.isEmpty, k | s" => "⊢e, (isEmpty), k | s";
        EHead: "⊢e.head, k | s" => "⊢e, (head), k | s";
        ETail: "⊢e.tail, k | s" => "⊢e, (tail), k | s";
        ETest: "⊢e.isInstanceOf[T], k | s" => "⊢e, (isInstanceOf[T]), k | s";
        EVal: "σ,H⊢val x = e1; e2, k | s" => "σ,H⊢e1, val[x, σ, H, e2], k | s";
        EVcc: "σ,H⊢vcc x; e, k | s" => "σ[x ↦ ⟨k | s⟩],H⊢e, k | s";
        EFun: "σ,H⊢(xs) => e, k | s" => "k | ⟨λxs.e, σ⟩, s";
        EDefs: "σ,H⊢def f1(xs1) = e1; ..; def fn(xsn) = en; e, k | s" => "σ',H⊢e, k | s",
            where "σ' = σ[fi ↦ ⟨λxsi.ei, σ'⟩]";
        EApp: "σ,H⊢e(e1, .., en), k | s" => "⊢e, ⊢e1, .., ⊢en, app[n, H], k | s";
        EThrow: "σ,H⊢throw e, k | s" => "σ,H⊢e, throw[H], k | s";
        ETry: "σ,H⊢try e1 catch e2, k | s" => "σ,H'⊢e1, k | s", where "H' = ⟨e2, σ, k | s, H⟩";
    }
    "Instructions" {
        IAdd: "(+), k | n2, n1, s" => "k | n1 + n2, s";
        IMul: "(*), k | n2, n1, s" => "k | n1 * n2, s";
        IEq: "(==), k | n2, n1, s" => "k | n1 = n2, s";
        ILt: "(<), k | n2, n1, s" => "k | n1 < n2, s";
        IDiv: "(/), k | n2, n1, s" => "k | n1 / n2, s", where "n2 ≠ 0; the quotient is rounded toward zero";
        IMod: "(%), k | n2, n1, s" => "k | n1 % n2, s", where "n2 ≠ 0; the remainder has the sign of n1";
        IIfTrue: "if[σ, H, e1, e2], k | true, s" => "σ,H⊢e1, k | s";
        IIfFalse: "if[σ, H, e1, e2], k | false, s" => "σ,H⊢e2, k | s";
        ITuple: "tuple[n], k | vn, .., v1, s" => "k | (v1, .., vn), s";
        IProj: "(_i), k | (v1, .., vn), s" => "k | vi, s", where "i ≤ n";
        ICons: "(::), k | v2, v1, s" => "k | Cons v1 v2, s", where "v2 is Nil or a Cons";
        IIsEmptyNil: "(isEmpty), k | Nil, s" => "k | true, s";
        IIsEmptyCons: "(isEmpty), k | Cons v1 v2, s" => "k | false, s";
        IHead: "(head), k | Cons v1 v2, s" => "k | v1, s";
        ITail: "(tail), k | Cons v1 v2, s" => "k | v2, s";
        ITest: "(isInstanceOf[T]), k | v, s" => "k | b, s", where "b is whether v has type T";
        IVal: "val[x, σ, H, e], k | v, s" => "σ[x ↦ v],H⊢e, k | s";
        IAppFun: "app[n, H], k | vn, .., v1, ⟨λx1..xn.e, σ⟩, s" => "σ[xi ↦ vi],H⊢e, k | s";
        IAppCont: "app[1, H], k | v, ⟨k' | s'⟩, s" => "k' | v, s'";
        IThrow: "throw[⟨e, σ, k' | s', H'⟩], k | v, s" => "σ,H'⊢e, swap, app[1, H'], k' | v, s'";
        ISwap: "swap, k | v2, v1, s" => "k | v1, v2, s";
    }
}
