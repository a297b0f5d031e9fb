//! Operators, and the tests that decide a jump.

use ruff_python_ast::{self as ast, BoolOp, CmpOp, UnaryOp};
use semlab_core::syntax::deep;
use semlab_core::{Name, name};

use super::Lowering;
use crate::library::Operator;
use crate::syntax::{Directive, Expr, Label, Target, Var};
use crate::value::Value;

fn operator(symbol: &str) -> Operator {
    Operator::written(symbol).expect("the other operators are outside the subset")
}

impl<'a> Lowering<'a> {
    pub(super) fn arithmetic(&mut self, binary: &'a ast::ExprBinOp) -> Expr {
        let live = self.unit.live_temporaries;
        let operands = self.operands([&*binary.left, &binary.right]);
        if !self.spells_out_operators {
            // One call reads both operands before its result is bound, so a long chain needs few temporaries.
            self.unit.live_temporaries = live;
        }
        self.binary(operator(binary.op.as_str()), operands[0], operands[1])
    }

    /// `a op= b`: `__iop__` if the class of `a` has it, and otherwise the whole of `a op b`.
    pub(super) fn in_place(&mut self, op: ast::Operator, a: Var, b: Var) -> Expr {
        let op = operator(op.as_str());
        self.library(Name::new(&format!("*{}", op.in_place.unwrap_or(op.method))), &[a, b])
    }

    /// Asks the class of `a`; if it has no such method or declines, `*reflect` asks that of `b`.
    fn binary(&mut self, op: Operator, a: Var, b: Var) -> Expr {
        if !self.spells_out_operators {
            return self.library(Name::new(&format!("*{}", op.method)), &[a, b]);
        }
        let [slow, done] = self.labels([name!("slow"), name!("done")]);
        let class = self.scratch(name!("*c"), Expr::Attribute(a, name!("__class__")));
        let method = self.var(name!("*m"));
        self.emit_under(Some(slow), Directive::Assign(Target::Local(method), Expr::Attribute(class, op.method)));
        let result = self.keep(Expr::Call(method, [a, b].into()));
        let not_implemented = self.var(name!("*NotImplemented"));
        let declined = self.library(name!("*is"), &[result, not_implemented]);
        self.goto_unless(declined, done);
        self.catch(slow, name!("*e"));
        let reflected = self.scratch(name!("*m"), Expr::Literal(Value::Str(op.reflected.as_str().into())));
        let reflection = self.library(name!("*reflect"), &[a, b, reflected]);
        self.set(result, reflection);
        self.place(done);
        Expr::Variable(result)
    }

    pub(super) fn unary(&mut self, unary: &'a ast::ExprUnaryOp) -> Expr {
        let operand = self.operand(&unary.operand);
        let function = match unary.op {
            UnaryOp::Not => name!("*not"),
            UnaryOp::USub => name!("*__neg__"),
            UnaryOp::UAdd => name!("*__pos__"),
            UnaryOp::Invert => name!("*__invert__"),
        };
        self.library(function, &[operand])
    }

    /// `and` and `or`, as values.
    pub(super) fn logic(&mut self, logic: &'a ast::ExprBoolOp) -> Expr {
        let ([end], result) = (self.labels([name!("end")]), self.temporary());
        self.logic_into(result, logic, [end; 2]);
        self.place(end);
        Expr::Variable(result)
    }

    /// An operand that decides the result jumps to `exits[its truth]`, so that in `a and b or c` it is asked once.
    fn logic_into(&mut self, result: Var, logic: &'a ast::ExprBoolOp, exits: [Label; 2]) {
        let decisive = logic.op == BoolOp::Or;
        for (index, operand) in logic.values.iter().enumerate() {
            let ([next], is_last) = (self.labels([name!("next")]), index + 1 == logic.values.len());
            let mut inner_exits = exits;
            if !is_last {
                inner_exits[usize::from(!decisive)] = next;
            }
            match operand {
                ast::Expr::BoolOp(inner) => deep(|| self.logic_into(result, inner, inner_exits)),
                _ => self.evaluate_into(result, operand),
            }
            if !is_last {
                self.branch_on(result, decisive, exits[usize::from(decisive)]);
                self.place(next);
            }
        }
    }

    pub(super) fn comparison(&mut self, comparison: &'a ast::ExprCompare) -> Expr {
        if let ([op], [right]) = (&*comparison.ops, &*comparison.comparators) {
            let operands = self.operands([&*comparison.left, right]);
            return self.compare(*op, operands[0], operands[1]);
        }
        let [end] = self.labels([name!("end")]);
        let result = self.chain(comparison, end);
        self.place(end);
        Expr::Variable(result)
    }

    /// `a < b < c`: the last comparison that is made. One that fails before the end jumps to `failed`.
    fn chain(&mut self, comparison: &'a ast::ExprCompare, failed: Label) -> Var {
        let (result, mut left) = (self.temporary(), self.lasting(&comparison.left));
        for (index, (op, right)) in comparison.ops.iter().zip(&comparison.comparators).enumerate() {
            if index > 0 {
                self.branch_on(result, false, failed);
            }
            let right = self.lasting(right);
            let value = self.compare(*op, std::mem::replace(&mut left, right), right);
            self.set(result, value);
        }
        result
    }

    fn compare(&mut self, op: CmpOp, a: Var, b: Var) -> Expr {
        match op {
            CmpOp::Is => self.library(name!("*is"), &[a, b]),
            CmpOp::In => self.library(name!("*contains"), &[b, a]),
            CmpOp::IsNot | CmpOp::NotIn => {
                let opposite = self.compare(op.negate(), a, b);
                let opposite = self.scratch(name!("*d"), opposite);
                self.library(name!("*not"), &[opposite])
            }
            _ => self.binary(operator(op.as_str()), a, b),
        }
    }

    /// Jumps to `label` if the truth of `test` is `when`. No object is asked for its truth twice.
    pub(super) fn branch(&mut self, test: &'a ast::Expr, when: bool, label: Label) {
        self.point_at(test);
        self.reusing_temporaries(|this| deep(|| this.test(test, when, label)));
    }

    fn test(&mut self, test: &'a ast::Expr, when: bool, label: Label) {
        match test {
            ast::Expr::BooleanLiteral(constant) if constant.value == when => self.goto(label),
            ast::Expr::BooleanLiteral(_) => {}
            ast::Expr::UnaryOp(unary) if unary.op == UnaryOp::Not => self.branch(&unary.operand, !when, label),
            ast::Expr::BoolOp(logic) => {
                let ([skip], decisive) = (self.labels([name!("skip")]), logic.op == BoolOp::Or);
                for (index, operand) in logic.values.iter().enumerate() {
                    match index + 1 == logic.values.len() || decisive == when {
                        true => self.branch(operand, when, label),
                        false => self.branch(operand, decisive, skip),
                    }
                }
                self.place(skip);
            }
            ast::Expr::Compare(comparison) if comparison.ops.len() > 1 => {
                let [skip] = self.labels([name!("skip")]);
                let last = self.chain(comparison, if when { skip } else { label });
                self.branch_on(last, when, label);
                self.place(skip);
            }
            ast::Expr::Compare(ast::ExprCompare { left, ops, comparators, .. })
                if let [op @ (CmpOp::Is | CmpOp::IsNot | CmpOp::In | CmpOp::NotIn)] = **ops =>
            {
                let is_negated = matches!(op, CmpOp::IsNot | CmpOp::NotIn);
                let operands = self.operands([&**left, &comparators[0]]);
                let holds = self.compare(if is_negated { op.negate() } else { op }, operands[0], operands[1]);
                self.jump(holds, when != is_negated, label);
            }
            _ => {
                let value = self.operand(test);
                self.branch_on(value, when, label);
            }
        }
    }

    fn branch_on(&mut self, value: Var, when: bool, label: Label) {
        let condition = self.library(if when { name!("*not") } else { name!("*truth") }, &[value]);
        self.goto_unless(condition, label);
    }

    /// Jumps to `label` if `condition`, which gives a bool, is `when`.
    fn jump(&mut self, condition: Expr, when: bool, label: Label) {
        if !when {
            return self.goto_unless(condition, label);
        }
        let [skip] = self.labels([name!("skip")]);
        self.goto_unless(condition, skip);
        self.goto(label);
        self.place(skip);
    }
}
