//! Lists, tuples, dicts, and the arguments of calls, which may all have stars among their parts.

use ruff_python_ast as ast;
use semlab_core::{Name, name};

use super::Lowering;
use crate::syntax::{Expr, Var};
use crate::value::Value;

/// A longer display is built in pieces of this many parts, so that its temporaries are used again.
const PIECE: usize = 256;

/// One part of a dict display, or one keyword argument.
#[derive(Clone, Copy)]
enum Entry<'a> {
    Keyed(&'a ast::Expr, &'a ast::Expr),
    Named(&'a str, &'a ast::Expr),
    /// `**mapping`
    Spread(&'a ast::Expr),
}

fn is_plain(elements: &[ast::Expr]) -> bool {
    elements.len() <= PIECE && !elements.iter().any(ast::Expr::is_starred_expr)
}

impl<'a> Lowering<'a> {
    pub(super) fn list(&mut self, elements: &'a [ast::Expr]) -> Expr {
        if is_plain(elements) {
            return Expr::List(self.operands(elements).into());
        }
        let list = self.keep(Expr::List([].into()));
        let runs = elements.chunk_by(|a, b| !a.is_starred_expr() && !b.is_starred_expr());
        for piece in runs.flat_map(|run| run.chunks(PIECE)) {
            self.reusing_temporaries(|this| {
                let more = match piece {
                    [ast::Expr::Starred(starred)] => this.operand(&starred.value),
                    _ => this.listed(piece),
                };
                let call = this.library(name!("*extend"), &[list, more]);
                this.discard(call);
            });
        }
        Expr::Variable(list)
    }

    pub(super) fn tuple(&mut self, elements: &'a [ast::Expr]) -> Expr {
        if is_plain(elements) {
            return Expr::Tuple(self.operands(elements).into());
        }
        let list = self.listed(elements);
        self.library(name!("*tuple"), &[list])
    }

    pub(super) fn dict(&mut self, dict: &'a ast::ExprDict) -> Expr {
        let entry = |item: &'a ast::DictItem| {
            item.key.as_ref().map_or(Entry::Spread(&item.value), |key| Entry::Keyed(key, &item.value))
        };
        self.entries(&dict.items.iter().map(entry).collect::<Vec<_>>(), name!("*add_entries"))
    }

    pub(super) fn call(&mut self, call: &'a ast::ExprCall) -> Expr {
        let ast::Arguments { args, keywords, .. } = &call.arguments;
        if keywords.is_empty() && is_plain(args) {
            let operands = self.operands([&*call.func].into_iter().chain(args));
            return Expr::Call(operands[0], operands[1..].into());
        }
        let (f, positional) = (self.lasting(&call.func), self.listed(args));
        let entry = |keyword: &'a ast::Keyword| match &keyword.arg {
            Some(name) => Entry::Named(name, &keyword.value),
            None => Entry::Spread(&keyword.value),
        };
        let named = match keywords.iter().map(entry).collect::<Vec<_>>().as_slice() {
            [] => Expr::Literal(Value::None),
            entries => self.entries(entries, name!("*add_keywords")),
        };
        let named = self.settle(named);
        self.library(name!("*apply"), &[f, positional, named])
    }

    fn listed(&mut self, elements: &'a [ast::Expr]) -> Var {
        let list = self.list(elements);
        self.settle(list)
    }

    /// A temporary for `value`, which if it is a variable is a temporary already.
    pub(super) fn settle(&mut self, value: Expr) -> Var {
        match value {
            Expr::Variable(temporary) => temporary,
            _ => self.keep(value),
        }
    }

    /// A dict of `entries`. The library's function `merge` adds each later piece to the first.
    fn entries(&mut self, entries: &[Entry<'a>], merge: Name) -> Expr {
        let is_spread = |entry: &Entry<'_>| matches!(entry, Entry::Spread(_));
        let (first, rest) = entries.split_at(entries.iter().take(PIECE).take_while(|entry| !is_spread(entry)).count());
        let first = self.pairs(first);
        if rest.is_empty() {
            return first;
        }
        let dict = self.keep(first);
        for piece in rest.chunk_by(|a, b| !is_spread(a) && !is_spread(b)).flat_map(|run| run.chunks(PIECE)) {
            self.reusing_temporaries(|this| {
                let more = match *piece {
                    [Entry::Spread(mapping)] => this.operand(mapping),
                    _ => {
                        let pairs = this.pairs(piece);
                        this.keep(pairs)
                    }
                };
                let call = this.library(merge, &[dict, more]);
                this.discard(call);
            });
        }
        Expr::Variable(dict)
    }

    fn pairs(&mut self, entries: &[Entry<'a>]) -> Expr {
        let mut operands = Vec::new();
        for entry in entries {
            match *entry {
                Entry::Keyed(key, value) => operands.extend([self.lasting(key), self.lasting(value)]),
                Entry::Named(name, value) => operands.extend([self.text(name), self.lasting(value)]),
                Entry::Spread(_) => unreachable!("a spread is a piece of its own"),
            }
        }
        self.library(name!("*dict"), &operands)
    }
}
