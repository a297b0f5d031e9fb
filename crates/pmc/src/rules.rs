//! The rule table.
//!
//! Each rule is a judgement `phrase → result`, with its premises after `where`, in the order of evaluation. The
//! environment `ρ` and the memory `μ` pass from each premise to the next, and are written only where they matter.
//! An expression gives a word and a statement gives `nil`, unless it ends with a flag `χ` and a word.

semlab_core::rules! {
    "Reading" {
        Var: "x" => "μ[ρ(x)]", where "a function's name gives its address";
        Cst: "n" => "n";
        Str: "\"s\"" => "k", where "the literal s is at address k";
        Idx: "a[i]" => "μ[k + 8 * n]", where "i → n; a → k; k + 8 * n ∈ dom μ";
        Ptr: "*e" => "μ[k]", where "e → k; k ∈ dom μ";
    }
    "Addresses" {
        VarAddr as "Var-Addr": "&x" => "ρ(x)";
        IdxAddr as "Idx-Addr": "&a[i]" => "k + 8 * n", where "i → n; a → k";
        PtrAddr as "Ptr-Addr": "&*e" => "k", where "e → k";
    }
    "Operators" {
        Neg: "-e" => "-v", where "e → v";
        Not: "~e" => "-v - 1", where "e → v";
        Mul: "e1 * e2" => "v1 * v2", where "e2 → v2; e1 → v1";
        Add: "e1 + e2" => "v1 + v2", where "e2 → v2; e1 → v1";
        Sub: "e1 - e2" => "v1 - v2", where "e2 → v2; e1 → v1";
        Div: "e1 / e2" => "v1 / v2", where "e2 → v2; e1 → v1; v2 ≠ 0; the quotient is rounded toward zero";
        Mod: "e1 % e2" => "v1 % v2", where "e2 → v2; e1 → v1; v2 ≠ 0; the remainder has the sign of v1";
        Shl: "e1 << e2" => "v1 << n", where "e2 → v2; e1 → v1; n = v2 mod 64";
        Shr: "e1 >> e2" => "v1 >> n", where "e2 → v2; e1 → v1; n = v2 mod 64; the sign is kept";
        And: "e1 & e2" => "v1 & v2", where "e2 → v2; e1 → v1";
        Ior: "e1 | e2" => "v1 | v2", where "e2 → v2; e1 → v1";
        Xor: "e1 ^ e2" => "v1 ^ v2", where "e2 → v2; e1 → v1";
    }
    "Comparisons" {
        EqTrue as "Eq-True": "e1 == e2" => "1", where "e2 → v2; e1 → v1; v1 = v2";
        EqFalse as "Eq-False": "e1 == e2" => "0", where "e2 → v2; e1 → v1; v1 ≠ v2";
        LtTrue as "Lt-True": "e1 < e2" => "1", where "e2 → v2; e1 → v1; v1 < v2";
        LtFalse as "Lt-False": "e1 < e2" => "0", where "e2 → v2; e1 → v1; v2 ≤ v1";
        LeTrue as "Le-True": "e1 <= e2" => "1", where "e2 → v2; e1 → v1; v1 ≤ v2";
        LeFalse as "Le-False": "e1 <= e2" => "0", where "e2 → v2; e1 → v1; v2 < v1";
    }
    "Writing" {
        Set: "a = e" => "v, μ[k ↦ v]", where "e → v; &a → k; k ∈ dom μ";
        Opset: "a op= e" => "w, μ[k ↦ w]", where "e → v; &a → k; w = μ[k] op v";
        PostInc as "Post-Inc": "a++" => "u, μ[k ↦ u + 1]", where "&a → k; u = μ[k]";
        PostDec as "Post-Dec": "a--" => "u, μ[k ↦ u - 1]", where "&a → k; u = μ[k]";
        PreInc as "Pre-Inc": "++a" => "u + 1, μ[k ↦ u + 1]", where "&a → k; u = μ[k]";
        PreDec as "Pre-Dec": "--a" => "u - 1, μ[k ↦ u - 1]", where "&a → k; u = μ[k]";
    }
    "Other expressions" {
        TernTrue as "Tern-True": "e ? e1 : e2" => "v1", where "e → v; v ≠ 0; e1 → v1";
        TernFalse as "Tern-False": "e ? e1 : e2" => "v2", where "e → 0; e2 → v2";
        Seq: "e1, .., en" => "vn", where "e1 → v1; ..; en → vn";
        Call: "f(e1, .., en)" => "v",
            where "en → vn; ..; e1 → v1; f is the function (x1, .., xn) c; c → ret v, with a new cell xi for each vi";
    }
    "Statements" {
        Expr: "e;" => "nil", where "e → v";
        IfTrue as "If-True": "if (e) c1 else c2" => "χ", where "e → v; v ≠ 0; c1 → χ";
        IfFalse as "If-False": "if (e) c1 else c2" => "χ", where "e → 0; c2 → χ";
        BlockNext as "Block-Next": "{ c1 c2 .. cn }" => "χ", where "c1 → nil; { c2 .. cn } → χ";
        BlockEnd as "Block-End": "{ }" => "nil";
        Local: "int x = e;" => "nil, ρ[x ↦ k], μ[k ↦ v]", where "e → v; k is a new cell";
        Switch: "switch (e) { c1 .. cn }" => "χ",
            where "e → v; ci is the arm for v, or else the default; { ci .. cn } → χ";
    }
    "Loops" {
        WhileTrue as "While-True": "for (; e; s) c" => "χ", where "e → v; v ≠ 0; c → nil; s → w; for (; e; s) c → χ";
        WhileFalse as "While-False": "for (; e; s) c" => "nil", where "e → 0";
        WhileDo as "While-Do": "do c while (e);" => "χ", where "c → nil; while (e) c → χ";
        WhileContinue as "While-Continue": "for (; e; s) c" => "χ",
            where "e → v; v ≠ 0; c → cnt; s → w; for (; e; s) c → χ";
        WhileBreak as "While-Break": "for (; e; s) c" => "nil", where "e → v; v ≠ 0; c → brk";
    }
    "Jumps" {
        Break: "break;" => "brk";
        Continue: "continue;" => "cnt";
        ReturnNone as "Return-None": "return;" => "ret 0";
        ReturnSome as "Return-Some": "return e;" => "ret v", where "e → v";
        Throw: "throw E(e);" => "E v", where "e → v";
    }
    "Try" {
        TryNil as "Try-Nil": "try c .. finally f" => "χ", where "c → nil; f → χ";
        TryCatch as "Try-Catch": "try c .. catch (E x) h .. finally f" => "χ",
            where "c → E v; no earlier clause takes E; h → nil, with a new cell x for v; f → χ";
        TryPass as "Try-Pass": "try c .. finally f" => "χ v", where "c → χ v; no clause takes χ; f → nil";
        TryReplace as "Try-Replace": "try c .. finally f" => "χ' v'", where "c → χ v; no clause takes χ; f → χ' v'";
    }
    "Flags" {
        Propagate: "C[p]" => "χ v", where "p → χ v; χ ≠ nil; the construct C does not take χ, and its rest is skipped";
    }
    "Top level" {
        DeclNone as "Decl-None": "int x;" => "μ[ρ(x) ↦ 0]";
        DeclCst as "Decl-Cst": "int x = n;" => "μ[ρ(x) ↦ n]";
        DeclString as "Decl-String": "int x = \"s\";" => "μ[ρ(x) ↦ k]", where "the literal s is at address k";
        Fun: "int f(x1, .., xn) c" => "nil", where "ρ(f) is the address of the function (x1, .., xn) c";
        Prog: "d1 .. dn" => "v", where "d1 → nil; ..; dn → nil; main(argc, argv) → v";
    }
    "The machine's own" {
        CallReturn as "Call-Return": "f(..)" => "v", where "the body of f has ended with ret v, or with nil and v = 0";
        CallLib as "Call-Lib": "f(e1, .., en)" => "v", where "en → vn; ..; e1 → v1; the library's f gives v";
        SwitchBreak as "Switch-Break": "switch (e) { c1 .. cn }" => "nil", where "e → v; { ci .. cn } → brk";
        SwitchEnd as "Switch-End": "switch (e) { c1 .. cn }" => "nil", where "the last arm has ended with nil";
        Assert: "assert(e)" => "v", where "e → v; if v = 0, the flag AssertionFailure is raised instead";
        VaStart as "Va-Start": "va_start(a)" => "0, μ[k ↦ n + 2]", where "&a → k; the function names n parameters";
        VaArg as "Va-Arg": "va_arg(a)" => "vi, μ[k ↦ i + 3]", where "&a → k; μ[k] = i + 2; the call passed v0, .., vi";
    }
}
