//! The rule table.
//!
//! `c` is `ρ, st, H, cex, cst`, and `d` is `ρ, lbls, clbls, st, H, cex, cst, κE`. The first component of a
//! configuration tells its kind. `enter(f, ρ, vs, c, κE)` starts the body of `f` with its parameters bound to `vs`.

semlab_core::rules! {
    "Expressions" {
        IntLiteral: "⟨n, c, κE⟩" => "⟨κE, n⟩";
        DoubleLiteral: "⟨r, c, κE⟩" => "⟨κE, r⟩";
        BoolLiteral: "⟨b, c, κE⟩" => "⟨κE, b⟩";
        StringLiteral: "⟨s, c, κE⟩" => "⟨κE, s⟩";
        NullLiteral: "⟨null, c, κE⟩" => "⟨κE, null⟩";
        SymbolLiteral: "⟨#x, c, κE⟩" => "⟨κE, Symbol(x)⟩";
        TypeLiteral: "⟨T, c, κE⟩" => "⟨κE, Type(T)⟩";
        VarGet: "⟨x, c, κE⟩" => "⟨κE, !ρ(x)⟩";
        VarSet: "⟨x = E, c, κE⟩" => "⟨E, c, VarSetK(ρ, x, κE)⟩";
        VarSetK: "⟨VarSetK(ρ, x, κE), v⟩" => "⟨κE, v⟩", where "!ρ(x) becomes v";
        Not: "⟨!E, c, κE⟩" => "⟨E, c, NotK(κE)⟩";
        NotK: "⟨NotK(κE), b⟩" => "⟨κE, not b⟩";
        And: "⟨E1 && E2, c, κE⟩" => "⟨E1, c, AndK(E2, c, κE)⟩";
        AndKTrue as "AndK-true": "⟨AndK(E, c, κE), true⟩" => "⟨E, c, κE⟩";
        AndKFalse as "AndK-false": "⟨AndK(E, c, κE), false⟩" => "⟨κE, false⟩";
        Or: "⟨E1 || E2, c, κE⟩" => "⟨E1, c, OrK(E2, c, κE)⟩";
        OrKTrue as "OrK-true": "⟨OrK(E, c, κE), true⟩" => "⟨κE, true⟩";
        OrKFalse as "OrK-false": "⟨OrK(E, c, κE), false⟩" => "⟨E, c, κE⟩";
        Conditional: "⟨E ? E1 : E2, c, κE⟩" => "⟨E, c, ConditionalK(E1, E2, c, κE)⟩";
        ConditionalKTrue as "ConditionalK-true": "⟨ConditionalK(E1, E2, c, κE), true⟩" => "⟨E1, c, κE⟩";
        ConditionalKFalse as "ConditionalK-false": "⟨ConditionalK(E1, E2, c, κE), false⟩" => "⟨E2, c, κE⟩";
        Let: "⟨let x = E1 in E2, c, κE⟩" => "⟨E1, c, LetK(x, E2, c, κE)⟩";
        LetK: "⟨LetK(x, E, c, κE), v⟩" => "⟨E, c[extend(ρ, x, v)], κE⟩";
        Is: "⟨E is T, c, κE⟩" => "⟨E, c, IsK(T, κE)⟩";
        IsK: "⟨IsK(T, κE), v⟩" => "⟨κE, v is T⟩";
        As: "⟨E as T, c, κE⟩" => "⟨E, c, AsK(T, κE)⟩";
        AsK: "⟨AsK(T, κE), v⟩" => "⟨κE, v⟩", where "v is T";
        FunctionExpression: "⟨(As) S, c, κE⟩" => "⟨κE, FunctionValue(As, S, ρ)⟩";
        Throw: "⟨throw E, c, κE⟩" => "⟨E, c, ThrowK((throw E)::st, H)⟩";
        ThrowK: "⟨ThrowK(st, H), v⟩" => "⟨H, v, st⟩", where "v ≠ null";
        Rethrow: "⟨rethrow, c, κE⟩" => "⟨H, cex, cst⟩";
        Fail: "⟨κ, ..⟩" => "⟨H, new X, E::st⟩", where "the rule for the expression E cannot apply, and X is the error that says why";
    }
    "Lists of expressions" {
        EvalListCons as "EvalList-cons": "⟨E::Es, c, κA⟩" => "⟨E, c, ExpressionListK(Es, c, κA)⟩";
        EvalListNil as "EvalList-nil": "⟨[], c, κA⟩" => "⟨κA, []⟩";
        ExpressionListK: "⟨ExpressionListK(Es, c, κA), v⟩" => "⟨Es, c, ValueA(v, κA)⟩";
        ValueA: "⟨ValueA(v, κA), vs⟩" => "⟨κA, v::vs⟩";
        ListLiteral: "⟨[Es], c, κE⟩" => "⟨Es, c, ListA(κE)⟩";
        ListA: "⟨ListA(κE), vs⟩" => "⟨κE, o⟩", where "o is a new list of vs";
        MapLiteral: "⟨{Es}, c, κE⟩" => "⟨Es, c, MapA(κE)⟩", where "keys and values alternate in Es";
        MapA: "⟨MapA(κE), vs⟩" => "⟨κE, o⟩", where "o is a new map of vs; the library fills it if a key declares == or hashCode";
        StringConcatenation: "⟨StringConcatenation(Es), c, κE⟩" => "⟨Es, c, ConcatA(c, κE)⟩";
        ConcatA: "⟨ConcatA(c, κE), vs⟩" => "⟨κE, stringValue(vs)⟩", where "each v is null, a bool, a num or a String";
        ConcatAObject as "ConcatA-object": "⟨ConcatA(c, κE), vs⟩" => "⟨MethodA(vi, toString, c, ConcatK(vs, i, c, κE)), []⟩", where "vi is the first value of another kind";
        ConcatK: "⟨ConcatK(vs, i, c, κE), v⟩" => "⟨ConcatA(c, κE), vs[i ↦ v]⟩";
    }
    "Static calls" {
        StaticInvocation: "⟨f(Es), c, κE⟩" => "⟨Es, c, StaticInvocationA(f, c, κE)⟩";
        StaticInvocationA: "⟨StaticInvocationA(f, c, κE), vs⟩" => "enter(f, ∅, vs, c, κE)";
        StaticInvocationANative as "StaticInvocationA-native": "⟨StaticInvocationA(f, c, κE), vs⟩" => "⟨κE, f(vs)⟩", where "f is native";
        Default: "⟨κA, vs⟩" => "⟨E, c[ρ'], DefaultK(x, vs, κA)⟩", where "x is the callee's first absent parameter with a default, E is that default, and ρ' is the callee's environment";
        DefaultK: "⟨DefaultK(x, vs, κA), v⟩" => "⟨κA, vs[x ↦ v]⟩";
        ExitSK: "⟨ExitSK(κE), ρ⟩" => "⟨κE, null⟩";
    }
    "Static members" {
        StaticGet: "⟨m, c, κE⟩" => "⟨κE, !ρM(m)⟩", where "m is a function, or a field that is set or has no initialiser";
        StaticGetInit as "StaticGet-init": "⟨m, c, κE⟩" => "⟨E, ∅, m::st, H, ∅, ∅, StaticInitK(m, κE)⟩", where "m is an unset field with the initialiser E";
        StaticInitK: "⟨StaticInitK(m, κE), v⟩" => "⟨κE, v⟩", where "!ρM(m) becomes v";
        StaticGetGetter as "StaticGet-getter": "⟨m, c, κE⟩" => "enter(m, ∅, [], c, κE)", where "m is a getter";
        StaticSet: "⟨m = E, c, κE⟩" => "⟨E, c, StaticSetK(m, c, κE)⟩";
        StaticSetKField as "StaticSetK-field": "⟨StaticSetK(m, c, κE), v⟩" => "⟨κE, v⟩", where "m is a field, and !ρM(m) becomes v";
        StaticSetKSetter as "StaticSetK-setter": "⟨StaticSetK(m, c, κE), v⟩" => "enter(m, ∅, [v], c, SetterK(v, κE))", where "m is a setter";
        SetterK: "⟨SetterK(v, κE), v'⟩" => "⟨κE, v⟩";
    }
    "Instance members" {
        PropertyGet: "⟨E.x, c, κE⟩" => "⟨E, c, PropertyGetK(x, c, κE)⟩";
        PropertyGetKField as "PropertyGetK-field": "⟨PropertyGetK(x, c, κE), o⟩" => "⟨κE, !o(m)⟩", where "m = lookup(o, x) is a field";
        PropertyGetKGetter as "PropertyGetK-getter": "⟨PropertyGetK(x, c, κE), o⟩" => "enter(m, [this ↦ o], [], c, κE)", where "m = lookup(o, x) is a getter";
        PropertyGetKMethod as "PropertyGetK-method": "⟨PropertyGetK(x, c, κE), o⟩" => "⟨κE, FunctionValue(As, S, [this ↦ o])⟩", where "lookup(o, x) is the method (As, S)";
        PropertyGetKNative as "PropertyGetK-native": "⟨PropertyGetK(x, c, κE), o⟩" => "⟨κE, m(o)⟩", where "m = lookup(o, x) is a native getter";
        PropertySet: "⟨E1.x = E2, c, κE⟩" => "⟨E1, c, PropertySetK(x, E2, c, κE)⟩";
        PropertySetK: "⟨PropertySetK(x, E, c, κE), o⟩" => "⟨E, c, PropertySetVK(o, x, c, κE)⟩";
        PropertySetVKField as "PropertySetVK-field": "⟨PropertySetVK(o, x, c, κE), v⟩" => "⟨κE, v⟩", where "m = lookup(o, x=) is a field, and !o(m) becomes v";
        PropertySetVKSetter as "PropertySetVK-setter": "⟨PropertySetVK(o, x, c, κE), v⟩" => "enter(m, [this ↦ o], [v], c, SetterK(v, κE))", where "m = lookup(o, x=) is a setter";
        MethodInvocation: "⟨E.x(Es), c, κE⟩" => "⟨E, c, MethodK(x, Es, c, κE)⟩";
        MethodK: "⟨MethodK(x, Es, c, κE), o⟩" => "⟨Es, c, MethodA(o, x, c, κE)⟩";
        MethodA: "⟨MethodA(o, x, c, κE), vs⟩" => "enter(m, [this ↦ o], vs, c, κE)", where "m = lookup(o, x) is a method";
        MethodAClosure as "MethodA-closure": "⟨MethodA(FunctionValue(As, S, ρ'), call, c, κE), vs⟩" => "enter((As, S), ρ', vs, c, κE)";
        MethodANative as "MethodA-native": "⟨MethodA(o, x, c, κE), vs⟩" => "⟨κE, m(o, vs)⟩", where "m = lookup(o, x) is native, or x is == and either side is null";
        MethodAGetter as "MethodA-getter": "⟨MethodA(o, x, c, κE), vs⟩" => "⟨PropertyGetK(x, c, CallK(vs, c, κE)), o⟩", where "lookup(o, x) is a field or a getter";
        CallK: "⟨CallK(vs, c, κE), v⟩" => "⟨MethodA(v, call, c, κE), vs⟩";
    }
    "Constructors" {
        New: "⟨new Q(Es), c, κE⟩" => "⟨Es, c, ConstructorA(Q, c, κE)⟩";
        ConstructorA: "⟨ConstructorA(Q, c, κE), vs⟩" => "⟨InitA(Q, o, c, NewSK(o, κE)), vs⟩", where "o is a new object whose fields are null";
        InitA: "⟨InitA(Q, o, c, κS), vs⟩" => "⟨InitSK(Is, k), ρ'⟩", where "Q = (As, Is, S), ρ' = extend(∅, As, vs), c' = (ρ', Q::st, H, ∅, ∅), k = (S, o, c', κS)";
        InitSKField as "InitSK-field": "⟨InitSK((f = E)::Is, k), ρ⟩" => "⟨E, c', InitK(f, Is, k)⟩";
        InitK: "⟨InitK(f, Is, k), v⟩" => "⟨InitSK(Is, k), ρ'⟩", where "!o(f) becomes v";
        InitSKSuper as "InitSK-super": "⟨InitSK([super G(Es)], k), ρ⟩" => "⟨Es, c', InitA(G, o, c', BodySK(k))⟩";
        InitSKRedirect as "InitSK-redirect": "⟨InitSK([this G(Es)], k), ρ⟩" => "⟨Es, c', InitA(G, o, c', κS)⟩";
        InitSKEnd as "InitSK-end": "⟨InitSK([], k), ρ⟩" => "⟨BodySK(k), ρ'⟩";
        BodySK: "⟨BodySK(k), ρ⟩" => "⟨S, extend(ρ', this, o), [], [], Q::st, H, ∅, ∅, BodyReturnK(κS), κS⟩";
        BodyReturnK: "⟨BodyReturnK(κS), v⟩" => "⟨κS, ∅⟩";
        NewSK: "⟨NewSK(o, κE), ρ⟩" => "⟨κE, o⟩";
    }
    "Statements" {
        ExpressionStatement: "⟨E;, d, κS⟩" => "⟨E, c, ExpressionK(ρ, κS)⟩";
        ExpressionK: "⟨ExpressionK(ρ, κS), v⟩" => "⟨κS, ρ⟩";
        VarDeclaration: "⟨var x = E, d, κS⟩" => "⟨E, c, VarDeclarationK(ρ, x, κS)⟩";
        VarDeclarationK: "⟨VarDeclarationK(ρ, x, κS), v⟩" => "⟨κS, extend(ρ, x, v)⟩";
        FunctionDeclaration: "⟨f(As) S, d, κS⟩" => "⟨κS, ρ'⟩", where "ρ' = extend(ρ, f, FunctionValue(As, S, ρ'))";
        BlockEmpty as "Block-empty": "⟨{}, d, κS⟩" => "⟨κS, ρ⟩";
        Block: "⟨{S::Ss}, d, κS⟩" => "⟨S, d, BlockSK(Ss, d, κS)⟩";
        BlockSKNext as "BlockSK-next": "⟨BlockSK(S::Ss, d, κS), ρ'⟩" => "⟨S, d[ρ'], BlockSK(Ss, d, κS)⟩";
        BlockSKEnd as "BlockSK-end": "⟨BlockSK([], d, κS), ρ'⟩" => "⟨κS, ρ⟩";
        If: "⟨if (E) S1 else S2, d, κS⟩" => "⟨E, c, IfConditionK(S1, S2, d, κS)⟩";
        IfConditionKTrue as "IfConditionK-true": "⟨IfConditionK(S1, S2, d, κS), true⟩" => "⟨S1, d, κS⟩";
        IfConditionKFalse as "IfConditionK-false": "⟨IfConditionK(S1, S2, d, κS), false⟩" => "⟨S2, d, κS⟩";
        While: "⟨while (E) S, d, κS⟩" => "⟨E, c, WhileCondK(E, S, d, κS)⟩";
        WhileCondKTrue as "WhileCondK-true": "⟨WhileCondK(E, S, d, κS), true⟩" => "⟨S, d, WhileSK(E, S, d, κS)⟩";
        WhileCondKFalse as "WhileCondK-false": "⟨WhileCondK(E, S, d, κS), false⟩" => "⟨κS, ρ⟩";
        WhileSK: "⟨WhileSK(E, S, d, κS), ρ'⟩" => "⟨E, c, WhileCondK(E, S, d, κS)⟩";
        Return: "⟨return E, d, κS⟩" => "⟨E, c, κE⟩";
        ReturnNull as "Return-null": "⟨return, d, κS⟩" => "⟨κE, null⟩";
        Labeled: "⟨L: S, d, κS⟩" => "⟨S, d[Label(L, Break(ρ, κS))::lbls], κS⟩";
        Break: "⟨break L, d, κS⟩" => "⟨κB⟩", where "Label(L, κB) ∈ lbls";
        BreakK: "⟨Break(ρ, κS)⟩" => "⟨κS, ρ⟩";
    }
    "Switch" {
        Switch: "⟨switch (E) SCs, d, κS⟩" => "⟨E, c, SwitchK(SCs, d', κS)⟩", where "d' adds ContinueL(C, SwitchContinueK(S, d')) to clbls for each labelled case C: S";
        SwitchKMatch as "SwitchK-match": "⟨SwitchK(SC::SCs, d, κS), v⟩" => "⟨S, d, ExitSwitchSK⟩", where "SC has the body S, and is the default or has a constant equal to v";
        SwitchKSkip as "SwitchK-skip": "⟨SwitchK(SC::SCs, d, κS), v⟩" => "⟨SwitchK(SCs, d, κS), v⟩", where "SC does not match v";
        SwitchKEnd as "SwitchK-end": "⟨SwitchK([], d, κS), v⟩" => "⟨κS, ρ⟩";
        Continue: "⟨continue C, d, κS⟩" => "⟨κsw⟩", where "ContinueL(C, κsw) ∈ clbls";
        SwitchContinueK: "⟨SwitchContinueK(S, d)⟩" => "⟨S, d, ExitSwitchSK⟩";
    }
    "Exceptions" {
        TryCatch: "⟨TryCatch(S, cs), d, κS⟩" => "⟨S, d[Catch(cs, d, κS)], κS⟩";
        CatchMatch as "Catch-match": "⟨Catch((on T catch (e, s) S)::cs, d, κS), v, st'⟩" => "⟨S, d[extend(ρ, [e, s], [v, st']), cex = v, cst = st'], κS⟩", where "v is T";
        CatchSkip as "Catch-skip": "⟨Catch((on T catch (e, s) S)::cs, d, κS), v, st'⟩" => "⟨Catch(cs, d, κS), v, st'⟩", where "v is not T";
        CatchEnd as "Catch-end": "⟨Catch([], d, κS), v, st'⟩" => "⟨H, v, st'⟩";
        TryFinally: "⟨TryFinally(S0, S1), d, κS⟩" => "⟨S0, d', FinallySK(S1, d, κS)⟩", where "in d', H is Finally(S1, d), κE is FinallyReturnK(S1, d), each κB is FinallyBreak(S1, d, κB), and each κsw is FinallyContinue(S1, d, κsw)";
        FinallySK: "⟨FinallySK(S, d, κS), ρ'⟩" => "⟨S, d, κS⟩";
        Finally: "⟨Finally(S, d), v, st'⟩" => "⟨S, d, RethrowSK(v, st', H)⟩";
        RethrowSK: "⟨RethrowSK(v, st, H), ρ⟩" => "⟨H, v, st⟩";
        FinallyReturnK: "⟨FinallyReturnK(S, d), v⟩" => "⟨S, d, ReturnSK(v, κE)⟩";
        ReturnSK: "⟨ReturnSK(v, κE), ρ⟩" => "⟨κE, v⟩";
        FinallyBreak: "⟨FinallyBreak(S, d, κB)⟩" => "⟨S, d, BreakSK(κB)⟩";
        BreakSK: "⟨BreakSK(κB), ρ⟩" => "⟨κB⟩";
        FinallyContinue: "⟨FinallyContinue(S, d, κsw)⟩" => "⟨S, d, SwitchContinueSK(κsw)⟩";
        SwitchContinueSK: "⟨SwitchContinueSK(κsw), ρ⟩" => "⟨κsw⟩";
    }
}
