//! Lowering expressions.

use semlab_core::syntax::{Node, deep};
use semlab_core::text::counted;
use semlab_core::{Diagnostic, Name, Span};

use super::Lowering;
use crate::code::{Call, Id, Meaning, Term};
use crate::constant::predefined;
use crate::syntax::{Expr, Ident, Infix, Prefix};
use crate::value::{Op, Word};

/// A cursor of `va_arg` is an argument's number plus this.
pub(crate) const FIRST_CURSOR: Word = 2;

impl Lowering<'_> {
    pub(super) fn expr(&mut self, expr: &Node<Expr>) -> Id {
        deep(|| self.lower_expr(expr, expr.span()))
    }

    fn lower_expr(&mut self, expr: &Expr, span: Span) -> Id {
        let term = match expr {
            Expr::Name(x) => match self.scope.meaning(*x) {
                Some(Meaning::Constant(index)) => Term::Cst(predefined(index)),
                Some(meaning) => Term::Var(*x, meaning),
                None => return self.undeclared(*x, span),
            },
            Expr::Number(n) => Term::Cst(*n),
            Expr::Text(text) => Term::Str(self.literal(text, span)),
            Expr::Call(call) => return self.call(call.0, &call.1, span),
            Expr::Prefix(Prefix::Plus, e) => return self.expr(e),
            Expr::Prefix(Prefix::Minus, e) => Term::Neg(self.expr(e)),
            Expr::Prefix(Prefix::Complement, e) => Term::Not(self.expr(e)),
            Expr::Prefix(Prefix::LogicalNot, e) => Term::Tern(self.expr(e), self.number(0, span), self.number(1, span)),
            Expr::Prefix(Prefix::Deref, e) => Term::Ptr(self.expr(e)),
            Expr::Prefix(Prefix::Address, e) => match **e {
                Expr::Name(f)
                    if let Some(function @ (Meaning::Function(_) | Meaning::Library(_))) = self.scope.meaning(f) =>
                {
                    Term::VarAddr(f, function)
                }
                _ => return self.target(e, "take the address of"),
            },
            Expr::Bump(bump, e) => Term::Bump(*bump, self.target(e, "increment or decrement")),
            Expr::Index(a, i) => Term::Idx(self.expr(a), self.expr(i)),
            Expr::Infix(op, a, b) => self.infix(*op, a, b, span),
            Expr::Assign(op, a, e) => {
                op.inspect(|&op| self.check_right_operand(op, e));
                Term::Set(*op, self.target(a, "assign to"), self.expr(e))
            }
            Expr::Cond(test, yes, no) => Term::Tern(self.expr(test), self.expr(yes), self.expr(no)),
            Expr::Sequence(items) => Term::Seq(items.iter().map(|item| self.expr(item)).collect()),
        };
        self.add(term, span)
    }

    pub(super) fn number(&mut self, n: Word, span: Span) -> Id {
        self.add(Term::Cst(n), span)
    }

    fn infix(&mut self, op: Infix, a: &Node<Expr>, b: &Node<Expr>, span: Span) -> Term {
        if let Infix::Core(op) = op {
            self.check_right_operand(op, b);
        }
        let (a, b) = (self.expr(a), self.expr(b));
        match op {
            Infix::Core(op) => Term::Binary(op, a, b),
            Infix::Gt => Term::Binary(Op::Lt, b, a),
            Infix::Ge => Term::Binary(Op::Le, b, a),
            Infix::Ne => {
                Term::Tern(self.add(Term::Binary(Op::Eq, a, b), span), self.number(0, span), self.number(1, span))
            }
            Infix::LogicalAnd => Term::Tern(a, b, self.number(0, span)),
            Infix::LogicalOr => Term::Tern(a, self.number(1, span), b),
        }
    }

    fn check_right_operand(&mut self, op: Op, operand: &Node<Expr>) {
        let warning = match op {
            Op::Div | Op::Mod if matches!(self.constant(operand), Ok(0)) => "division by a constant zero",
            Op::Shl | Op::Shr if matches!(self.constant(operand), Ok(..0)) => {
                "a negative shift count, which is taken modulo 64"
            }
            _ => return,
        };
        self.findings.add(Diagnostic::warning(operand.span(), warning));
    }

    /// The term for `&expr`. `purpose` says what the program wants to do to it.
    fn target(&mut self, expr: &Node<Expr>, purpose: &str) -> Id {
        let not_lvalue = |what: String| {
            Diagnostic::error(expr.span(), format!("cannot {purpose} {what}: it is not an lvalue"))
                .help("the lvalues are a variable, `a[i]` and `*p`")
        };
        let term = match &**expr {
            Expr::Name(x) => match self.scope.meaning(*x) {
                Some(cell @ (Meaning::Local(_) | Meaning::Global(_))) => Term::VarAddr(*x, cell),
                Some(Meaning::Constant(_)) => return self.reject(not_lvalue(format!("the constant `{x}`"))),
                Some(_) => return self.reject(not_lvalue(format!("the function `{x}`"))),
                None => return self.undeclared(*x, expr.span()),
            },
            Expr::Index(a, i) => Term::IdxAddr(self.expr(a), self.expr(i)),
            Expr::Prefix(Prefix::Deref, e) => Term::PtrAddr(self.expr(e)),
            // `+a` is `a` in the tree.
            Expr::Prefix(Prefix::Plus, e) => return deep(|| self.target(e, purpose)),
            _ => {
                self.findings.add(not_lvalue("this expression".into()));
                return self.expr(expr);
            }
        };
        self.add(term, expr.span())
    }

    fn undeclared(&mut self, x: Name, span: Span) -> Id {
        let help = self.suggestion(x);
        self.reject(Diagnostic::error(span, format!("undeclared variable `{x}`")).maybe_help(help))
    }

    fn call(&mut self, (name, name_span): Ident, args: &[Node<Expr>], span: Span) -> Id {
        if matches!(name.as_str(), "assert" | "va_start" | "va_arg") {
            return self.built_in((name, name_span), args, span);
        }
        let callee = self.scope.meaning(name);
        match callee {
            Some(callee) => self.check_arity(name, callee, args.len(), span),
            None => {
                let warning = Diagnostic::warning(name_span, format!("call of the unknown function `{name}`"));
                let help = self.suggestion(name);
                self.findings.add(warning.caption("it is an error if the call is reached").maybe_help(help));
            }
        }
        let is_variable = matches!(callee, Some(Meaning::Local(_) | Meaning::Global(_)));
        let cuts_result = is_variable && !self.function_names.contains(&name);
        let args = args.iter().map(|arg| self.expr(arg)).collect();
        self.add(Term::Call(Box::new(Call { name, callee, args, cuts_result })), span)
    }

    fn check_arity(&mut self, name: Name, callee: Meaning, given: usize, span: Span) {
        let (wanted, takes_more, defined_at) = match callee {
            Meaning::Function(index) => {
                let function = self.functions[index as usize];
                (function.params.len(), function.is_variadic, function.name.1)
            }
            Meaning::Library(routine) => (routine.arity(), routine.is_variadic(), Span::NONE),
            _ => return,
        };
        if given < wanted || (given > wanted && !takes_more) {
            let wanted = format!("{}{}", if takes_more { "at least " } else { "" }, counted(wanted, "argument"));
            let warning =
                Diagnostic::warning(span, format!("wrong arity: `{name}` takes {wanted}, but is given {given}"));
            self.findings.add(warning.label(defined_at, "defined here"));
        }
    }

    fn built_in(&mut self, (name, name_span): Ident, args: &[Node<Expr>], span: Span) -> Id {
        let [arg] = args else {
            args.iter().for_each(|arg| _ = self.expr(arg));
            let message = format!("`{name}` takes exactly one argument, but is given {}", args.len());
            return self.reject(Diagnostic::error(span, message));
        };
        let term = match (name.as_str(), self.within.a_variadic_function) {
            ("assert", _) => {
                let place = format!("{}:{}", self.source.name(), self.source.line_of(name_span.start()));
                Term::Assert(self.expr(arg), self.literal(place.as_bytes(), span))
            }
            ("va_start", Some(named)) => {
                Term::VaStart(self.target(arg, "keep a cursor in"), named as Word + FIRST_CURSOR)
            }
            (_, Some(_)) => Term::VaArg(self.target(arg, "keep a cursor in")),
            (_, None) => {
                let error = Diagnostic::error(span, format!("`{name}` is used in a function that is not variadic"));
                self.findings.add(error.help("end the function's parameters with `, ...`"));
                return self.expr(arg);
            }
        };
        self.add(term, span)
    }
}
