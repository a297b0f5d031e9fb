//! The machine `k | s`. Each arm of `eval` and `execute` is one rule.

mod stuck;

use semlab_core::state::{List, Shared, Stack};
use semlab_core::syntax::Node;
use semlab_core::text::{Show, View};
use semlab_core::{Halt, Io, Machine, Name, Span};

use self::Frame::*;
use crate::rules::Rule;
use crate::syntax::{Expr, Member, Op};
use crate::value::{Bound, Continuation, Env, Value};

#[derive(Clone)]
pub(crate) struct State {
    pub(crate) cont: Stack<Frame>,
    pub(crate) stack: Stack<Value>,
    /// How many continuations have been saved. It only labels them in views.
    saved: u64,
}

/// A frame keeps the expression that pushed it, which holds its operands and its place in the source.
#[derive(Clone)]
#[repr(u64)]
pub(crate) enum Frame {
    /// `σ,H⊢e`
    Eval(Scope, Node<Expr>),
    /// `(op)`
    Operate(Op, Node<Expr>),
    /// `if[σ, H, a, b]`
    Branch(Scope, Node<Expr>),
    /// `tuple[n]`
    Gather(usize, Node<Expr>),
    /// `(member)`
    Select(Member, Node<Expr>),
    /// `val[x, σ, H, e]`
    Bind(Scope, Node<Expr>),
    /// `app[n, H]`
    Apply(usize, MaybeHandler, Node<Expr>),
    /// `throw[H]`
    Raise(MaybeHandler, Node<Expr>),
    Swap,
}

/// The `σ,H` that an expression runs under.
#[derive(Clone, Default)]
pub(crate) struct Scope {
    pub(crate) env: Env,
    pub(crate) handler: MaybeHandler,
}

pub(crate) type MaybeHandler = Option<Shared<Handler>>;

/// `⟨e, σ, k | s, H⟩`
pub(crate) struct Handler {
    pub(crate) catch: Node<Expr>,
    pub(crate) scope: Scope,
    pub(crate) resume: Continuation,
}

impl Machine for State {
    type Rule = Rule;

    #[inline(always)]
    fn step(&mut self, _: &mut Io) -> Result<Rule, Halt> {
        let Some(frame) = self.cont.pop() else { return Err(Halt::value(self.stack.operand().printed()?)) };
        self.execute(frame)
    }

    fn view(&self, view: &mut View) {
        crate::view::describe(self, view);
    }

    fn focus(&self) -> Option<Span> {
        self.cont.iter().find_map(Frame::expr).map(Node::span)
    }

    fn depth(&self) -> usize {
        self.cont.len()
    }
}

impl State {
    pub(crate) fn new(program: &Node<Expr>) -> Self {
        Self { cont: [Eval(Scope::default(), program.clone())].into(), stack: Stack::new(), saved: 0 }
    }

    #[inline(always)]
    fn eval(&mut self, scope: Scope, expr: Node<Expr>) -> Result<Rule, Halt> {
        let eval = |e: &Node<Expr>| Eval(scope.clone(), e.clone());
        Ok(match &*expr {
            Expr::Id(x) => {
                let bound = scope.env.get(*x).ok_or_else(|| stuck::free_name(*x, &expr, &scope.env))?;
                self.stack.pushed(bound.value(), Rule::EId)
            }
            Expr::Num(n) => self.stack.pushed(Value::Int(n.clone()), Rule::ENum),
            Expr::Bool(b) => self.stack.pushed(Value::Bool(*b), Rule::EBool),
            Expr::Nil => self.stack.pushed(Value::List(List::new()), Rule::ENil),
            &Expr::Binary(op, ref a, ref b) => {
                self.cont.prepend([eval(a), Eval(scope, b.clone()), Operate(op, expr)]);
                match op {
                    Op::Add => Rule::EAdd,
                    Op::Mul => Rule::EMul,
                    Op::Div => Rule::EDiv,
                    Op::Mod => Rule::EMod,
                    Op::Eq => Rule::EEq,
                    Op::Lt => Rule::ELt,
                    Op::Cons => Rule::ECons,
                }
            }
            Expr::If(c, ..) => {
                self.cont.prepend([eval(c), Branch(scope, expr)]);
                Rule::EIf
            }
            Expr::Tuple(items) => {
                self.cont.push(Gather(items.len(), expr.clone()));
                self.cont.prepend_all(items.iter().map(eval));
                Rule::ETuple
            }
            &Expr::Member(ref e, member) => {
                self.cont.prepend([Eval(scope, e.clone()), Select(member, expr)]);
                match member {
                    Member::Proj(_) => Rule::EProj,
                    Member::IsEmpty => Rule::EIsEmpty,
                    Member::Head => Rule::EHead,
                    Member::Tail => Rule::ETail,
                    Member::Test(_) => Rule::ETest,
                }
            }
            Expr::Val(_, a, _) => {
                self.cont.prepend([eval(a), Bind(scope, expr)]);
                Rule::EVal
            }
            Expr::Vcc(x, e) => {
                let here = Value::Continuation(Shared::new(self.capture()));
                self.cont.push(Eval(scope.bind(*x, here), e.clone()));
                Rule::EVcc
            }
            Expr::Fun(function) => self.stack.pushed(Value::Closure(function.clone(), scope.env), Rule::EFun),
            Expr::Defs(defs, e) => {
                let env = scope.env.bind_recursive(defs, |(f, function), env| (*f, Bound::Def(function.clone(), env)));
                self.cont.push(Eval(Scope { env, ..scope }, e.clone()));
                Rule::EDefs
            }
            Expr::App(f, args) => {
                self.cont.push(Apply(args.len(), scope.handler.clone(), expr.clone()));
                self.cont.prepend_all(args.iter().map(eval));
                self.cont.push(Eval(scope, f.clone()));
                Rule::EApp
            }
            Expr::Throw(e) => {
                self.cont.prepend([eval(e), Raise(scope.handler, expr)]);
                Rule::EThrow
            }
            Expr::Try(a, b) => {
                let handler = Handler { catch: b.clone(), scope: scope.clone(), resume: self.capture() };
                self.cont.push(Eval(Scope { handler: Some(Shared::new(handler)), ..scope }, a.clone()));
                Rule::ETry
            }
            Expr::Sugar(_) => unreachable!("a program is desugared before it runs"),
        })
    }

    #[inline(always)]
    fn execute(&mut self, frame: Frame) -> Result<Rule, Halt> {
        Ok(match frame {
            Eval(scope, expr) => self.eval(scope, expr)?,
            Operate(op, at) => self.stack.combine(|v1, v2| operate(op, v1, v2, &at))?,
            Branch(scope, at) => {
                let Expr::If(_, a, b) = &*at else { unreachable!("only EIf pushes this frame") };
                let (taken, rule) = match self.stack.operand() {
                    Value::Bool(true) => (a, Rule::IIfTrue),
                    Value::Bool(false) => (b, Rule::IIfFalse),
                    other => return Err(stuck::condition(&other, &at)),
                };
                self.cont.push(Eval(scope, taken.clone()));
                rule
            }
            Gather(n, _at) => {
                let items = self.stack.pop_many(n).collect();
                self.stack.pushed(Value::Tuple(Shared::new(items)), Rule::ITuple)
            }
            Select(member, at) => {
                let v = self.stack.operand();
                let (result, rule) = match (member, &v) {
                    (Member::Proj(i), Value::Tuple(items)) if i <= items.len() => (items[i - 1].clone(), Rule::IProj),
                    (Member::IsEmpty, Value::List(list)) if list.is_empty() => (Value::Bool(true), Rule::IIsEmptyNil),
                    (Member::IsEmpty, Value::List(_)) => (Value::Bool(false), Rule::IIsEmptyCons),
                    (Member::Head, Value::List(list)) if let Some((v1, _)) = list.split() => (v1.clone(), Rule::IHead),
                    (Member::Tail, Value::List(list)) if let Some((_, v2)) = list.split() => {
                        (Value::List(v2.clone()), Rule::ITail)
                    }
                    (Member::Test(ty), _) => (Value::Bool(v.type_of() == ty), Rule::ITest),
                    _ => return Err(stuck::member(member, &v, &at)),
                };
                self.stack.pushed(result, rule)
            }
            Bind(scope, at) => {
                let Expr::Val(x, _, e) = &*at else { unreachable!("only EVal pushes this frame") };
                let v = self.stack.operand();
                self.cont.push(Eval(scope.bind(*x, v), e.clone()));
                Rule::IVal
            }
            Apply(n, handler, at) => {
                let mut args = self.stack.pop_many(n + 1);
                match args.next().expect(OPERANDS_ARE_THERE) {
                    Value::Closure(function, env) if function.params.len() == n => {
                        let env = env.bind_all(function.params.iter().copied().zip(args.map(Bound::Value)));
                        self.cont.push(Eval(Scope { env, handler }, function.body.clone()));
                        Rule::IAppFun
                    }
                    Value::Continuation(saved) if n == 1 => {
                        let v = args.last().expect(OPERANDS_ARE_THERE);
                        self.resume(&saved, v);
                        Rule::IAppCont
                    }
                    callee => return Err(stuck::call(&callee, n, &at)),
                }
            }
            Raise(handler, at) => {
                let v = self.stack.operand();
                let Handler { catch, scope, resume } = handler.as_deref().ok_or_else(|| stuck::uncaught(&v, &at))?;
                self.resume(resume, v);
                // The call is no expression of the program; its node says where the handler is.
                let call = catch.replaced(Expr::Try(at.clone(), catch.clone()));
                self.cont.prepend([Eval(scope.clone(), catch.clone()), Swap, Apply(1, scope.handler.clone(), call)]);
                Rule::IThrow
            }
            Swap => {
                let [v1, v2] = self.stack.operands();
                self.stack.prepend([v1, v2]);
                Rule::ISwap
            }
        })
    }

    /// `⟨k | s⟩`
    fn capture(&mut self) -> Continuation {
        self.saved += 1;
        Continuation { label: self.saved, cont: self.cont.save(), stack: self.stack.save() }
    }

    /// `k := k';  s := v, s'`
    fn resume(&mut self, saved: &Continuation, v: Value) {
        self.cont.restore(saved.cont.clone());
        self.stack.restore(saved.stack.clone());
        self.stack.push(v);
    }
}

#[inline(always)]
fn operate(op: Op, v1: &Value, v2: &Value, at: &Node<Expr>) -> Result<(Value, Rule), Halt> {
    let by_zero = |rule| stuck::division_by_zero(rule, v1, at);
    Ok(match (op, v1, v2) {
        (Op::Add, Value::Int(n1), Value::Int(n2)) => (Value::Int(n1.plus(n2)?), Rule::IAdd),
        (Op::Mul, Value::Int(n1), Value::Int(n2)) => (Value::Int(n1.times(n2)?), Rule::IMul),
        (Op::Div, Value::Int(n1), Value::Int(n2)) => {
            (Value::Int(n1.quotient(n2).ok_or_else(|| by_zero(Rule::IDiv))?), Rule::IDiv)
        }
        (Op::Mod, Value::Int(n1), Value::Int(n2)) => {
            (Value::Int(n1.remainder(n2).ok_or_else(|| by_zero(Rule::IMod))?), Rule::IMod)
        }
        (Op::Eq, Value::Int(n1), Value::Int(n2)) => (Value::Bool(n1 == n2), Rule::IEq),
        (Op::Lt, Value::Int(n1), Value::Int(n2)) => (Value::Bool(n1 < n2), Rule::ILt),
        (Op::Cons, _, Value::List(tail)) => (Value::List(List::cons(v1.clone(), tail.clone())), Rule::ICons),
        _ => return Err(stuck::operands(op, v1, v2, at)),
    })
}

const OPERANDS_ARE_THERE: &str = "the rule that pushes a frame also pushes what computes its operands";

impl Scope {
    /// `σ[x ↦ v],H`
    #[inline(always)]
    fn bind(self, x: Name, v: Value) -> Self {
        Self { env: self.env.bind(x, Bound::Value(v)), ..self }
    }
}

impl Frame {
    fn expr(&self) -> Option<&Node<Expr>> {
        match self {
            Eval(_, e) | Operate(_, e) | Branch(_, e) | Gather(_, e) | Select(_, e) | Bind(_, e) => Some(e),
            Apply(_, _, e) | Raise(_, e) => Some(e),
            Swap => None,
        }
    }
}
