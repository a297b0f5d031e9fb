//! The rule table. `⊢e` is short for `σ⊢e`, with the same `σ` on both sides.
//!
//! A state is `k | s | H | M`; a rule leaves out the last components where it neither reads nor changes them.

semlab_core::rules! {
    "Expressions" {
        EUndef: "⊢undefined, k | s" => "k | undefined, s";
        ENum: "⊢n, k | s" => "k | n, s";
        EBool: "⊢b, k | s" => "k | b, s";
        EAdd: "⊢e1 + e2, k | s" => "⊢e1, ⊢e2, (+), k | s";
        EMul: "⊢e1 * e2, k | s" => "⊢e1, ⊢e2, (*), k | s";
        EDiv: "⊢e1 / e2, k | s" => "⊢e1, ⊢e2, (/), k | s";
        EMod: "⊢e1 % e2, k | s" => "⊢e1, ⊢e2, (%), k | s";
        EEq: "⊢e1 == e2, k | s" => "⊢e1, ⊢e2, (==), k | s";
        ELt: "⊢e1 < e2, k | s" => "⊢e1, ⊢e2, (<), k | s";
        EVar: "⊢var x = e1; e2, k | s" => "⊢e1, def[x][⊢e2], k | s";
        EId: "σ⊢x, k | s | H | M" => "k | M(σ(x)), s | H | M", where "x ∈ dom σ";
        EAssign: "σ⊢x = e, k | s" => "σ⊢e, write[σ(x)], k | s", where "x ∈ dom σ";
        ESeq: "⊢e1; e2, k | s" => "⊢e1, pop, ⊢e2, k | s";
        EIf: "⊢if (e1) e2 else e3, k | s | H" => "⊢e1, jmp-if[ψ], ⊢e3, k | s | H", where "ψ = ⟨⊢e2, k | s | H⟩";
        EWhile: "⊢while (e1) e2, k | s | H" => "⊢e1, jmp-if[ψ], k | undefined, s | H",
            where "ψ = ⟨⊢e2, jmp[continue] | s | H'⟩; \
                   H' = H[continue ↦ ⟨pop, ⊢while (e1) e2, k | s | H⟩, break ↦ ⟨k | s | H⟩]";
        EBreak: "⊢break, k | s" => "jmp[break] | undefined, s";
        EContinue: "⊢continue, k | s" => "jmp[continue] | undefined, s";
        EFun: "σ⊢(xs) => e, k | s" => "k | ⟨λxs.e, σ⟩, s";
        EGen: "σ⊢(xs) =>* e, k | s" => "k | ⟨λ*xs.e, σ⟩, s";
        EApp: "⊢e(e1, .., en), k | s" => "⊢e, ⊢e1, .., ⊢en, call[n], k | s";
        EReturn: "⊢return e, k | s" => "⊢e, return, k | s";
        ETry: "⊢try e1 catch (x) e2, k | s | H" => "⊢e1, jmp[finally] | s | H'",
            where "H' = H[throw ↦ ⟨def[x][⊢e2], k | s | H⟩, finally ↦ ⟨k | s | H⟩]";
        EThrow: "⊢throw e, k | s" => "⊢e, jmp[throw] | s";
        EIterNext1: "⊢e.next(), k | s" => "⊢e, ⊢undefined, next, k | s";
        EIterNext2: "⊢e1.next(e2), k | s" => "⊢e1, ⊢e2, next, k | s";
        EYield: "⊢yield e, k | s | H" => "⊢e, yield | false, ⟨k | s | H⟩, s | H";
        EValueField: "⊢e.value, k | s" => "⊢e, value, k | s";
        EDoneField: "⊢e.done, k | s" => "⊢e, done, k | s";
    }
    "Instructions" {
        IAdd: "(+), k | n2, n1, s" => "k | n1 + n2, s";
        IMul: "(*), k | n2, n1, s" => "k | n1 * n2, s";
        ILt: "(<), k | n2, n1, s" => "k | n1 < n2, s";
        IDiv: "(/), k | n2, n1, s" => "k | n1 / n2, s", where "n2 ≠ 0; the quotient is rounded toward zero";
        IMod: "(%), k | n2, n1, s" => "k | n1 % n2, s", where "n2 ≠ 0; the remainder has the sign of n1";
        IEq: "(==), k | v2, v1, s" => "k | eq(v1, v2), s", where "a function or a generator equals nothing";
        IDef: "def[x1..xn][σ⊢e], k | vn, .., v1, s | H | M" => "σ[xi ↦ ai]⊢e, k | s | H | M[ai ↦ vi]",
            where "ai ∉ dom M";
        IWrite: "write[a], k | v, s | H | M" => "k | v, s | H | M[a ↦ v]";
        IPop: "pop, k | v, s" => "k | s";
        IJmpIfTrue: "jmp-if[⟨k' | s' | H'⟩], k | true, s | H" => "k' | s' | H'";
        IJmpIfFalse: "jmp-if[ψ], k | false, s" => "k | s";
        IJmp: "jmp[c], k | v, s | H" => "k' | v, s' | H''",
            where "H(c) = ⟨k' | s' | H'⟩; H'' = H'[yield ↦ H(yield)] if H has yield, else H'";
        ICallFun: "call[n], k | vn, .., v1, ⟨λxs.e, σ⟩, s | H" => "def[xs][σ⊢return e] | args | H'",
            where "args is v1..vn cut or padded with undefined to fit xs; \
                   H' = H[return ↦ ⟨k | s | H⟩] without break, continue, yield";
        ICallGen: "call[n], k | vn, .., v1, ⟨λ*xs.e, σ⟩, s | H | M" => "k | iter[a], s | H | M[a ↦ ψ]",
            where "a ∉ dom M; ψ = ⟨pop, def[xs][σ⊢return (try e catch (x) x)] | args | {}⟩";
        IReturn: "return, k | v, s | H" => "k' | s' | H",
            where "k' | s' is yield | v, true, ⟨return | [] | {}⟩, s if H has yield, else jmp[return] | v, s";
        INext: "next, k | v, iter[a], s | H | M" => "k' | v, s' | H'[yield ↦ ψ, return ↦ ψ] | M",
            where "M(a) = ⟨k' | s' | H'⟩; ψ = ⟨k | iter[a], s | H⟩";
        IYield: "yield, k | v, b, ψ, s | H | M" => "k' | {value: v, done: b}, s' | H' | M[a ↦ ψ]",
            where "H(yield) = ⟨k' | iter[a], s' | H'⟩";
        IValueField: "value, k | {value: v, done: b}, s" => "k | v, s";
        IDoneField: "done, k | {value: v, done: b}, s" => "k | b, s";
    }
}
