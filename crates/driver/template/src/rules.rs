//! The rule table. A state is `k | s`: a list of frames and a stack of values.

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
}
