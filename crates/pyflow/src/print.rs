//! Programs as `.pyf` text that reads back as the same program.

use std::fmt::{self, Display, Write};

use rustc_hash::FxHashMap;
use semlab_core::syntax::deep;
use semlab_core::text::visible;
use semlab_core::{Source, Span};

use crate::syntax::{Body, Clause, Directive, Expr, Label, Program, Surface, Target, Var};
use crate::value::Value;

const INDENT: usize = 4;
/// Deeper bodies are indented no further, so that the text stays linear in the program.
const DEEPEST_INDENT: usize = 16;
/// The most characters of a Python line that its comment repeats.
const LONGEST_COMMENT: usize = 100;

pub(crate) fn print(program: &Program) -> String {
    let python = (program.surface == Surface::Python).then_some(&program.source);
    let mut printer = Printer { text: String::new(), python, line: 0 };
    printer.body(&program.body, 0).expect("writing to a string cannot fail");
    printer.text
}

struct Printer<'a> {
    text: String,
    python: Option<&'a Source>,
    /// The Python line that the last comment gave.
    line: usize,
}

impl Printer<'_> {
    fn body(&mut self, body: &Body, level: usize) -> fmt::Result {
        let margin = " ".repeat(INDENT * level.min(DEEPEST_INDENT));
        let labels = Labels::of(body);
        let prefixes = || body.clauses.iter().enumerate().map(|(index, clause)| labels.prefix(index, clause));
        let width = prefixes().map(|prefix| prefix.len()).max().unwrap_or(0).min(8 * INDENT);
        for (clause, prefix) in body.clauses.iter().zip(prefixes()) {
            self.comment(clause.span, &margin)?;
            let directive = written(&clause.directive, body, |label| labels.spelling(label).to_owned());
            writeln!(self.text, "{margin}{prefix:>width$}{directive}")?;
            if let Directive::Assign(_, Expr::Def(inner)) = &clause.directive {
                deep(|| self.body(inner, level + 1 + width / INDENT))?;
                writeln!(self.text, "{margin}{:width$}}}", "")?;
            }
        }
        Ok(())
    }

    /// Heads a group of clauses with the Python line that they come from.
    fn comment(&mut self, span: Span, margin: &str) -> fmt::Result {
        let Some(source) = self.python else { return Ok(()) };
        let line = source.line_of(span.start());
        if std::mem::replace(&mut self.line, line) == line {
            return Ok(());
        }
        let mut code = source.line_span(line).map_or("", |span| source.slice(span)).trim().chars();
        let shown: String = code.by_ref().take(LONGEST_COMMENT).collect();
        writeln!(self.text, "{margin}# {line}: {}{}", visible(&shown), if code.next().is_some() { " ..." } else { "" })
    }
}

/// One spelling for each labelled clause. Lowering may have given a clause several labels.
struct Labels<'a> {
    body: &'a Body,
    spellings: FxHashMap<usize, String>,
}

impl<'a> Labels<'a> {
    fn of(body: &'a Body) -> Self {
        let jumps = body.clauses.iter().filter_map(|clause| match clause.directive {
            Directive::Goto(label) | Directive::GotoIfNot(label, _) => Some(label),
            _ => None,
        });
        let used = jumps.chain(body.clauses.iter().filter_map(|clause| clause.handler));
        let spellings = used.map(|label| body.landing(label)).map(|landing| (landing.clause, landing.to_string()));
        Self { body, spellings: spellings.collect() }
    }

    fn spelling(&self, label: Label) -> &str {
        &self.spellings[&self.body.landing(label).clause]
    }

    fn prefix(&self, index: usize, clause: &Clause) -> String {
        match (self.spellings.get(&index), clause.handler.map(|handler| self.spelling(handler))) {
            (Some(label), handler) => format!("{label} : {} : ", handler.unwrap_or("*")),
            (None, Some(handler)) => format!(": {handler} : "),
            (None, None) => String::new(),
        }
    }
}

/// A directive of `body` on one line. That of a `def` ends at the opening brace.
pub(crate) fn written(directive: &Directive, body: &Body, spelling: impl Fn(Label) -> String) -> impl Display {
    let name = |x: &Var| body.variable(*x).name;
    fmt::from_fn(move |f| match directive {
        Directive::Assign(Target::Local(x), e) => write!(f, "{} = {}", name(x), expression(e, body)),
        Directive::Assign(Target::Nonlocal(x), e) => write!(f, "nonlocal {} = {}", name(x), expression(e, body)),
        Directive::SetAttribute(x, a, y) => write!(f, "{}.{a} = {}", name(x), name(y)),
        Directive::Return(x) => write!(f, "return {}", name(x)),
        Directive::Raise(x) => write!(f, "raise {}", name(x)),
        Directive::Catch(x) => write!(f, "catch {}", name(x)),
        Directive::Pass => write!(f, "pass"),
        Directive::Goto(label) => write!(f, "goto {}", spelling(*label)),
        Directive::GotoIfNot(label, x) => write!(f, "goto {} if not {}", spelling(*label), name(x)),
    })
}

fn expression(expr: &Expr, body: &Body) -> impl Display {
    let name = |x: &Var| body.variable(*x).name;
    fmt::from_fn(move |f| match expr {
        Expr::Literal(value) => literal(value, f),
        Expr::Variable(x) => write!(f, "{}", name(x)),
        Expr::Attribute(x, a) => write!(f, "{}.{a}", name(x)),
        Expr::Call(callee, xs) => write!(f, "{}({})", name(callee), commas(|| xs.iter().map(name))),
        Expr::List(xs) => write!(f, "[{}]", commas(|| xs.iter().map(name))),
        Expr::Tuple(xs) => write!(f, "({}{})", commas(|| xs.iter().map(name)), if xs.len() == 1 { "," } else { "" }),
        Expr::Def(inner) => write!(f, "def {}({}) = {{", inner.name, commas(|| inner.parameters())),
    })
}

fn commas<I: Iterator<Item: Display>>(items: impl Fn() -> I) -> impl Display {
    fmt::from_fn(move |f| {
        items().enumerate().try_for_each(|(index, item)| write!(f, "{}{item}", if index > 0 { ", " } else { "" }))
    })
}

fn literal(value: &Value, f: &mut fmt::Formatter<'_>) -> fmt::Result {
    let Value::Str(text) = value else {
        return match value {
            Value::Int(n) => write!(f, "{n}"),
            constant => f.write_str(constant.word().unwrap_or_default()),
        };
    };
    f.write_char('"')?;
    for c in text.as_str().chars() {
        match c {
            '\\' | '"' | '\n' | '\t' | '\r' => write!(f, "{}", c.escape_default())?,
            _ if c.is_control() => write!(f, "{}", c.escape_unicode())?,
            _ => f.write_char(c)?,
        }
    }
    f.write_char('"')
}
