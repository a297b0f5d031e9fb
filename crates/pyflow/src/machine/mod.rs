//! The machine `⟨P, microcode, T, H, η⟩`. Each arm of `clause` and `command` is one rule, or one command's rules.

mod call;
mod microcode;
mod scope;
mod signature;
mod stuck;
mod traceback;

use std::rc::Rc;

use semlab_core::state::{self, Addr, Mark, Marker, Need, Shared, Stack};
use semlab_core::text::View;
use semlab_core::{Halt, Io, Machine, Name, Span};

use self::microcode::Command::*;
pub(crate) use self::microcode::{Command, Microcode};
use crate::heap::{Attribute, Heap, Style};
use crate::rules::Rule;
use crate::syntax::{Body, Clause, Directive, Expr, Label, Program, Surface};
use crate::value::{Class, Failure, Object, Scope, Site, Value};

#[derive(Clone)]
pub(crate) struct State {
    pub(crate) code: Microcode,
    /// The top of `T`. Once `T` is empty it is the frame that was popped last.
    pub(crate) frame: Frame,
    /// The rest of `T`.
    pub(crate) callers: Stack<Frame>,
    /// Whether `T` is empty.
    pub(crate) has_stopped: bool,
    /// `H`. Each scope in it holds its own entry of `P`.
    pub(crate) heap: Heap,
    /// The frames that the exception in flight has come through, the outermost first.
    trail: state::List<Site>,
    program: Program,
}

/// `⟨ℓ, S, η_back⟩`. A frame keeps its own scope: the top one's is `η`, and each other's is the `η_back` of the next.
#[derive(Clone)]
pub(crate) struct Frame {
    pub(crate) body: Shared<Body>,
    pub(crate) index: usize,
    pub(crate) scope: Addr,
    /// How many bodies enclose this one.
    level: u32,
    /// How often it has jumped back. Only a debugger asks.
    laps: u32,
}

impl Frame {
    /// The current clause; `None` at `*`.
    #[inline]
    pub(crate) fn clause(&self) -> Option<&Clause> {
        self.body.clauses.get(self.index)
    }

    fn span(&self) -> Span {
        self.clause().map_or(self.body.end, |clause| clause.span)
    }

    #[inline]
    fn go_to(&mut self, label: Label) {
        let index = self.body.landing(label).clause;
        self.laps = self.laps.wrapping_add(u32::from(index <= self.index));
        self.index = index;
    }
}

impl Mark for Frame {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.scope.mark(marker);
    }
}

impl Machine for State {
    type Rule = Rule;

    #[inline(always)]
    fn step(&mut self, io: &mut Io) -> Result<Rule, Halt> {
        match self.code.commands.pop() {
            Some(command) => self.command(command, io),
            None if self.has_stopped => Err(self.result()),
            None => Ok(self.clause()),
        }
    }

    fn view(&self, view: &mut View) {
        crate::view::describe(self, view);
    }

    /// Inside the library, it is the program's clause that led there.
    fn focus(&self) -> Option<Span> {
        const REACH: usize = 64;
        std::iter::once(&self.frame).chain(self.callers.iter()).take(REACH).find_map(|frame| frame.span().known())
    }

    /// A call raises it, and it falls whenever the top frame comes to another line, so stepping over takes one line.
    fn depth(&self) -> usize {
        const PER_FRAME: usize = 1 << (usize::BITS / 2);
        let progress = (self.frame.laps as usize).saturating_mul(self.frame.body.clauses.len()) + self.start_of_line();
        if self.has_stopped { 0 } else { (self.callers.len() + 1).saturating_mul(PER_FRAME) - progress % PER_FRAME }
    }

    fn in_library(&self) -> bool {
        self.frame.body.is_library()
    }

    fn reclaim(&mut self, need: Need) {
        self.heap.store.reclaim(need, &[&self.code, &self.frame, &self.callers, &self.heap.fixed.scope]);
    }
}

impl State {
    pub(crate) fn new(program: &Program, mut heap: Heap) -> Self {
        let slots = vec![None; program.body.variables.len()].into();
        let scope = heap.store.alloc(Value::Scope(Scope { slots, parent: heap.fixed.scope }));
        let frame = Frame { body: program.body.clone(), index: 0, scope, level: 0, laps: 0 };
        let (code, callers, trail) = Default::default();
        Self { code, frame, callers, has_stopped: false, heap, trail, program: program.clone() }
    }

    /// The index of the first of the clauses, up to the current one, that come from the same line as it.
    fn start_of_line(&self) -> usize {
        const REACH: usize = 256;
        let line = |span: Span| span.known().map(|span| self.program.source.line_of(span.start()));
        let Some(current) = self.frame.clause().and_then(|clause| line(clause.span)) else { return self.frame.index };
        let earlier = self.frame.body.clauses[..self.frame.index].iter().rev().take(REACH);
        self.frame.index - earlier.take_while(|clause| line(clause.span) == Some(current)).count()
    }

    /// The clause rules. Microcode is built from its right end.
    #[inline(always)]
    fn clause(&mut self) -> Rule {
        let code = &mut self.code;
        let Some(clause) = self.frame.body.clauses.get(self.frame.index) else {
            self.back().prepend([Pop]).new_object(Value::None);
            return Rule::End;
        };
        match clause.directive {
            Directive::Assign(t, ref expr) => Self::assignment(expr, &self.frame, code.assign(t)),
            Directive::SetAttribute(x, a, y) => {
                code.prepend([Lookup(y), Lookup(x), SetAttr(a), Advance]).by(Rule::AttrWrite)
            }
            Directive::Pass => code.prepend([Advance]).by(Rule::Pass),
            Directive::Catch(_) => code.prepend([Advance]).by(Rule::CatchSkip),
            Directive::Goto(label) => {
                self.frame.go_to(label);
                Rule::Goto
            }
            Directive::GotoIfNot(label, x) => code.prepend([Lookup(x), Branch(label)]).by(Rule::GotoIfNot),
            Directive::Raise(x) => code.prepend([Lookup(x), Raise]).by(Rule::Raise),
            Directive::Return(x) => self.back().prepend([Lookup(x), Pop]).by(Rule::Return),
        }
    }

    /// The rules for `t = expr`, where `code` is already `⌈t⌉`.
    #[inline(always)]
    fn assignment(expr: &Expr, frame: &Frame, code: &mut Microcode) -> Rule {
        match expr {
            Expr::Literal(v) => code.new_object(v.clone()).by(Rule::LiteralAssign),
            Expr::Variable(x) => code.prepend([Lookup(*x)]).by(Rule::NameAssign),
            Expr::List(xs) => code.prepend([List(xs.len()), Store, Wrap, Store]).lookups(xs).by(Rule::ListAssign),
            Expr::Tuple(xs) => code.prepend([Tuple(xs.len()), Store, Wrap, Store]).lookups(xs).by(Rule::TupleAssign),
            Expr::Def(body) => {
                code.new_object(Value::Closure(frame.scope, body.clone(), frame.level + 1)).by(Rule::DefAssign)
            }
            Expr::Call(f, xs) => code.prepend([Call(xs.len())]).lookups(xs).prepend([Lookup(*f)]).by(Rule::CallAssign),
            Expr::Attribute(x, a) => code.prepend([Lookup(*x), GetAttr(*a)]).by(Rule::AttrRead),
        }
    }

    /// Prepends BACK.
    #[inline]
    fn back(&mut self) -> &mut Microcode {
        match self.callers.top().and_then(Frame::clause) {
            Some(&Clause { directive: Directive::Assign(t, _), .. }) => self.code.assign(t),
            _ => &mut self.code,
        }
    }

    #[inline(always)]
    fn command(&mut self, command: Command, io: &mut Io) -> Result<Rule, Halt> {
        Ok(match command {
            Store => self.store(),
            Wrap => {
                self.code.value = Some(Value::Object(self.heap.wrapper(self.code.operand())));
                Rule::Wrap
            }
            Bind(x) => self.bind(x),
            Rebind(x) => self.rebind(x),
            Advance => {
                self.frame.index += 1;
                Rule::Advance
            }
            Pop => self.pop(Rule::Pop),
            List(_) => self.gather(|ms| Value::List(Rc::new(ms.to_vec())), Rule::List),
            Tuple(_) => self.gather(|ms| Value::Tuple(ms.into()), Rule::Tuple),
            Lookup(x) => self.lookup(x),
            AllocError => self.alloc_error(),
            Raise => self.raise()?,
            Branch(label) => self.branch(label),
            GetAttr(a) => self.get_attribute(a),
            SetAttr(a) => self.set_attribute(a),
            Call(_) => self.call(io)?,
        })
    }

    #[inline]
    fn store(&mut self) -> Rule {
        let m = match self.code.value.take().expect("STORE finds a value before it") {
            // All wrappers of `undefined` share one location, which LOOKUP can tell at a glance.
            Value::Object(Object { class, .. }) if class == self.heap.class(Class::Object) => self.heap.fixed.undefined,
            v => self.heap.store.alloc(v),
        };
        self.give(m, Rule::Store)
    }

    #[inline]
    fn pop(&mut self, rule: Rule) -> Rule {
        match self.callers.pop() {
            Some(caller) => self.frame = caller,
            None => self.has_stopped = true,
        }
        rule
    }

    fn gather(&mut self, make: fn(&[Addr]) -> Value, rule: Rule) -> Rule {
        self.code.value = Some(make(&self.code.locations));
        self.code.locations.clear();
        rule
    }

    #[inline(never)]
    fn alloc_error(&mut self) -> Rule {
        let m = self.heap.new_exception(self.code.failure.take().expect("ALLOCERROR comes with its class"));
        self.give(m, Rule::AllocError)
    }

    #[inline(never)]
    fn raise(&mut self) -> Result<Rule, Halt> {
        let m = self.code.operand();
        if self.has_stopped {
            return Err(self.uncaught(m));
        }
        self.extend_trail(m);
        self.code.clear().locations.push(m);
        if let Some(handler) = self.frame.clause().and_then(|clause| clause.handler) {
            self.frame.go_to(handler);
            let Some(&Clause { directive: Directive::Catch(x), .. }) = self.frame.clause() else {
                unreachable!("a handler is a catch clause");
            };
            self.end_trail(m);
            Ok(self.code.prepend([Bind(x), Advance]).by(Rule::RaiseCaught))
        } else {
            self.code.prepend([Raise]);
            Ok(self.pop(Rule::RaiseUnwind))
        }
    }

    #[inline]
    fn branch(&mut self, label: Label) -> Rule {
        let m = self.code.operand();
        match self.heap.value(m) {
            Value::Bool(false) => {
                self.frame.go_to(label);
                Rule::BranchTaken
            }
            Value::Bool(true) => self.code.prepend([Advance]).by(Rule::BranchSkipped),
            _ => self.fail(stuck::condition(&self.heap, m), Rule::BranchError),
        }
    }

    #[inline]
    fn get_attribute(&mut self, a: Name) -> Rule {
        let m = self.code.operand();
        match self.heap.attribute(m, a) {
            Some(Attribute::Found(found)) => self.give(found, Rule::GetAttrFound),
            Some(Attribute::Name(name)) => self.code.new_object(Value::Str(name)).by(Rule::GetAttrName),
            Some(Attribute::Method(f)) => self.code.new_object(Value::Method(m, f)).by(Rule::GetAttrMethod),
            Some(Attribute::OfClass(found)) => self.give(found, Rule::GetAttrClass),
            None => self.fail(self.heap.missing_attribute(m, a.as_str()), Rule::GetAttrError),
        }
    }

    #[inline(never)]
    fn set_attribute(&mut self, a: Name) -> Rule {
        let (m, value) = (self.code.operand(), self.code.operand());
        match self.heap.check_writable(m, a) {
            Ok(()) => {
                self.heap.attributes_mut(m).set(a, value);
                Rule::SetAttr
            }
            Err(failure) => self.fail(failure, Rule::SetAttrError),
        }
    }

    #[inline(always)]
    fn give(&mut self, m: Addr, rule: Rule) -> Rule {
        self.code.locations.push(m);
        rule
    }

    #[cold]
    fn fail(&mut self, failure: Failure, rule: Rule) -> Rule {
        self.code.fail(failure);
        rule
    }

    /// What became of a program that stopped with the microcode `m`.
    #[cold]
    fn result(&mut self) -> Halt {
        if self.program.surface != Surface::Clauses {
            return Halt::done();
        }
        let text = self.heap.text(self.code.operand(), Style::Machine);
        text.map_or_else(|limit| limit, |text| Halt::value(text.unwrap_or_default()))
    }
}
