//! Specimens that are syntax trees.

mod nearby;
mod smaller;

use std::ops::Range;
use std::sync::{Arc, LazyLock};

use semlab_core::Lang;
use semlab_core::syntax::Node;

use super::{Case, Dice, Generator, Grammar, Specimen};

/// A generated program ends within this many steps.
const MAX_STEPS: u64 = 10_000;
/// About how many templates make a program. One with a flaw tests little but the flaw, so it is smaller.
const SIZES: Range<usize> = 12..60;
const FLAWED_SIZES: Range<usize> = 1..8;

/// The expressions of a language in which any expression is a program.
pub trait Tree: Clone + PartialEq + 'static {
    /// The simplest expressions. The first is the program that any implementation should get right.
    const ATOMS: &'static [&'static str];

    /// Reads a program without desugaring it.
    fn parse(text: &str) -> Option<Node<Self>>;

    /// The text that [`parse`](Self::parse) reads as this tree.
    fn print(&self) -> String;

    /// The same form, with `change` applied to each subexpression from left to right.
    fn map(&self, change: &mut dyn FnMut(&Node<Self>) -> Node<Self>) -> Self;

    /// Other ways to write this form that may lead to a shorter program.
    fn rewritten(&self) -> Vec<Self> {
        Vec::new()
    }

    /// See [`Specimen::cases`].
    fn cases(_program: &Node<Self>) -> Vec<Case> {
        Vec::new()
    }

    /// Whether this expression, or one inside it, passes `test`.
    fn contains(&self, test: &dyn Fn(&Self) -> bool) -> bool {
        test(self) || children(self).iter().any(|child| child.contains(test))
    }
}

impl Generator {
    /// A generator of the programs of `grammar`, as trees of type `T`. Each ends within 10,000 steps.
    pub fn from_grammar<T: Tree>(lang: &Lang, grammar: &'static LazyLock<Grammar>) -> Self {
        let lang = Arc::new(lang.clone());
        Self::new(T::ATOMS[0], MAX_STEPS, move |dice, plan| {
            let (sort, sizes) = if plan.flaw.is_some() { ("Flawed", FLAWED_SIZES) } else { ("Program", SIZES) };
            let size = sizes.start + dice.below(sizes.len());
            let root = T::parse(&grammar.expand_with_flaw(sort, size, plan.flaw, dice)?)?;
            Some(Box::new(Grown { root, grammar, lang: lang.clone() }))
        })
    }
}

struct Grown<T: Tree> {
    root: Node<T>,
    grammar: &'static Grammar,
    lang: Arc<Lang>,
}

impl<T: Tree> Specimen for Grown<T> {
    fn source(&self) -> String {
        self.root.print()
    }

    fn smaller(&self, place: usize) -> Option<Vec<Box<dyn Specimen>>> {
        Some(self.reductions(place)?.into_iter().map(|root| self.sibling(root)).collect())
    }

    fn nearby(&self, dice: &mut Dice) -> Option<Box<dyn Specimen>> {
        self.mutation(dice).map(|root| self.sibling(root))
    }

    fn cases(&self) -> Vec<Case> {
        T::cases(&self.root)
    }
}

impl<T: Tree> Grown<T> {
    fn sibling(&self, root: Node<T>) -> Box<dyn Specimen> {
        Box::new(Self { root, grammar: self.grammar, lang: self.lang.clone() })
    }
}

fn children<T: Tree>(node: &T) -> Vec<Node<T>> {
    let mut children = Vec::new();
    node.map(&mut |child| {
        children.push(child.clone());
        child.clone()
    });
    children
}

/// `node` and everything in it, outer parts first. A place is an index into this.
fn parts<T: Tree>(node: &Node<T>) -> Vec<Node<T>> {
    let (mut parts, mut pending) = (Vec::new(), vec![node.clone()]);
    while let Some(next) = pending.pop() {
        pending.extend(children::<T>(&next).into_iter().rev());
        parts.push(next);
    }
    parts
}

/// `node`, with `new` for each outermost part that `is_old`.
fn replaced<T: Tree>(node: &Node<T>, new: &Node<T>, is_old: &mut dyn FnMut(&Node<T>) -> bool) -> Node<T> {
    if is_old(node) { new.clone() } else { node.map(&mut |child| replaced(child, new, is_old)).into() }
}

fn replaced_at<T: Tree>(root: &Node<T>, place: usize, new: &Node<T>) -> Node<T> {
    let mut places = 0..;
    replaced(root, new, &mut |_| places.next() == Some(place))
}

/// Where the words, brackets and operators of `text` are.
fn tokens(text: &str) -> Vec<Range<usize>> {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let is_operator = |c: char| c.is_ascii_punctuation() && !"()[]{},;._".contains(c);
    let mut tokens: Vec<Range<usize>> = Vec::new();
    let mut previous = ' ';
    for (at, c) in text.char_indices() {
        let continues = (is_word(previous) && is_word(c)) || (is_operator(previous) && is_operator(c));
        match tokens.last_mut() {
            Some(token) if continues => token.end = at + c.len_utf8(),
            _ if c.is_whitespace() => {}
            _ => tokens.push(at..at + c.len_utf8()),
        }
        previous = c;
    }
    tokens
}

/// The tree for `text` with `new` in place of `old`, if that is a program.
fn edited<T: Tree>(text: &str, old: Range<usize>, new: &str) -> Option<Node<T>> {
    T::parse(&format!("{} {new} {}", &text[..old.start], &text[old.end..]))
}
