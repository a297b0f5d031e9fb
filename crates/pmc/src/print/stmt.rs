//! Writing statements and definitions.

use super::{ASSIGNMENT, Printer};
use crate::code::{Clause, Code, Id, Loop, Switch, Term, Try};
use crate::value::Word;

impl Printer<'_> {
    pub(super) fn statement(&mut self, id: Id) -> &mut Self {
        let code = self.code;
        match code[id] {
            Term::Expr(e) => self.term(e).text(';'),
            // An `else` is always written, so none can go with the wrong `if`.
            Term::If(e, c1, c2) => self.text("if (").term(e).text(") ").term(c1).text(" else ").term(c2),
            Term::Block(..) => self.text('{').lines(statements(code, id)).line().text('}'),
            Term::EmptyBlock => self.text("{ }"),
            Term::Local { .. } => self.declaration(id),
            Term::While(Loop { test, body, step }) => match &code[step] {
                Term::Seq(items) if items.is_empty() => self.text("while (").term(test).text(") ").term(body),
                _ => self.text("for (; ").term(test).text("; ").term(step).text(") ").term(body),
            },
            Term::Do(looped) => {
                let Loop { test, body, .. } = *code.loop_at(looped);
                self.text("do ").term(body).text(" while (").term(test).text(");")
            }
            Term::Switch(ref switch) => self.switch(switch),
            Term::Break => self.text("break;"),
            Term::Continue => self.text("continue;"),
            Term::Return(None) => self.text("return;"),
            Term::Return(Some(e)) => self.text("return ").term(e).text(';'),
            Term::Throw(exception, e) => self.text("throw ").text(exception).text('(').term(e).text(");"),
            Term::Try(ref parts) => self.try_statement(parts),
            _ => unreachable!("`write` takes the other terms"),
        }
    }

    /// Statements on indented lines of their own.
    fn lines(&mut self, statements: impl Iterator<Item = Id>) -> &mut Self {
        self.indented(statements, |this, _, c| _ = this.line().term(c))
    }

    fn indented<T>(&mut self, items: impl Iterator<Item = T>, write: impl FnMut(&mut Self, usize, T)) -> &mut Self {
        self.indent += 1;
        self.each(items, write).indent -= 1;
        self
    }

    fn declaration(&mut self, first: Id) -> &mut Self {
        let code = self.code;
        let item = |id: Option<Id>| match code[id?] {
            Term::Local { name, init, others, .. } => Some((name, init, others)),
            _ => None,
        };
        let items = std::iter::successors(item(Some(first)), |&(_, _, others)| item(others));
        let write = |this: &mut Self, index, (x, init, _)| {
            this.text(if index == 0 { "int " } else { ", " }).text(x).text(" = ").operand(init, ASSIGNMENT);
        };
        self.each(items, write).text(';')
    }

    fn switch(&mut self, switch: &Switch) -> &mut Self {
        let code = self.code;
        let arms = statements(code, switch.arms).zip(switch.labels.iter().map(Some).chain([None]));
        let write = |this: &mut Self, _, (arm, label): (_, Option<&Word>)| {
            let head = label.map_or("default:".into(), |label| format!("case {label}:"));
            this.line().text(head).lines(statements(code, arm));
        };
        self.text("switch (").term(switch.subject).text(") {").indented(arms, write).line().text('}')
    }

    fn try_statement(&mut self, Try { body, clauses, finally }: &Try) -> &mut Self {
        let write = |this: &mut Self, _, Clause { exception, variable, body }: &Clause| {
            let [exception, variable] =
                [*exception, variable.map(|(x, _)| x)].map(|name| name.map_or("_", |name| name.as_str()));
            this.text(format_args!(" catch ({exception} {variable}) ")).term(*body);
        };
        self.text("try ").term(*body).each(clauses, write).text(" finally ").term(*finally)
    }

    pub(super) fn definition(&mut self, id: Id) -> &mut Self {
        let code = self.code;
        match code[id] {
            Term::Global(cell, None) => self.text("int ").text(code.globals[cell as usize]).text(';'),
            Term::Global(cell, Some(init)) => {
                self.text("int ").text(code.globals[cell as usize]).text(" = ").term(init).text(';')
            }
            Term::Fun(index) => {
                let function = &code.functions[index as usize];
                self.text("int ").text(function.name).text('(');
                self.each(&function.params, |this, index, x| {
                    _ = this.text(if index == 0 { "int " } else { ", int " }).text(x)
                });
                self.text(if function.is_variadic { ", ...) " } else { ") " }).term(function.body)
            }
            _ if self.is_phrase => self.text("program"),
            _ => self.each(&code.program_at(id).definitions, |this, _, &definition| _ = this.term(definition).line()),
        }
    }
}

fn statements(code: &Code, mut block: Id) -> impl Iterator<Item = Id> {
    std::iter::from_fn(move || {
        let Term::Block(first, rest) = code[block] else { return None };
        block = rest;
        Some(first)
    })
}
