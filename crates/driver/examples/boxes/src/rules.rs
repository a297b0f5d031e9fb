//! The rule table. A state is `k | s | M`: frames, a stack of values, and a store, shown only where it matters.

semlab::core::rules! {
    "Expressions" {
        ENum: "σ⊢n, k | s" => "k | n, s";
        EId: "σ⊢x, k | s" => "k | σ(x), s", where "x ∈ dom σ";
        EOp: "σ⊢e1 op e2, k | s" => "σ⊢e1, σ⊢e2, (op), k | s";
        ELet: "σ⊢let x = e1 in e2, k | s" => "σ⊢e1, let[x, σ, e2], k | s";
        EFun: "σ⊢fun x -> e, k | s" => "k | ⟨λx.e, σ⟩, s";
        EApp: "σ⊢e1(e2), k | s" => "σ⊢e1, σ⊢e2, app, k | s";
    }
    "Instructions" {
        IOp: "(op), k | n2, n1, s" => "k | n1 op n2, s";
        ILet: "let[x, σ, e], k | v, s" => "σ[x ↦ v]⊢e, k | s";
        IApp: "app, k | v, ⟨λx.e, σ⟩, s" => "σ[x ↦ v]⊢e, k | s";
    }
    "Conditionals" {
        EIf: "σ⊢if e1 then e2 else e3, k | s" => "σ⊢e1, if[σ, e2, e3], k | s";
        IThen: "if[σ, e1, e2], k | n, s" => "σ⊢e1, k | s", where "n ≠ 0";
        IElse: "if[σ, e1, e2], k | 0, s" => "σ⊢e2, k | s";
    }
    "Continuations" {
        EVcc: "σ⊢vcc x in e, k | s" => "σ[x ↦ ⟨k | s⟩]⊢e, k | s";
        IJump: "app, k | v, ⟨k' | s'⟩, s" => "k' | v, s'";
    }
    "Boxes" {
        EBox: "σ⊢box(e), k | s" => "σ⊢e, box, k | s";
        EGet: "σ⊢get(e), k | s" => "σ⊢e, get, k | s";
        ESet: "σ⊢set(e1, e2), k | s" => "σ⊢e1, σ⊢e2, set, k | s";
        IBox: "box, k | v, s | M" => "k | a, s | M[a ↦ v]", where "a ∉ dom M";
        IGet: "get, k | a, s | M" => "k | M(a), s | M";
        ISet: "set, k | v, a, s | M" => "k | v, s | M[a ↦ v]";
    }
}
