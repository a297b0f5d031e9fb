//! Writing Kernel forms as text, in a notation close to Dart's.

use std::fmt::Write;

use semlab_core::syntax::deep;
use semlab_core::text::Layout;

use crate::syntax::*;
use crate::value::{Boxed, decode, double_text};

/// The user's declarations.
pub(crate) fn program(p: &Program) -> String {
    let text = Layout::of(|out| {
        let printer = Printer { p, fuel: usize::MAX.into() };
        p.outline.iter().for_each(|&item| printer.declaration(item, out.line().line()));
    });
    text.trim_start().to_owned()
}

/// The start of what `write` writes, on one line. It costs no more than is shown.
pub(crate) fn brief(p: &Program, write: impl FnOnce(&Printer, &mut Layout)) -> String {
    const MOST_FORMS: usize = 24;
    let text = Layout::of(|out| write(&Printer { p, fuel: MOST_FORMS.into() }, out));
    text.lines().map(str::trim_start).collect::<Vec<_>>().join(" ").replace("@core", "")
}

pub(crate) fn type_text(ty: Type, p: &Program) -> String {
    format!("{}{}", p[ty.class].name, if ty.nullable { "?" } else { "" })
}

/// A variable that lowering made is numbered, and begins with `%` so that it is unlike any of the program's.
pub(crate) fn variable_text(id: VariableId, p: &Program) -> String {
    let Variable { name, index, .. } = p[id];
    if name.is_temporary() { format!("{name}{index}") } else { name.to_string() }
}

/// A string as a literal, cut after `most` units.
pub(crate) fn quoted(text: &[u16], most: usize) -> String {
    let mut quoted = String::from('\'');
    for rune in char::decode_utf16(text.iter().copied().take(most)) {
        let _ = match rune {
            Ok(c @ ('\'' | '\\' | '$')) => write!(quoted, "\\{c}"),
            Ok('\n') => write!(quoted, "\\n"),
            Ok(c) if c.is_control() => write!(quoted, "\\x{:02X}", u32::from(c)),
            Ok(c) => write!(quoted, "{c}"),
            Err(half) => write!(quoted, "\\u{:04X}", half.unpaired_surrogate()),
        };
    }
    quoted + if text.len() > most { "…'" } else { "'" }
}

impl std::fmt::Display for Label {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "L{}", self.0)
    }
}

impl std::fmt::Display for CaseLabel {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "C{}_{}", self.switch.0, self.index + 1)
    }
}

pub(crate) struct Printer<'p> {
    p: &'p Program,
    /// How many more forms are to be written.
    fuel: std::cell::Cell<usize>,
}

impl Printer<'_> {
    /// Runs `write` for one more form; or writes `…`, if enough have been written.
    fn form(&self, out: &mut Layout, write: impl FnOnce(&mut Layout)) {
        match self.fuel.replace(self.fuel.get().saturating_sub(1)) {
            0 => _ = out.text('…'),
            _ => deep(|| write(out)),
        }
    }

    /// As many of `items` as there may be fuel for, and one to stand for the rest.
    fn some<T>(&self, items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        let mut had_fuel = true;
        items.into_iter().take_while(move |_| std::mem::replace(&mut had_fuel, self.fuel.get() > 0))
    }

    fn declaration(&self, item: Item, out: &mut Layout) {
        let p = self.p;
        match item {
            Item::Class(class) => self.class(&p[class], out),
            Item::Field(name) => _ = out.text("var ").text(name).text(';'),
            Item::Constructor(q) => self.function(q, out.text(p.function_name(q))),
            Item::Instance(member) => self.member(member, out),
            Item::Static(member) => self.member(member, out.text("static ")),
        }
    }

    fn class(&self, class: &Class, out: &mut Layout) {
        out.text(if class.is_abstract { "abstract class " } else { "class " }).text(class.name);
        if let Some(superclass) = class.superclass.filter(|&superclass| superclass != ClassId::OBJECT) {
            out.text(" extends ").text(self.p[superclass].name);
        }
        if !class.interfaces.is_empty() {
            out.text(" implements ").list(&class.interfaces, |&interface, out| _ = out.text(self.p[interface].name));
        }
        out.text(" {").indent(|out| class.outline.iter().for_each(|&item| self.declaration(item, out.line())));
        out.line().text('}');
    }

    fn member(&self, member: Member, out: &mut Layout) {
        match member {
            Member::Getter(f) => self.body(f, out.text("get ").text(self.p[f].name)),
            Member::Method(f) => self.function(f, out.text(self.p[f].name)),
            Member::Field(index) => {
                let field = &self.p.static_fields[index as usize];
                out.text("var ").text(field.name);
                field.initializer.iter().for_each(|init| self.expr(init.expr, out.text(" = ")));
                out.text(';');
            }
        }
    }

    fn function(&self, id: FunctionId, out: &mut Layout) {
        let f = &self.p[id];
        let optional = f.params[..f.positional].partition_point(|param| param.is_required);
        let [open, close] = if f.positional < f.params.len() { ['{', '}'] } else { ['[', ']'] };
        out.text('(').list(f.params.iter().enumerate(), |(index, param), out| {
            (index == optional).then(|| out.text(open));
            out.text(if param.is_required && index >= optional { "required " } else { "" }).text(param.name);
            param.default.iter().for_each(|default| self.expr(default.expr, out.text(" = ")));
        });
        (optional < f.params.len()).then(|| out.text(close));
        out.text(')');
        if !f.initializers.is_empty() {
            self.initializers(&f.initializers, out.text(" : "));
        }
        self.body(id, out);
    }

    fn body(&self, id: FunctionId, out: &mut Layout) {
        self.p[id].body.iter().for_each(|&body| self.stmt(body, out.text(' ')));
    }

    pub(crate) fn initializers(&self, initializers: &[Initializer], out: &mut Layout) {
        out.list(self.some(initializers), |&initializer, out| match initializer {
            Initializer::Field(name, _, e) => self.expr(e, out.text(name).text(" = ")),
            Initializer::Super(call) => self.delegation("super ", call, out),
            Initializer::Redirect(call) => self.delegation("this ", call, out),
        });
    }

    fn delegation(&self, keyword: &str, call: ExprId, out: &mut Layout) {
        if let Expr::New(q, es) = self.p[call] {
            self.arguments(es, out.text(keyword).text(self.p.function_name(q)));
        }
    }

    pub(crate) fn stmt(&self, s: StmtId, out: &mut Layout) {
        let p = self.p;
        self.form(out, |out| match p[s] {
            Stmt::Expression(e) => self.ended(e, out),
            Stmt::VarDeclaration(x, e) => self.ended(e, out.text("var ").text(variable_text(x.id, p)).text(" = ")),
            Stmt::FunctionDeclaration(x, f) => self.function(f, out.text(variable_text(x.id, p))),
            Stmt::Block(ss) => self.block(ss, out),
            Stmt::If(e, s1, s2) => {
                self.stmt(s1, self.headed("if", e, out));
                if matches!(p[s1], Stmt::Block(_)) { out.text(' ') } else { out.line() }.text("else ");
                self.stmt(s2, out);
            }
            Stmt::While(e, body) => self.stmt(body, self.headed("while", e, out)),
            Stmt::Return(Some(e)) => self.ended(e, out.text("return ")),
            Stmt::Return(None) => _ = out.text("return;"),
            Stmt::Labeled(label, body) => self.stmt(body, out.text(label).text(": ")),
            Stmt::Break(label) => _ = out.text("break ").text(label).text(';'),
            Stmt::Continue(case) => _ = out.text("continue ").text(case).text(';'),
            Stmt::Switch(_, e, cases) => {
                self.headed("switch", e, out).text('{').indent(|out| self.cases(cases, out)).line().text('}');
            }
            Stmt::TryCatch(body, catches) => {
                self.stmt(body, out.text("try "));
                self.catches(catches, out.text(' '));
            }
            Stmt::TryFinally(s0, s1) => {
                self.stmt(s0, out.text("try "));
                self.stmt(s1, out.text(" finally "));
            }
        });
    }

    pub(crate) fn block(&self, ss: Stmts, out: &mut Layout) {
        out.text('{').indent(|out| self.some(&self.p[ss]).for_each(|&s| self.stmt(s, out.line())));
        if self.p[ss].is_empty() { out } else { out.line() }.text('}');
    }

    pub(crate) fn cases(&self, cases: Cases, out: &mut Layout) {
        for case in self.some(&self.p[cases]) {
            out.line();
            case.label.map(|label| out.text(label).text(": "));
            for constant in self.some(&self.p[case.constants]) {
                self.expr(constant.expr, out.text("case "));
                out.text(": ");
            }
            self.stmt(case.body, out.text(if case.is_default { "default: " } else { "" }));
        }
    }

    pub(crate) fn catches(&self, catches: Catches, out: &mut Layout) {
        for (index, catch) in self.some(&self.p[catches]).enumerate() {
            out.text(if index > 0 { " on " } else { "on " }).text(type_text(catch.on, self.p));
            if catch.exception.is_some() {
                let variables = catch.exception.into_iter().chain(catch.trace);
                out.text(" catch (").list(variables, |x, out| _ = out.text(variable_text(x.id, self.p))).text(')');
            }
            self.stmt(catch.body, out.text(' '));
        }
    }

    fn headed<'o>(&self, keyword: &str, e: ExprId, out: &'o mut Layout) -> &'o mut Layout {
        self.expr(e, out.text(keyword).text(" ("));
        out.text(") ")
    }

    fn ended(&self, e: ExprId, out: &mut Layout) {
        self.expr(e, out);
        out.text(';');
    }

    pub(crate) fn expr(&self, e: ExprId, out: &mut Layout) {
        out.group(|out| self.ungrouped(e, out));
    }

    fn ungrouped(&self, e: ExprId, out: &mut Layout) {
        let p = self.p;
        self.form(out, |out| match p[e] {
            Expr::Int(n) => _ = out.text(n),
            Expr::Double(x) => _ = out.text(double_text(x)),
            Expr::Bool(b) => _ = out.text(b),
            Expr::Null => _ = out.text("null"),
            Expr::String(constant) | Expr::Symbol(constant) => match p[constant].boxed() {
                Some(Boxed::Symbol(name)) => _ = out.text('#').text(decode(name)),
                _ => _ = out.text(quoted(p[constant].text().unwrap_or_default(), self.fuel.get().saturating_add(40))),
            },
            Expr::Type(class) => _ = out.text(p[class].name),
            Expr::VarGet(x) => _ = out.text(variable_text(x.id, p)),
            Expr::VarSet(x, e) => self.expr(e, out.text(variable_text(x.id, p)).text(" = ")),
            Expr::Not(e) => _ = self.operand(e, out.text('!')),
            Expr::And(a, b) => _ = self.operand(b, self.operand(a, out).text(" && ")),
            Expr::Or(a, b) => _ = self.operand(b, self.operand(a, out).text(" || ")),
            Expr::Conditional(e, a, b) => {
                self.operand(e, out).hang(|out| self.expr(a, out.text("? "))).hang(|out| self.expr(b, out.text(": ")));
            }
            Expr::Let(x, a, b) => {
                self.expr(a, out.text("let ").text(variable_text(x.id, p)).text(" = "));
                out.text(" in").space();
                if matches!(p[b], Expr::Let(..)) { self.ungrouped(b, out) } else { self.expr(b, out) }
            }
            Expr::Is(e, ty) => _ = self.operand(e, out).text(" is ").text(type_text(ty, p)),
            Expr::As(e, ty) => _ = self.operand(e, out).text(" as ").text(type_text(ty, p)),
            Expr::Function(f) => self.function(f, out),
            Expr::Throw(e) => self.expr(e, out.text("throw ")),
            Expr::Rethrow => _ = out.text("rethrow"),
            Expr::List(es) => _ = self.exprs(es, out.text('[')).text(']'),
            Expr::Map(es) => {
                let entry = |pair: &[Operand], out: &mut Layout| {
                    self.expr(pair[1].expr, self.operand(pair[0].expr, out).text(": "))
                };
                out.text('{').list(self.some(p[es].chunks(2)), entry).text('}');
            }
            Expr::Concatenation(es) => self.arguments(es, out.text("StringConcatenation")),
            Expr::StaticInvocation(f, es) => self.arguments(es, out.text(p.function_name(f).replace("@core", ""))),
            Expr::StaticGet(m) => _ = out.text(static_name(m, p)),
            Expr::StaticSet(m, e) => self.expr(e, out.text(static_name(m, p)).text(" = ")),
            Expr::PropertyGet(e, x) => _ = self.receiver(e, x, out).text(p.selectors[x].name),
            Expr::PropertySet(a, x, b) => {
                let name = p.selectors[x].name.as_str().trim_end_matches('=');
                self.expr(b, self.receiver(a, x, out).text(name).text(" = "));
            }
            Expr::MethodInvocation(e, x, es) => self.arguments(es, self.receiver(e, x, out).text(p.selectors[x].name)),
            Expr::New(q, es) => self.arguments(es, out.text("new ").text(p.function_name(q))),
        });
    }

    /// An expression, in brackets unless it is closed at both ends.
    fn operand<'o>(&self, e: ExprId, out: &'o mut Layout) -> &'o mut Layout {
        use Expr::*;
        match self.p[e] {
            VarSet(..) | Not(_) | And(..) | Or(..) | Conditional(..) | Let(..) | Is(..) | As(..) | Function(_)
            | Throw(_) | StaticSet(..) | PropertySet(..) => out.text('(').indent(|out| self.expr(e, out)).text(')'),
            _ => out.group(|out| self.ungrouped(e, out)),
        }
    }

    fn receiver<'o>(&self, e: ExprId, x: Selector, out: &'o mut Layout) -> &'o mut Layout {
        if self.p.selectors[x].start.is_some() { out.text("super.") } else { self.operand(e, out).text('.') }
    }

    fn arguments(&self, es: Exprs, out: &mut Layout) {
        self.exprs(es, out.text('(')).text(')');
    }

    pub(crate) fn exprs<'o>(&self, es: Exprs, out: &'o mut Layout) -> &'o mut Layout {
        out.list(self.some(&self.p[es]), |operand, out| {
            operand.name.map(|name| out.text(name).text(": "));
            self.expr(operand.expr, out);
        })
    }
}

pub(crate) fn static_name(m: Member, p: &Program) -> String {
    let name = match m {
        Member::Field(index) => {
            p.qualified(p.static_fields[index as usize].class, p.static_fields[index as usize].name)
        }
        Member::Getter(f) | Member::Method(f) => p.function_name(f),
    };
    name.trim_end_matches('=').replace("@core", "")
}
