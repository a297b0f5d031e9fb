//! The machine: it walks the big-step derivation depth first, keeping the unfinished rules as frames.
//!
//! Starting on a premise is no step of its own. A step goes on until it is known that some rule applies.

mod call;
mod enter;
mod frame;
mod resume;
mod stuck;
mod unwind;

use std::rc::Rc;

use semlab_core::derivation::Notes;
use semlab_core::state::Stack;
use semlab_core::text::View;
use semlab_core::{Halt, Io, Machine, RuleSet, Span};

use crate::code::{Code, Id, Meaning, Slot};
use crate::constant::predefined;
use crate::library::{Job, Library, STREAM_NAMES};
use crate::memory::{FUNCTIONS, GLOBALS, LOCALS, Memory, Origin, STREAMS};
use crate::rules::Rule;
use crate::value::{Flag, WORD_BYTES, Word};
use crate::{print, view};
pub(crate) use frame::{Frame, Hole};
use frame::{Held, Pair, Single};

#[derive(Clone)]
pub(crate) struct Running {
    code: Rc<Code>,
    state: State,
}

#[derive(Clone)]
pub(crate) struct State {
    pub(crate) control: Control,
    pub(crate) cont: Stack<Frame>,
    pub(crate) memory: Memory,
    pub(crate) activation: Activation,
    /// The flag of each `Finally` frame.
    pub(crate) kept: Stack<(Flag, Word)>,
    /// The work of each `Callback` frame.
    jobs: Stack<Job>,
    library: Library,
    argc_and_argv: [Word; 2],
}

#[derive(Clone, Copy)]
#[repr(u8)]
pub(crate) enum Control {
    /// `⊢ term`
    Eval(Id),
    /// A term has ended with `nil` and this value.
    Value(Word),
    /// A term has ended with a flag.
    Raised(Flag, Word),
}

/// Where the current call's cells are. Its arguments lie below `base`, the first one topmost; its locals from `base` on.
#[derive(Clone, Copy, Default)]
pub(crate) struct Activation {
    base: u32,
    passed: u32,
}

/// What the machine does next within a step.
enum Move {
    /// Start on a premise.
    Enter(Id),
    /// End the step.
    Applied(Rule),
}

impl Machine for Running {
    type Rule = Rule;

    const BIG_STEP: bool = true;

    #[inline(always)]
    fn step(&mut self, io: &mut Io) -> Result<Rule, Halt> {
        self.state.step(&self.code, io, |_, _| {})
    }

    fn step_noting(&mut self, io: &mut Io, notes: &mut Notes) -> Result<Rule, Halt> {
        let Self { code, state } = self;
        let has_rule = state.cont.top().is_some_and(|frame| frame.hole.follows_its_rule());
        let rule = state.step(code, io, |cont, term| notes.begin(cont.len(), term.index(), code.span(term)))?;
        // These steps only finish what an earlier one began, so the judgement keeps that one's rule.
        if !(has_rule && matches!(rule, Rule::CallReturn | Rule::SwitchEnd | Rule::Propagate)) {
            notes.derive_by(rule.info());
        }
        if let Some(result) = view::result(state.control, rule) {
            notes.conclude(state.cont.len(), result);
        }
        Ok(rule)
    }

    fn phrase(&self, number: usize) -> String {
        print::phrase(&self.code, Id::new(number))
    }

    fn view(&self, view: &mut View) {
        view::describe(&self.state, &self.code, view);
    }

    fn focus(&self) -> Option<Span> {
        let pending = self.state.cont.iter().map(|frame| frame.at);
        self.state.upcoming(&self.code).into_iter().chain(pending).find_map(|term| self.code.span(term).known())
    }

    fn depth(&self) -> usize {
        self.state.cont.len() + usize::from(self.state.upcoming(&self.code).is_some())
    }
}

impl Running {
    pub(crate) fn new(code: &Rc<Code>, args: &[String]) -> Self {
        let globals =
            (0..code.globals.len()).map(|cell| if cell < STREAM_NAMES.len() { STREAMS.address(cell) } else { 0 });
        let mut memory = Memory::new(globals, code.literals.clone());
        let argc_and_argv = allocate_arguments(&mut memory, std::iter::once(&code.file_name).chain(args));
        let state = State {
            control: Control::Eval(code.program),
            cont: Stack::new(),
            memory,
            activation: Activation::default(),
            kept: Stack::new(),
            jobs: Stack::new(),
            library: Library::new(),
            argc_and_argv,
        };
        Self { code: code.clone(), state }
    }
}

fn allocate_arguments<'a>(memory: &mut Memory, args: impl Iterator<Item = &'a String>) -> [Word; 2] {
    let strings = args.map(|arg| memory.heap.allocate_string(arg.as_bytes(), Origin::Argument, Span::NONE));
    let mut table: Vec<u8> = strings.flat_map(Word::to_le_bytes).collect();
    let argc = table.len() / WORD_BYTES;
    // The last zero byte of the closing NULL is the one that ends every string.
    table.extend([0; WORD_BYTES - 1]);
    [argc as Word, memory.heap.allocate_string(&table, Origin::Argument, Span::NONE)]
}

impl State {
    /// `on_entry` hears of each term that is started on, and of its continuation.
    #[inline(always)]
    fn step(&mut self, code: &Code, io: &mut Io, mut on_entry: impl FnMut(&Stack<Frame>, Id)) -> Result<Rule, Halt> {
        let mut next = match self.control {
            Control::Eval(term) => Move::Enter(term),
            Control::Value(v) => match self.cont.pop() {
                Some(frame) => self.resume(frame, v, code, io)?,
                None => return Err(Halt::done().with_status(v as u8)),
            },
            Control::Raised(flag, v) => match self.cont.pop() {
                Some(frame) => self.unwind(frame, flag, v, code),
                None => return Err(stuck::uncaught(flag, v, &self.memory, io)),
            },
        };
        loop {
            match next {
                Move::Applied(rule) => return Ok(rule),
                Move::Enter(term) => {
                    on_entry(&self.cont, term);
                    next = self.enter(term, code, io)?;
                }
            }
        }
    }

    /// The term that the next step starts on, unless that step finishes the top frame.
    pub(crate) fn upcoming(&self, code: &Code) -> Option<Id> {
        let &Frame { at, hole } = match self.control {
            Control::Eval(term) => return Some(term),
            Control::Value(_) => self.cont.top()?,
            Control::Raised(..) => return None,
        };
        match hole {
            Hole::Right(_, left) => Some(left),
            Hole::Item(index) => code.sequence_at(at).get(index as usize + 1).copied(),
            Hole::Argument(index) => Some(code.call_at(at).args[index.checked_sub(1)? as usize]),
            Hole::LoopBody => Some(code.loop_at(at).step),
            Hole::Definition(index) => code.program_at(at).definitions.get(index as usize + 1).copied(),
            _ => None,
        }
    }

    /// Ends the step with `nil` and the value `v`.
    #[inline(always)]
    fn give(&mut self, v: Word, rule: Rule) -> Move {
        self.control = Control::Value(v);
        Move::Applied(rule)
    }

    /// Ends the step with a flag.
    #[inline(always)]
    fn raise(&mut self, flag: Flag, v: Word, rule: Rule) -> Move {
        self.control = Control::Raised(flag, v);
        Move::Applied(rule)
    }

    /// Ends the step, leaving `term` for the next.
    #[inline(always)]
    fn proceed(&mut self, term: Id, rule: Rule) -> Move {
        self.control = Control::Eval(term);
        Move::Applied(rule)
    }

    #[inline(always)]
    fn wait(&mut self, at: Id, hole: Hole) -> &mut Self {
        self.cont.push(Frame { at, hole });
        self
    }

    /// Starts on a premise of the rule for `at`.
    #[inline(always)]
    fn premise(&mut self, term: Id, at: Id, hole: Hole) -> Move {
        self.wait(at, hole);
        Move::Enter(term)
    }

    /// `ρ(x)`
    #[inline(always)]
    fn address_of(&self, x: Meaning) -> Word {
        match x {
            Meaning::Local(slot) => LOCALS.address(self.cell_of(slot)),
            Meaning::Global(cell) => GLOBALS.address(cell as usize),
            Meaning::Function(index) => FUNCTIONS.address(index as usize),
            Meaning::Library(routine) => routine.address(),
            Meaning::Constant(index) => predefined(index),
        }
    }

    /// `μ[ρ(x)]` for a variable, and `ρ(x)` for a function.
    #[inline(always)]
    fn value_of(&self, x: Meaning) -> Word {
        match x {
            Meaning::Local(slot) => self.memory.locals.get(self.cell_of(slot)).expect("a local in scope has its cell"),
            Meaning::Global(cell) => self.memory.global(cell as usize),
            _ => self.address_of(x),
        }
    }

    #[inline(always)]
    pub(crate) fn cell_of(&self, slot: Slot) -> usize {
        self.activation.base as usize + slot as usize
    }

    /// Gives a local its cell. Any cells above belong to blocks that have ended.
    #[inline(always)]
    fn declare(&mut self, slot: Slot, v: Word) {
        self.memory.locals.truncate(self.cell_of(slot));
        self.memory.locals.push(v);
    }
}
