//! The rule table.
//!
//! A clause rule fires when the microcode is empty. A microcommand's rule shows only the part of the
//! microcode that it replaces, unless it mentions the rest as `Y`.

semlab_core::rules! {
    "Clauses" {
        LiteralAssign as "Literal-Assign": "t = v" => "v, NEW, ⌈t⌉",
            where "NEW = STORE, WRAP, STORE; ⌈x⌉ = x, BIND, ADVANCE; ⌈nonlocal x⌉ = x, REBIND, ADVANCE";
        NameAssign as "Name-Assign": "t = x" => "x, LOOKUP, ⌈t⌉";
        ListAssign as "List-Assign": "t = [x1, .., xn]" => "x1, LOOKUP, .., xn, LOOKUP, LIST n, NEW, ⌈t⌉";
        TupleAssign as "Tuple-Assign": "t = (x1, .., xn)" => "x1, LOOKUP, .., xn, LOOKUP, TUPLE n, NEW, ⌈t⌉";
        DefAssign as "Def-Assign": "t = def f(xs) = {S}" => "⟨η, def f(xs) → S⟩, NEW, ⌈t⌉";
        CallAssign as "Call-Assign": "t = f(x1, .., xn)" => "f, LOOKUP, x1, LOOKUP, .., xn, LOOKUP, CALL n, ⌈t⌉";
        AttrRead as "Attr-Read": "t = x.a" => "x, LOOKUP, GETATTR a, ⌈t⌉";
        AttrWrite as "Attr-Write": "x.a = y" => "y, LOOKUP, x, LOOKUP, SETATTR a, ADVANCE";
        Pass: "pass" => "ADVANCE";
        CatchSkip as "Catch-Skip": "catch x" => "ADVANCE", where "no exception led here, so x stays as it is";
        Goto: "goto ℓ" => "ε", where "the top frame moves to ℓ";
        GotoIfNot as "Goto-If-Not": "goto ℓ if not x" => "x, LOOKUP, BRANCH ℓ";
        Raise: "raise x" => "x, LOOKUP, RAISE";
        Return: "return x" => "x, LOOKUP, POP, BACK",
            where "BACK = ⌈t⌉ if the frame below waits at t = f(xs), and ε if there is none";
        End: "*" => "None, NEW, POP, BACK", where "the top frame is past its last clause";
    }
    "Heap, scopes and frames" {
        Store as "STORE": "v, STORE" => "m", where "m ∉ dom H; H becomes H[m ↦ v]";
        Wrap as "WRAP": "m, WRAP" => "{*value ↦ m, *class ↦ c}", where "c is the built-in class of H[m]";
        Bind as "BIND": "m, x, BIND" => "ε", where "η gains x ↦ m";
        Rebind as "REBIND": "m, x, REBIND" => "ε",
            where "the nearest function scope above η that binds x, or else the global scope, gains x ↦ m";
        Advance as "ADVANCE": "ADVANCE" => "ε", where "the top frame moves to its next clause, or to *";
        Pop as "POP": "POP" => "ε", where "T loses its top frame ⟨ℓ, S, η'⟩, and η becomes η'";
        List as "LIST": "m1, .., mn, LIST n" => "[m1, .., mn]";
        Tuple as "TUPLE": "m1, .., mn, TUPLE n" => "(m1, .., mn)";
        LookupBound as "LOOKUP-BOUND": "x, LOOKUP" => "m", where "SCOPE(η, x) has x ↦ m, and m is not undefined";
        LookupUnbound as "LOOKUP-UNBOUND": "x, LOOKUP, Y" => "ALLOCERROR UnboundLocalError, RAISE",
            where "SCOPE(η, x) = η, where x is undefined";
        LookupNameError as "LOOKUP-NAMEERROR": "x, LOOKUP, Y" => "ALLOCERROR NameError, RAISE",
            where "no other LOOKUP rule applies";
    }
    "Exceptions and branches" {
        AllocError as "ALLOCERROR": "ALLOCERROR k" => "m", where "m is a new instance of k, with a message in args";
        RaiseCaught as "RAISE-CAUGHT": "m, RAISE, Y" => "m, x, BIND, ADVANCE",
            where "the clause's handler is ℓ : catch x; the top frame moves to ℓ";
        RaiseUnwind as "RAISE-UNWIND": "m, RAISE, Y" => "m, RAISE",
            where "the clause's handler is *; the top frame goes, as by POP";
        BranchTaken as "BRANCH-TAKEN": "m, BRANCH ℓ" => "ε", where "m wraps False; the top frame moves to ℓ";
        BranchSkipped as "BRANCH-SKIPPED": "m, BRANCH ℓ" => "ADVANCE", where "m wraps True";
        BranchError as "BRANCH-ERROR": "m, BRANCH ℓ, Y" => "ALLOCERROR TypeError, RAISE",
            where "m wraps neither True nor False";
    }
    "Attributes" {
        GetAttrFound as "GETATTR-FOUND": "m, GETATTR a" => "m'",
            where "m' is m's *class for a = __class__, FIND(m, a) for a class m, and otherwise m's own a";
        GetAttrName as "GETATTR-NAME": "m, GETATTR __name__" => "s, NEW", where "m is a class or function named s";
        GetAttrMethod as "GETATTR-METHOD": "m, GETATTR a" => "⟨m, mf⟩, NEW",
            where "m is no class, and FIND(class of m, a) is a function mf";
        GetAttrClass as "GETATTR-CLASS": "m, GETATTR a" => "m'",
            where "m is no class, and FIND(class of m, a) = m' is no function";
        GetAttrError as "GETATTR-ERROR": "m, GETATTR a, Y" => "ALLOCERROR AttributeError, RAISE",
            where "no other GETATTR rule applies";
        SetAttr as "SETATTR": "m', m, SETATTR a" => "ε",
            where "a ≠ __class__; m is the program's class, a closure, or an instance of a class ≠ object; m gains a ↦ m'";
        SetAttrError as "SETATTR-ERROR": "m', m, SETATTR a, Y" => "ALLOCERROR k, RAISE",
            where "SETATTR does not apply; k is TypeError if m is a class, and otherwise AttributeError";
    }
    "Calls" {
        CallFunction as "CALL-FUNCTION": "m, m1, .., mn, CALL n, Y" => "ε",
            where "m wraps ⟨ηf, def f(xs) → S⟩ and the arguments fit xs; T gains ⟨first of S, S, η⟩; η becomes a new scope of xs under ηf";
        CallMagic as "CALL-MAGIC": "m, m1, .., mn, CALL n" => "m'", where "m wraps a magic function that gives m'";
        CallHandover as "CALL-HANDOVER": "m, m1, .., mn, CALL n" => "mf, m1', .., mk', CALL k",
            where "m wraps a magic function that asks for this call";
        CallMethod as "CALL-METHOD": "m, m1, .., mn, CALL n" => "mf, ms, m1, .., mn, CALL n+1",
            where "m wraps ⟨ms, mf⟩";
        CallObject as "CALL-OBJECT": "m, m1, .., mn, CALL n" => "mf, m, m1, .., mn, CALL n+1",
            where "m is no function, and FIND(class of m, __call__) = mf";
        CallError as "CALL-ERROR": "m, m1, .., mn, CALL n, Y" => "ALLOCERROR k, RAISE",
            where "no other CALL rule applies; k is the magic function's error, or else TypeError";
    }
}
