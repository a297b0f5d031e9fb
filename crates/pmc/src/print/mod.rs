//! Writing the core form as source text, with only the brackets that it needs.

mod stmt;

use std::fmt::Display;

use semlab_core::syntax::deep;

use crate::code::{Code, Id, Term};
use crate::value::{Bump, Word};

/// The levels of the forms that are not in [`Infix::TABLE`](crate::syntax::Infix::TABLE).
const SEQUENCE: u8 = 0;
const ASSIGNMENT: u8 = 1;
const CONDITIONAL: u8 = 2;
const UNARY: u8 = 13;
const POSTFIX: u8 = 14;

const PHRASE_WIDTH: usize = 60;
/// A phrase shows what is nested no deeper than this, so that its cost is bounded too.
const PHRASE_DEPTH: usize = 24;
/// Deeper nesting is indented no further, or the text would be quadratic in the depth.
const DEEPEST_INDENT: usize = 16;

/// The whole program, in lines.
pub(crate) fn program(code: &Code) -> String {
    let mut printer = Printer { code, out: String::new(), is_phrase: false, replacements: &[], indent: 0, depth: 0 };
    printer.term(code.program);
    printer.out
}

/// A term on one short line.
pub(crate) fn phrase(code: &Code, term: Id) -> String {
    context(code, term, &[])
}

/// Like [`phrase`], with some of the term's parts replaced by other text.
pub(crate) fn context(code: &Code, term: Id, replacements: &[(Id, String)]) -> String {
    let mut printer = Printer { code, out: String::new(), is_phrase: true, replacements, indent: 0, depth: 0 };
    printer.term(term);
    match printer.out.char_indices().nth(PHRASE_WIDTH) {
        Some(_) => printer.out.chars().take(PHRASE_WIDTH - 1).chain(['…']).collect(),
        None => printer.out,
    }
}

struct Printer<'a> {
    code: &'a Code,
    out: String,
    is_phrase: bool,
    replacements: &'a [(Id, String)],
    indent: usize,
    depth: usize,
}

impl<'a> Printer<'a> {
    fn text(&mut self, text: impl Display) -> &mut Self {
        self.out.push_str(&text.to_string());
        self
    }

    fn is_full(&self) -> bool {
        self.is_phrase && self.out.len() > PHRASE_WIDTH * '…'.len_utf8()
    }

    fn line(&mut self) -> &mut Self {
        if self.is_phrase {
            self.text(' ')
        } else {
            self.text(format!("\n{}", "    ".repeat(self.indent.min(DEEPEST_INDENT))))
        }
    }

    fn replacement(&self, id: Id) -> Option<&'a str> {
        self.replacements.iter().find(|(part, _)| *part == id).map(|(_, text)| text.as_str())
    }

    fn term(&mut self, id: Id) -> &mut Self {
        self.nested(id, Self::write)
    }

    fn nested(&mut self, id: Id, write: fn(&mut Self, Id)) -> &mut Self {
        match self.replacement(id) {
            Some(text) => self.text(text),
            None if self.is_full() || (self.is_phrase && self.depth == PHRASE_DEPTH) => self.text('…'),
            None => {
                self.depth += 1;
                deep(|| write(self, id));
                self.depth -= 1;
                self
            }
        }
    }

    /// An expression, in brackets if it binds less tightly than `least`.
    fn operand(&mut self, id: Id, least: u8) -> &mut Self {
        let needs_brackets = level(&self.code[id]) < least && self.replacement(id).is_none();
        if needs_brackets { self.text('(').term(id).text(')') } else { self.term(id) }
    }

    /// The lvalue whose address a term gives.
    fn lvalue(&mut self, target: Id, least: u8) -> &mut Self {
        let write: fn(&mut Self, Id) = |this, target| match this.code[target] {
            Term::VarAddr(x, _) => _ = this.text(x),
            Term::IdxAddr(a, i) => _ = this.operand(a, POSTFIX).text('[').term(i).text(']'),
            Term::PtrAddr(e) => _ = this.text('*').operand(e, UNARY),
            _ => unreachable!("a target gives an address"),
        };
        match self.code[target] {
            Term::PtrAddr(_) if least > UNARY => self.text('(').nested(target, write).text(')'),
            _ => self.nested(target, write),
        }
    }

    fn each<T>(&mut self, items: impl IntoIterator<Item = T>, mut write: impl FnMut(&mut Self, usize, T)) -> &mut Self {
        for (index, item) in items.into_iter().enumerate() {
            if self.is_full() {
                break;
            }
            write(self, index, item);
        }
        self
    }

    fn commas(&mut self, items: &[Id]) -> &mut Self {
        self.each(items, |this, index, &item| {
            _ = this.text(if index > 0 { ", " } else { "" }).operand(item, ASSIGNMENT)
        })
    }

    fn write(&mut self, id: Id) {
        let code = self.code;
        match code[id] {
            Term::Var(x, _) => self.text(x),
            Term::Cst(n) => self.text(n),
            Term::Str(k) => self.string(k),
            Term::Idx(a, i) => self.operand(a, POSTFIX).text('[').term(i).text(']'),
            Term::Ptr(e) => self.text('*').operand(e, UNARY),
            Term::VarAddr(..) | Term::IdxAddr(..) | Term::PtrAddr(_) => self.text('&').lvalue(id, UNARY),
            Term::Neg(e) => self.text('-').operand(e, POSTFIX),
            Term::Not(e) => self.text('~').operand(e, UNARY),
            Term::Binary(op, a, b) => {
                let (symbol, level) = op.symbol_and_level();
                self.operand(a, level).text(format_args!(" {symbol} ")).operand(b, level + 1)
            }
            Term::Set(op, a, e) => {
                let symbol = op.map_or("", |op| op.symbol_and_level().0);
                self.lvalue(a, UNARY).text(format_args!(" {symbol}= ")).operand(e, ASSIGNMENT)
            }
            Term::Bump(Bump::PostInc, a) => self.lvalue(a, POSTFIX).text("++"),
            Term::Bump(Bump::PostDec, a) => self.lvalue(a, POSTFIX).text("--"),
            Term::Bump(Bump::PreInc, a) => self.text("++").lvalue(a, UNARY),
            Term::Bump(Bump::PreDec, a) => self.text("--").lvalue(a, UNARY),
            Term::Tern(e, a, b) => self
                .operand(e, CONDITIONAL + 1)
                .text(" ? ")
                .operand(a, CONDITIONAL + 1)
                .text(" : ")
                .operand(b, CONDITIONAL),
            Term::Seq(ref items) if items.is_empty() && self.depth == 1 => self.text("()"),
            Term::Seq(ref items) => self.commas(items),
            Term::Call(ref call) => self.text(call.name).text('(').commas(&call.args).text(')'),
            Term::Assert(e, _) => self.text("assert(").operand(e, ASSIGNMENT).text(')'),
            Term::VaStart(a, _) => self.text("va_start(").lvalue(a, UNARY).text(')'),
            Term::VaArg(a) => self.text("va_arg(").lvalue(a, UNARY).text(')'),
            Term::Comparison => self.text("comparator(…)"),
            Term::Global(..) | Term::Fun(_) | Term::Program(_) => self.definition(id),
            _ => self.statement(id),
        };
    }

    fn string(&mut self, k: Word) -> &mut Self {
        let (literal, _) = self.code.literals.around(k).expect("a literal is never freed");
        let text = literal.bytes_from(0).take(literal.size - 1);
        let escape = |this: &mut Self, _, byte: u8| match byte {
            b'\n' | b'\t' | b'"' | b'\\' => _ = this.text(byte.escape_ascii()),
            b' '..=b'~' => this.out.push(byte.into()),
            _ => _ = this.text(format_args!("\\{byte:03o}")),
        };
        self.text('"').each(text, escape).text('"')
    }
}

fn level(term: &Term) -> u8 {
    match term {
        Term::Seq(_) => SEQUENCE,
        Term::Set(..) => ASSIGNMENT,
        Term::Tern(..) => CONDITIONAL,
        Term::Binary(op, ..) => op.symbol_and_level().1,
        Term::Cst(..0) | Term::Ptr(_) | Term::Neg(_) | Term::Not(_) | Term::Bump(Bump::PreInc | Bump::PreDec, _) => {
            UNARY
        }
        Term::VarAddr(..) | Term::IdxAddr(..) | Term::PtrAddr(_) => UNARY,
        _ => POSTFIX,
    }
}
