//! Expressions. A call that passes state is bound by `val` before the expression that it stood in.

use semlab_portable::{Expr, Op, Variable};

use super::{Writer, list, with_state};

impl Writer {
    pub(super) fn expr(&mut self, expr: &Expr) -> String {
        match expr {
            Expr::If(test, yes, no) => self.conditional(test, yes, no),
            Expr::Binary(Op::And, left, right) if self.rebinds(right) => {
                self.conditional(left, right, &Expr::Bool(false))
            }
            Expr::Binary(Op::Or, left, right) if self.rebinds(right) => {
                self.conditional(left, &Expr::Bool(true), right)
            }
            Expr::Binary(op, left, right) => {
                let mut operands = self.operands(&[left, right]).into_iter();
                let text = expr.infix(&[], |_| operands.next().unwrap_or_default());
                if *op == Op::WrappingMultiply { format!("wrap({text})") } else { text }
            }
            Expr::Call(callee, arguments) => self.call(*callee, arguments),
            _ => expr.infix(&[], |operand| self.expr(operand)),
        }
    }

    /// Whether calls here get a `val` each: to bind the globals anew, or to stay out of each other's `try`.
    fn binds_calls(&self) -> bool {
        !self.globals.is_empty() || !self.thrown.is_empty()
    }

    /// Whether writing `expr` adds bindings.
    pub(super) fn rebinds(&self, expr: &Expr) -> bool {
        self.binds_calls() && expr.has_effects()
    }

    /// An operand is saved if a later one's bindings would come before it.
    fn operands(&mut self, operands: &[&Expr]) -> Vec<String> {
        let write = |(index, &operand): (usize, &&Expr)| {
            let text = self.expr(operand);
            let is_settled = match operand {
                Expr::Variable(variable) => !self.globals.contains(variable),
                _ => matches!(operand, Expr::Int(_) | Expr::Bool(_) | Expr::Call(..)),
            };
            if is_settled || !operands[index + 1..].iter().any(|later| self.rebinds(later)) {
                return text;
            }
            let saved = self.temporary();
            self.bind(&saved, &text);
            saved
        };
        operands.iter().enumerate().map(write).collect()
    }

    fn conditional(&mut self, test: &Expr, yes: &Expr, no: &Expr) -> String {
        let test = self.expr(test);
        if !self.rebinds(yes) && !self.rebinds(no) {
            return format!("if ({test}) {} else {}", self.expr(yes), self.expr(no));
        }
        let [yes, no] = [yes, no].map(|branch| self.braced(|this| this.with_globals(branch)));
        self.unpacked(format!("if ({test}) {yes} else {no}"))
    }

    fn call(&mut self, callee: Variable, arguments: &[Expr]) -> String {
        let arguments = self.operands(&arguments.iter().collect::<Vec<_>>());
        let mut call = format!("{callee}({})", list(arguments, &self.globals));
        // The callee's throw carries the globals alone, and the handler here may need more.
        if self.thrown != self.globals {
            let [caught, rethrown] = [&self.globals, &self.thrown].map(|state| with_state("e".to_owned(), state));
            call = format!("try {call} catch thrown => {{ val {caught} = thrown; throw {rethrown} }}");
        }
        self.unpacked(call)
    }

    /// The value of `expr`, together with the globals after it.
    pub(super) fn with_globals(&mut self, expr: &Expr) -> String {
        with_state(self.expr(expr), &self.globals)
    }

    /// The value out of `packed`, which gives it together with the globals.
    fn unpacked(&mut self, packed: String) -> String {
        if !self.binds_calls() {
            return packed;
        }
        let value = self.temporary();
        self.bind(with_state(value.clone(), &self.globals), &packed);
        value
    }
}
