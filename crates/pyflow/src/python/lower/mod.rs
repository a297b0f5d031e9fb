//! Lowering Python to clauses. This file has the means of writing clauses; the others have the shapes.

mod definitions;
mod displays;
mod exceptions;
mod expressions;
mod names;
mod operators;
mod statements;

use ruff_python_ast::Stmt;
use ruff_text_size::Ranged;
use rustc_hash::FxHashSet;
use semlab_core::state::Shared;
use semlab_core::{Diagnostic, Name, Source, Span, name};

use self::exceptions::Block;
use self::names::Assigned;
use super::scopes::{Scope, Scopes};
use crate::heap::Builtins;
use crate::syntax::{Body, Builder, Clause, Directive, Expr, Label, Surface, Target, Var};
use crate::value::{Value, int_of};

/// In a longer source each operator is one call, since spelling it out takes eight clauses.
const LONGEST_SPELLED_OUT: usize = 128 << 10;
/// A program may lower to this many clauses, and two more for each of its bytes.
const BASE_CLAUSES: usize = 2_000_000;

pub(super) fn lower<'a>(
    module: &'a [Stmt],
    source: &'a Source,
    surface: Surface,
    scopes: &'a Scopes<'a>,
    builtins: &'a Builtins,
) -> Result<Body, Diagnostic> {
    let is_prelude = surface == Surface::Prelude;
    let mut lowering = Lowering {
        source,
        scopes,
        builtins,
        is_prelude,
        spells_out_operators: !is_prelude && source.text().len() <= LONGEST_SPELLED_OUT,
        unit: Unit::new(name!("*main"), &scopes.module, Vec::new()),
        enclosing: Vec::new(),
        span: Span::NONE,
        temporaries: Vec::new(),
        hidden_globals: Vec::new(),
        clauses_left: BASE_CLAUSES + 2 * source.text().len(),
    };
    lowering.block(module);
    if lowering.clauses_left == 0 {
        let error = Diagnostic::error(lowering.span, "the program lowers to more clauses than the limit");
        return Err(error.help("a `finally` block is copied for each way out of its `try`, so nest fewer of them"));
    }
    lowering.close_body();
    lowering.define_global_accessors();
    let end = source.text().trim_end().len();
    Ok(lowering.unit.builder.finish(if is_prelude { Span::NONE } else { Span::new(end, end) }))
}

/// Whether `name` is one that lowering binds for its own ends.
pub(crate) fn is_temporary(name: &str) -> bool {
    let Some(rest) = name.strip_prefix('*') else { return false };
    rest.len() == 1 || rest.strip_prefix('t').is_some_and(|number| number.parse::<usize>().is_ok())
}

struct Lowering<'a> {
    source: &'a Source,
    scopes: &'a Scopes<'a>,
    builtins: &'a Builtins,
    is_prelude: bool,
    spells_out_operators: bool,
    unit: Unit<'a>,
    /// The bodies around `unit`, the module first.
    enclosing: Vec<Unit<'a>>,
    /// The Python that the next clause comes from.
    span: Span,
    /// `*t1`, `*t2` and so on, as far as they have been needed.
    temporaries: Vec<Name>,
    /// The globals that some function can reach only past an enclosing local of the same name.
    hidden_globals: Vec<(&'a str, Span)>,
    clauses_left: usize,
}

/// A body that is being written: the module, or a function, class body or comprehension.
struct Unit<'a> {
    builder: Builder,
    scope: &'a Scope<'a>,
    first_parameter: Option<Name>,
    handler: Option<Label>,
    /// The loops and parts of `try` statements that enclose the next clause.
    blocks: Vec<Block<'a>>,
    /// How many temporaries are in use. A statement gives back those that it took.
    live_temporaries: usize,
    label_groups: u32,
    assigned: Assigned<'a>,
    /// The locals that may be reached before they are assigned, and so must start as `undefined`.
    declared: Vec<&'a str>,
    is_declared: FxHashSet<&'a str>,
}

impl<'a> Unit<'a> {
    fn new(name: Name, scope: &'a Scope<'a>, parameters: Vec<Name>) -> Self {
        let (handler, blocks, assigned, declared, is_declared) = Default::default();
        let first_parameter = parameters.first().copied();
        let builder = Builder::new(name, parameters);
        Self {
            builder,
            scope,
            first_parameter,
            handler,
            blocks,
            live_temporaries: 0,
            label_groups: 0,
            assigned,
            declared,
            is_declared,
        }
    }
}

impl<'a> Lowering<'a> {
    fn point_at(&mut self, node: &impl Ranged) {
        if !self.is_prelude {
            self.span = super::span(node);
        }
    }

    fn emit(&mut self, directive: Directive) {
        self.emit_under(self.unit.handler, directive);
    }

    fn emit_under(&mut self, handler: Option<Label>, directive: Directive) {
        self.clauses_left = self.clauses_left.saturating_sub(1);
        self.unit.builder.push(Clause { handler, directive, span: self.span });
    }

    fn var(&mut self, name: Name) -> Var {
        self.unit.builder.var(name)
    }

    fn temporary(&mut self) -> Var {
        let index = self.unit.live_temporaries;
        self.unit.live_temporaries += 1;
        if index == self.temporaries.len() {
            self.temporaries.push(Name::new(&format!("*t{}", index + 1)));
        }
        self.var(self.temporaries[index])
    }

    /// Runs `write`, and then takes back the temporaries that it used.
    fn reusing_temporaries(&mut self, write: impl FnOnce(&mut Self)) {
        let live = self.unit.live_temporaries;
        write(self);
        self.unit.live_temporaries = live;
    }

    /// `x = e`
    fn set(&mut self, x: Var, e: Expr) {
        self.emit(Directive::Assign(Target::Local(x), e));
    }

    /// Puts `e` in the variable `name`, which nothing else may need until this is used.
    fn scratch(&mut self, name: Name, e: Expr) -> Var {
        let x = self.var(name);
        self.set(x, e);
        x
    }

    /// Puts `e` in a new temporary.
    fn keep(&mut self, e: Expr) -> Var {
        let t = self.temporary();
        self.set(t, e);
        t
    }

    /// Evaluates `e` for its effect.
    fn discard(&mut self, e: Expr) {
        self.scratch(name!("*_"), e);
    }

    fn constant(&mut self, value: Value) -> Var {
        self.keep(Expr::Literal(value))
    }

    fn text(&mut self, text: &str) -> Var {
        self.constant(Value::Str(text.into()))
    }

    fn number(&mut self, n: usize) -> Var {
        self.constant(Value::Int(int_of(n)))
    }

    /// A call of the library's function `name`.
    fn library(&mut self, name: Name, arguments: &[Var]) -> Expr {
        Expr::Call(self.var(name), arguments.into())
    }

    /// The labels of one construct, which share a number.
    fn labels<const N: usize>(&mut self, stems: [Name; N]) -> [Label; N] {
        self.unit.label_groups += 1;
        stems.map(|stem| self.unit.builder.label(stem, Some(self.unit.label_groups)))
    }

    fn place(&mut self, label: Label) {
        self.unit.builder.place(label);
    }

    fn goto(&mut self, label: Label) {
        self.emit(Directive::Goto(label));
    }

    /// Jumps to `label` unless `condition`, which must give a bool, holds.
    fn goto_unless(&mut self, condition: Expr, label: Label) {
        let d = self.scratch(name!("*d"), condition);
        self.emit(Directive::GotoIfNot(label, d));
    }

    /// A `def` whose clauses `write` makes.
    fn def(&mut self, unit: Unit<'a>, write: impl FnOnce(&mut Self)) -> Expr {
        let header = self.span;
        self.enclosing.push(std::mem::replace(&mut self.unit, unit));
        write(self);
        let end = self.span;
        self.close_body();
        self.span = header;
        self.declare_locals();
        let outer = self.enclosing.pop().expect("it was pushed above");
        let inner = std::mem::replace(&mut self.unit, outer);
        Expr::Def(Shared::new(inner.builder.finish_within(&mut self.unit.builder, end)))
    }

    /// A label at the very end of a body needs a clause to stand on.
    fn close_body(&mut self) {
        if self.unit.builder.has_loose_label() {
            self.emit(Directive::Pass);
        }
    }
}
