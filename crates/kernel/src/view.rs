//! A state in the notation of the rules.
//!
//! Frames leave out their `c` and `d`, and the continuation that they pass on to, which is the next one listed.

use semlab_core::text::{Pen, View};

use crate::machine::{Config, Frame, State, Values};
use crate::print::{self, brief, static_name, type_text, variable_text};
use crate::syntax::*;
use crate::value::{Boxed, Cell, Value, decode};

/// The most elements or fields of one value, and the most units of one string, that are shown.
const MOST_SHOWN: usize = 80;

pub(crate) fn describe(state: &State, view: &mut View) {
    let (p, cesk) = (&*state.program, &state.cesk);
    let words = Words { p };
    view.sequence("configuration", "C", [words.configuration(state)], text);
    let top = cesk.cont.top().map(|frame| words.top_frame(frame, cesk.config));
    view.sequence("continuation", "κ", top.into_iter().chain(cesk.cont.iter().skip(1).map(|k| words.frame(k))), text);
    view.map("environment", "ρ", environment(state).map(|(x, v)| (variable_text(x, p), words.value(v))), text);

    view.map("store", "σ", cesk.heap.0.iter().map(|(address, cell)| (address, words.cell(cell))), text);
    let statics = (0..cesk.statics.len()).rev();
    let statics = statics.filter_map(|m| Some((Member::Field(m as u32), cesk.statics[m].as_ref()?)));
    view.map("static fields", "ρM", statics.map(|(m, v)| (static_name(m, p), words.value(v))), text);
    let calls = cesk.calls.iter().zip((0..cesk.calls.len()).rev());
    view.map("stack trace", "st", calls.map(|(&call, depth)| (depth, words.expr(call))), text);
}

fn text(text: String, pen: &mut Pen) {
    pen.text(text);
}

/// The variables in scope, newest first, less those of enclosing functions that the running closure does not use.
fn environment(state: &State) -> impl Iterator<Item = (VariableId, &Value)> {
    let (p, cesk) = (&*state.program, &state.cesk);
    // These two frames come from the caller's code, but `ρ` is still the callee's.
    let is_leaving = !matches!(cesk.config, Config::Eval(_))
        && matches!(cesk.cont.top(), Some(Frame::StaticInitK(..) | Frame::DefaultK(..)));
    let origin = state.origin().filter(|_| !is_leaving);
    let function = origin.and_then(|origin| origin.function);
    let scope = std::iter::successors(origin.and_then(|origin| origin.scope), |&x| p[x].outer);
    let own =
        scope.take_while(move |&x| Some(p[x].function) == function).map(|x| (x, cesk.read_own(p[x].index as usize)));
    let captures = function.into_iter().flat_map(|function| &p[function].captures).zip(0..);
    own.chain(captures.map(|(x, index)| (x.id, cesk.read(Var { index, is_captured: true, ..*x }))))
}

#[derive(Clone, Copy)]
struct Words<'p> {
    p: &'p Program,
}

impl Words<'_> {
    fn configuration(self, state: &State) -> String {
        let cesk = &state.cesk;
        match cesk.config {
            Config::Eval(e) => format!("eval {}", self.expr(e)),
            Config::EvalList(es) => format!("evalList {}", self.exprs(es)),
            Config::Exec(s) => format!("exec {}", self.stmt(s)),
            Config::Cont => format!("cont {}", self.value(&cesk.v)),
            Config::ACont => format!("acont {}", self.values(&cesk.vs)),
            Config::SCont => "scont".into(),
            Config::Throw => format!("throw {}", self.value(&cesk.v)),
            Config::BreakCont(label) => format!("breakCont {label}"),
            Config::SwitchCont(case) => format!("switchCont {case}"),
        }
    }

    /// A frame that stands for several continuations is named after the one that is being applied.
    fn top_frame(self, frame: &Frame, config: Config) -> String {
        match (frame, config) {
            (&Frame::FinallySK(s), Config::Cont) => format!("FinallyReturnK({})", self.stmt(s)),
            (&Frame::FinallySK(s), Config::Throw) => format!("Finally({})", self.stmt(s)),
            (&Frame::FinallySK(s), Config::BreakCont(_)) => format!("FinallyBreak({})", self.stmt(s)),
            (&Frame::FinallySK(s), Config::SwitchCont(_)) => format!("FinallyContinue({})", self.stmt(s)),
            (Frame::ExitSwitchSK(_), Config::SwitchCont(case)) => format!("SwitchContinueK({case})"),
            _ => self.frame(frame),
        }
    }

    fn frame(self, frame: &Frame) -> String {
        use Frame::*;
        let p = self.p;
        let var = |x: Var| variable_text(x.id, p);
        let member = |x: Selector| p.selectors[x].name.as_str().replace("@core", "");
        let initializers = |q: FunctionId, from: u32| {
            format!("[{}]", brief(p, |printer, out| printer.initializers(&p[q].initializers[from as usize..], out)))
        };
        let (name, parts): (_, &[String]) = match *frame {
            VarSetK(_, x) => ("VarSetK", &[var(x)]),
            NotK(_) => ("NotK", &[]),
            AndK(_, e) => ("AndK", &[self.expr(e)]),
            OrK(_, e) => ("OrK", &[self.expr(e)]),
            ConditionalK(_, e1, e2) => ("ConditionalK", &[self.expr(e1), self.expr(e2)]),
            LetK(_, x, e) => ("LetK", &[var(x), self.expr(e)]),
            IsK(_, ty) => ("IsK", &[type_text(ty, p)]),
            AsK(_, ty) => ("AsK", &[type_text(ty, p)]),
            ThrowK(_) => ("ThrowK", &[]),
            ExpressionListK(es) => ("ExpressionListK", &[self.exprs(es.rest())]),
            ConcatK(_, i, ref vs) => ("ConcatK", &[self.values(vs), i.to_string()]),
            DefaultK(_, x, ref call) => {
                ("DefaultK", &[p[call.callee].params[x as usize].name.to_string(), self.values(&call.vs)])
            }
            StaticInitK(_, m, _) => ("StaticInitK", &[static_name(Member::Field(m), p)]),
            StaticSetK(_, m) => ("StaticSetK", &[static_name(m, p)]),
            SetterK(_, ref v) => ("SetterK", &[self.value(v)]),
            PropertyGetK(_, x) => ("PropertyGetK", &[member(x)]),
            PropertySetK(_, x, e) => ("PropertySetK", &[member(x), self.expr(e)]),
            PropertySetVK(_, x, ref o) => ("PropertySetVK", &[self.value(o), member(x)]),
            MethodK(_, x, es) => ("MethodK", &[member(x), self.exprs(es)]),
            CallK(_, ref vs) => ("CallK", &[self.values(vs)]),
            InitK(q, index) if let Initializer::Field(f, ..) = p[q].initializers[index as usize] => {
                ("InitK", &[f.to_string(), initializers(q, index + 1)])
            }
            InitK(q, index) | InitSK(q, index) => ("InitSK", &[initializers(q, index)]),
            ExpressionK(_) => ("ExpressionK", &[]),
            VarDeclarationK(_, x) => ("VarDeclarationK", &[var(x)]),
            IfConditionK(_, s1, s2) => ("IfConditionK", &[self.stmt(s1), self.stmt(s2)]),
            WhileCondK(e, s) => ("WhileCondK", &[self.expr(e), self.stmt(s)]),
            SwitchK(_, cases) => ("SwitchK", &[brief(p, |printer, out| printer.cases(cases, out)).trim().into()]),
            Returning(_) => ("return", &[]),
            ValueA(_, ref v) => ("ValueA", &[self.value(v)]),
            ListA(_) => ("ListA", &[]),
            MapA(_) => ("MapA", &[]),
            ConcatA(..) => ("ConcatA", &[]),
            StaticInvocationA(_, f) => ("StaticInvocationA", &[static_name(Member::Method(f), p)]),
            MethodA(_, x, ref o) => ("MethodA", &[self.value(o), member(x)]),
            ConstructorA(_, q) => ("ConstructorA", &[p.function_name(q)]),
            InitA(_, q, ref o) => ("InitA", &[p.function_name(q), self.value(o)]),
            ExitSK(..) => ("ExitSK", &[]),
            BlockSK(_, ss) => ("BlockSK", &[brief(p, |printer, out| printer.block(ss, out))]),
            WhileSK(e, s) => ("WhileSK", &[self.expr(e), self.stmt(s)]),
            BodySK(q) => ("BodySK", &[p.function_name(q)]),
            NewSK(_, ref o) => ("NewSK", &[self.value(o)]),
            ExitSwitchSK(_) => ("ExitSwitchSK", &[]),
            FinallySK(s) => ("FinallySK", &[self.stmt(s)]),
            RethrowSK(_, ref thrown) => ("RethrowSK", &[self.value(&thrown.exception)]),
            ReturnSK(_, ref v) => ("ReturnSK", &[self.value(v)]),
            BreakSK(_, label) => ("BreakSK", &[label.to_string()]),
            SwitchContinueSK(_, case) => ("SwitchContinueSK", &[case.to_string()]),
            Break(_, label) => ("Break", &[label.to_string()]),
            Catch(_, cs) => ("Catch", &[brief(p, |printer, out| printer.catches(cs, out))]),
            Caught(_, ref thrown) => ("cex", &[self.value(&thrown.exception)]),
            BodyReturnK(..) => ("BodyReturnK", &[]),
        };
        if parts.is_empty() { name.into() } else { format!("{name}({})", parts.join(", ")) }
    }

    fn expr(self, e: ExprId) -> String {
        brief(self.p, |printer, out| printer.expr(e, out))
    }

    fn exprs(self, es: Exprs) -> String {
        brief(self.p, |printer, out| _ = printer.exprs(es, out.text('[')).text(']'))
    }

    fn stmt(self, s: StmtId) -> String {
        brief(self.p, |printer, out| printer.stmt(s, out))
    }

    fn values(self, vs: &Values) -> String {
        let named = vs.named.iter().rev().map(|(name, v)| format!("{name}: {}", self.value(v)));
        format!("[{}]", listed(vs.positional.iter().rev().map(|v| self.value(v)).chain(named)))
    }

    /// An object is its class and its address, and the store has the rest.
    fn value(self, v: &Value) -> String {
        let p = self.p;
        match (v, v.boxed()) {
            (Value::Object(class, address), _) => format!("{}{address}", p[*class].name),
            (Value::Type(class), _) => p[*class].name.to_string(),
            (_, Some(Boxed::String(text))) => print::quoted(text, MOST_SHOWN),
            (_, Some(Boxed::Symbol(name))) => format!("#{}", decode(&name[..name.len().min(MOST_SHOWN)])),
            (_, Some(Boxed::Closure(f, _) | Boxed::TearOff(f, _))) => format!("FunctionValue({})", p.function_name(*f)),
            (_, Some(Boxed::Trace(_))) => "StackTrace".into(),
            _ => decode(&v.plain_text().unwrap_or_default()),
        }
    }

    fn cell(self, cell: &Cell) -> String {
        match cell {
            Cell::Variable(v) => self.value(v),
            Cell::Fields(fields) => format!("⟨{}⟩", listed(fields.iter().map(|v| self.value(v)))),
            Cell::List { items, .. } => format!("[{}]", listed(items.iter().map(|v| self.value(v)))),
            Cell::Buffer(text) => print::quoted(text, MOST_SHOWN),
            Cell::Table(table) => {
                let entries =
                    table.entries_from(0).map(|(_, e)| format!("{}: {}", self.value(&e.key), self.value(&e.value)));
                format!("{{{}}}", listed(entries))
            }
        }
    }
}

fn listed(items: impl Iterator<Item = String>) -> String {
    items.take(MOST_SHOWN).collect::<Vec<_>>().join(", ")
}
