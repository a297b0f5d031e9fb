//! What the corpus cannot hold: lists of rules, lowered forms, refusals in bulk, and very large programs.

use semlab_core::text::Detail;
use semlab_core::{Io, Limits, Outcome, Program, Report, Source};

fn run(text: &str) -> Report {
    semlab_kernel::language().run(text, Limits::new())
}

fn load(text: &str) -> Program {
    semlab_kernel::language().load(&Source::new("test.dart", text)).expect("the program is valid")
}

#[track_caller]
fn assert_prints(text: &str, expected: &str) {
    let report = run(text);
    assert_eq!((report.outcome, String::from_utf8_lossy(&report.stdout).trim_end()), (Outcome::Value, expected));
}

#[test]
fn rules_fire_in_order() {
    const CALL_OF_MAIN: usize = 3;
    let traces = [
        (
            "main() { try { return 1; } finally {} }",
            "Block TryFinally Block Return IntLiteral FinallyReturnK Block-empty \
             ReturnSK",
        ),
        (
            "void main() { l: try { break l; } finally {} }",
            "Block Labeled TryFinally Block Break FinallyBreak Block-empty \
             BreakSK BreakK BlockSK-end ExitSK",
        ),
        (
            "void main() { try { try { throw 1; } finally {} } on String {} catch (e) {} }",
            "Block TryCatch Block TryFinally Block ExpressionStatement Throw \
             IntLiteral ThrowK Finally Block-empty RethrowSK Catch-skip Catch-match \
             Block-empty BlockSK-end ExitSK",
        ),
        (
            "void main() { switch (2) { a: case 1: return; case 2: continue a; } }",
            "Block Switch IntLiteral SwitchK-skip SwitchK-match Block Continue \
             SwitchContinueK Block Return-null",
        ),
        (
            "var a = 1; main() { a; return a; }",
            "Block ExpressionStatement StaticGet-init IntLiteral StaticInitK ExpressionK BlockSK-next \
             Return StaticGet",
        ),
        (
            "class A { var x; A(this.x); } main() => A(1).x;",
            "Return PropertyGet New EvalList-cons IntLiteral ExpressionListK EvalList-nil \
             ValueA ConstructorA InitA InitSK-field VarGet InitK InitSK-end \
             BodySK Block-empty NewSK PropertyGetK-field",
        ),
    ];
    for (text, expected) in traces {
        let mut run = load(text).start(&[], Io::default(), Limits::new());
        let rules: Vec<_> = std::iter::from_fn(|| run.step()).skip(CALL_OF_MAIN).map(|rule| rule.name).collect();
        assert_eq!(rules.join(" "), expected, "{text}");
    }
}

#[test]
fn derived_forms_are_lowered() {
    let forms = [
        ("a ?? b;", "let %t3 = a in %t3.==(null) ? b : %t3;"),
        ("a?.x.y = b;", "let %t3 = a in %t3.==(null) ? null : %t3.x.y = b;"),
        ("a..f()..g();", "let %t3 = a in let %u4 = %t3.f() in let %u5 = %t3.g() in %t3;"),
        ("a[b] = 1;", "a.[]=(b, 1);"),
        ("a != -b;", "!a.==(b.unary-());"),
        ("while (a) continue;", "while (a) L1: break L1;"),
        ("for (var i = 0; a; b) break;", "{ var i = 0; L1: while (a) { break L1; b; } }"),
        (
            "for (var x in a) b(x);",
            "{ var %t3 = a.iterator; while (%t3.moveNext()) { var x = %t3.current; b.call(x); } }",
        ),
    ];
    for (statement, expected) in forms {
        let lowered = load(&format!("main(a, b) {{ {statement} }}")).desugar();
        let lowered = lowered.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(lowered, format!("static main(a, b) {{ {expected} }}"));
    }
}

#[test]
fn invalid_and_unsupported_programs_are_rejected() {
    let programs = [
        ("var x = 1; main() { print(x); var x = 2; }", "before"),
        ("class A { static s() {} } class B extends A { m() => s(); } main() {}", "undefined"),
        ("class A { var a = 1; var b = a; } main() {}", "this"),
        ("class A { var a; A() : a = this; } main() {}", "this"),
        ("class A { var a; factory A() { a; } } main() {}", "this"),
        ("class A extends B {} class B implements A {} main() {}", "cycle"),
        ("class A extends A {} main() {}", "cycle"),
        ("class A { A(x); } class B extends A {} main() {}", "takes"),
        ("class A { final x = 1; m() { x = 2; } } main() {}", "assign"),
        ("class A { var x; A(this.x, this.x); } main() {}", "already"),
        ("class A { var x; x() {} } main() {}", "already"),
        ("class A<T> { m(x) => x is T; } main() {}", "unsupported"),
        ("f<T>() => T; main() {}", "unsupported"),
        ("class A { A.n(); } main() { A.n; }", "tear-off"),
        ("class A {} main() { var f = A.new; }", "tear-off"),
        ("main() { var r = (1, 2); }", "records"),
        ("main() { var (a, b) = f(); }", "patterns"),
        ("(int, int) f() => 1; main() {}", "records"),
        ("main() { List<(int, int)> x = []; }", "records"),
        ("main() { switch (1) { case int x: } }", "patterns"),
        ("main() { switch (1) { case 1 when true: } }", "patterns"),
        ("main() { switch (1) { case > 1: } }", "patterns"),
        ("main() { var x = switch (1) { _ => 1 }; }", "switch expr"),
        ("main() { if (1 case 1) {} }", "patterns"),
        ("main() { for (var (a, b) in []) {} }", "patterns"),
        ("mixin M {} main() {}", "mixins"),
        ("class A extends Object with M {} main() {}", "mixins"),
        ("abstract mixin class M {} main() {}", "mixins"),
        ("extension on int {} main() {}", "extensions"),
        ("extension type E(int i) {} main() {}", "extensions"),
        ("enum E { a(1); const E(x); } main() {}", "enums with"),
        ("enum E { a; m() {} } main() {}", "enums with"),
        ("f() sync* {} main() {}", "sync*"),
        ("main() { () async {}; }", "async"),
        ("get x async => 1; main() {}", "async"),
        ("external f(); main() {}", "external"),
        ("part 'a.dart'; main() {}", "part"),
        ("main() { late var x = 1; }", "late"),
        ("main() { RegExp('a'); }", "RegExp"),
        ("import 'dart:math'; main() { Random(); }", "Random"),
        ("main() { 1 == 2 == 3; }", "expected"),
        ("main() { 1 < 2 < 3; }", "expected"),
        ("main() { print(9223372036854775808); }", "fit"),
        ("main() { 1 = 2; }", "assigned"),
        ("main() { var x; x + 1 = 2; }", "assigned"),
        ("f() {}", "main"),
        ("main() {} @a(", "`@`"),
        ("class A extends List {} main() {}", "unsupported"),
        ("main() { assert(nothing); }", "undefined"),
        ("main() { try {} catch (e) { () { rethrow; }; } }", "rethrow"),
        ("class A { A() : this(); } main() { }", "itself"),
        ("class A { factory A() = A; } main() { }", "itself"),
        ("enum E { a } main() { E(); }", "constructor"),
    ];
    for (text, words) in programs {
        let report = run(text);
        let is_explained =
            report.error().is_some_and(|error| error.message().contains(words) && error.span().is_some());
        assert!(report.outcome == Outcome::Rejected && is_explained, "{text}: {report:?}");
    }
}

#[test]
fn an_early_end_is_incomplete() {
    let is_incomplete = |text| run(text).error().is_some_and(|error| error.is_incomplete());
    for text in ["main() {", "main() { f(1,", "main() { '''a", "main() { '${1 +", "class A { int", "/* a"] {
        assert!(is_incomplete(text), "{text}");
    }
    assert!(!is_incomplete("main() { 'a\n"));
}

#[test]
fn long_chains_are_flat() {
    const LENGTH: usize = 20_000;
    let chains = [
        ("x = 0", " + 1", ";", LENGTH),
        ("", "x += 1;", "", LENGTH),
        ("", "x = ", "7;", 7),
        ("x = ", "x > 0 ? 1 : ", "7;", 7),
        ("", "if (x > 0) {} else ", "x = 7;", 7),
        ("x = 7", "?.abs()", ";", 7),
        ("x = ([]", "..add(x < x)", ").length;", LENGTH),
    ];
    for (start, link, end, expected) in chains {
        let text = format!("main() {{ var x = 0; {start}{}{end} print(x); }}", link.repeat(LENGTH));
        assert_prints(&text, &expected.to_string());
    }
}

#[test]
fn a_thousand_levels_of_nesting_work() {
    let nestings =
        [("(", ")"), ("[", "][0]"), ("'${", "}'"), ("(() => ", ")()"), ("() { return ", "; }()"), ("{0: ", "}[0]")];
    for (open, close) in nestings {
        assert_prints(&format!("main() {{ var x = 7; print({}x{}); }}", open.repeat(1000), close.repeat(1000)), "7");
    }
    let report = run(&format!("main() {{ {}", "(".repeat(50_000)));
    assert!(report.error().is_some_and(|error| error.message().contains("nested")), "{report:?}");
}

#[test]
fn what_would_take_quadratic_time_is_refused() {
    let params: String = (0..1001).map(|i| format!("p{i},")).collect();
    let classes: String = (0..10_001).map(|i| format!("class C{} extends C{i} {{}}", i + 1)).collect();
    for text in [format!("f({{{params}}}) {{}} main() {{}}"), format!("class C0 {{}} {classes} main() {{}}")] {
        assert!(run(&text).error().is_some_and(|error| error.message().contains("limit")));
    }
}

#[test]
fn deep_recursion_and_deep_values_need_no_stack() {
    let text = "depth(n) => n == 0 ? 0 : 1 + depth(n - 1);
        nested(n) => n == 0 ? [] : [nested(n - 1)];
        main() { print(depth(100000)); print('${nested(100000)}'.length); }";
    assert_prints(text, "100000\n200002");
}

#[test]
fn one_huge_step_is_a_limit() {
    let steps = ["'ab' * 1000000000000", "List.filled(1 << 60, 0)", "''.padLeft(1 << 40)", "[].length = 1 << 50"];
    for step in steps {
        let report = run(&format!("main() {{ print('before'); {step}; }}"));
        assert_eq!((report.outcome, &report.stdout[..]), (Outcome::Limit, &b"before\n"[..]), "{step}");
    }
}

/// Each place where a value can wait holds the only reference to a list while `churn` forces collections.
#[test]
fn reclaiming_keeps_what_is_reachable() {
    let text = "churn() { for (var i = 0; i < 20000; i++) [i]; return 0; }
        class A { var a = [1], b = churn(); set s(v) { v = null; churn(); } get f => churn() == 0 ? (x) => x : null; }
        class B { toString() => '${churn()}'; }
        var late = churn();
        pending() { try { return [2]; } finally { churn(); } }
        thrower() { try { throw [3]; } finally { churn(); } }
        optional(a, [b = const [churn]]) => a;
        main() {
          var captured = [4], closure = () => captured, tearOff = [5].removeLast, table = {[6]: [7]};
          late;
          print([A().a, pending(), A().s = [8], A().f([9]), '${B()}${[10]}', optional([11]), churn()]);
          try { try { thrower(); } on List { churn(); rethrow; } } catch (e) { print([e, closure(), tearOff(), table]); }
        }";
    assert_prints(text, "[[1], [2], [8], [9], 0[10], [11], 0]\n[[3], [4], 5, {[6]: [7]}]");
}

#[test]
fn library_steps_keep_the_focus_on_the_users_line() {
    let program = load("main() {\n  var xs = [2, 1];\n  xs.join();\n}");
    let mut run = program.start(&[], Io::default(), Limits::new());
    let mut library_steps = 0;
    while run.step().is_some() {
        assert!(!run.view(Detail::default()).components().is_empty());
        if run.in_library() {
            library_steps += 1;
            assert_eq!(run.focus().map(|span| program.source().slice(span)), Some("xs.join()"));
        }
    }
    assert!(library_steps > 0);
}

#[test]
fn the_depth_falls_when_a_statement_is_done() {
    let program =
        load("f(x) { try { return x; } finally {} }\nmain() { l: try { print(f(1)); } catch (e) {} print(2); }");
    let mut run = program.start(&[], Io::default(), Limits::new());
    while run.focus().is_none_or(|span| !program.source().slice(span).starts_with("try { print")) {
        run.step().expect("the statement is reached");
    }
    let depth = run.depth();
    while run.depth() >= depth {
        run.step().expect("the statement ends");
    }
    assert_eq!(run.io().stdout_from(0), b"1\n");
}
