//! Smaller variants of a tree.
//!
//! Nothing here knows which forms bind names. A variant that breaks a binding fails when it is run by the
//! rules, which costs far less than asking the implementation under test.

use semlab_core::syntax::Node;

use super::{Grown, MAX_STEPS, Tree, children, edited, parts, replaced, replaced_at, tokens};
use crate::specimen::generator::limits;

/// A tree of at most this many parts gets the costlier reductions too.
const SMALL: usize = 48;
/// The longest run of tokens that is cut out at once.
const LONGEST_CUT: usize = 4;

impl<T: Tree> Grown<T> {
    /// The variants that differ at `place`. After the parts of the tree comes one more place, for its text.
    pub(super) fn reductions(&self, place: usize) -> Option<Vec<Node<T>>> {
        let all = parts(&self.root);
        let is_small = all.len() <= SMALL;
        let Some(node) = all.get(place) else {
            return (place == all.len()).then(|| if is_small { self.respellings() } else { Vec::new() });
        };
        let atoms = T::ATOMS.iter().take(if is_small { usize::MAX } else { 1 });
        let mut simpler: Vec<_> = atoms.filter_map(|atom| T::parse(atom)).collect();
        if is_small {
            simpler.extend(leaves(&self.root));
        }
        simpler.extend(descendants(node, if is_small || place == 0 { usize::MAX } else { 2 }));
        simpler.extend(self.lang.run(&node.print(), limits(MAX_STEPS)).value.and_then(|value| T::parse(&value)));
        simpler.extend(smaller_numbers(&node.print()).iter().filter_map(|number| T::parse(number)));
        simpler.extend(node.rewritten().into_iter().map(Node::from));
        simpler.extend(self.inlinings(node));
        let mut variants: Vec<_> = simpler.iter().map(|new| replaced_at(&self.root, place, new)).collect();
        if is_small {
            variants.extend(self.changes_throughout(node));
        }
        Some(variants)
    }

    /// One nearby part of `node` with another in place of a name: a `let` or a call, carried out.
    fn inlinings(&self, node: &Node<T>) -> Vec<Node<T>> {
        let near = descendants(node, 2);
        let mut inlinings = Vec::new();
        for body in near.iter().filter(|body| !children::<T>(body).is_empty()) {
            let inside = parts(body);
            let names = leaves(body).into_iter().filter(|leaf| self.grammar.is_name(&leaf.print()));
            for name in names.filter(|name| self.may_bind(node, name)) {
                let arguments = near.iter().filter(|argument| !inside.iter().any(|part| is_same(part, argument)));
                let arguments = arguments.filter(|argument| !parts(argument).iter().any(|part| is_same(part, body)));
                inlinings.extend(arguments.map(|argument| replaced(body, argument, &mut |part| *part == name)));
            }
        }
        inlinings
    }

    /// Whether `name` is written in `node` or in a child of it other than as an expression.
    fn may_bind(&self, node: &Node<T>, name: &Node<T>) -> bool {
        let (Some(blank), name) = (T::parse(T::ATOMS[0]), name.print()) else { return false };
        children::<T>(node).iter().chain([node]).filter(|form| !children::<T>(form).is_empty()).any(|form| {
            let outline = form.map(&mut |_| blank.clone()).print();
            tokens(&outline).into_iter().any(|token| outline[token] == name)
        })
    }

    /// The same reduction wherever `node` occurs, for a fault that needs two parts to be equal.
    fn changes_throughout(&self, node: &Node<T>) -> Vec<Node<T>> {
        if parts(&self.root).iter().filter(|part| *part == node).count() < 2 {
            return Vec::new();
        }
        let simpler = T::ATOMS.iter().filter_map(|atom| T::parse(atom)).chain(children::<T>(node));
        simpler.map(|new| replaced(&self.root, &new, &mut |part| part == node)).collect()
    }

    /// What is not a subexpression (a parameter, an argument, an operator) cut out or made simpler.
    fn respellings(&self) -> Vec<Node<T>> {
        let text = self.root.print();
        let tokens = tokens(&text);
        let cuts = (1..=LONGEST_CUT).rev().flat_map(|length| tokens.windows(length));
        let mut variants: Vec<_> =
            cuts.filter_map(|cut| edited(&text, cut[0].start..cut[cut.len() - 1].end, "")).collect();
        for token in &tokens {
            let word = &text[token.clone()];
            let mut shorter = self.grammar.alternatives(word);
            shorter.retain(|other| other.len() < word.len());
            shorter.sort_unstable();
            shorter.dedup();
            variants.extend(shorter.into_iter().filter_map(|other| edited(&text, token.clone(), other)));
            if word.len() > 1 && self.grammar.is_name(word) {
                variants.extend(renamed(&text, word));
            }
        }
        variants
    }
}

/// The program `text` with a letter that it does not use in place of `name`.
fn renamed<T: Tree>(text: &str, name: &str) -> Option<Node<T>> {
    let words: Vec<_> = tokens(text).into_iter().map(|token| &text[token]).collect();
    let letter = ["x", "y", "z", "w", "p", "q"].into_iter().find(|letter| !words.contains(letter))?;
    T::parse(&words.iter().map(|&word| if word == name { letter } else { word }).collect::<Vec<_>>().join(" "))
}

/// What lies at most `depth` levels inside `node`, the smallest first.
fn descendants<T: Tree>(node: &Node<T>, depth: usize) -> Vec<Node<T>> {
    let levels = std::iter::successors(Some(children::<T>(node)), |level| {
        Some(level.iter().flat_map(|part| children::<T>(part)).collect())
    });
    let mut descendants: Vec<_> = levels.take_while(|level| !level.is_empty()).take(depth).flatten().collect();
    descendants.sort_by_cached_key(|part| parts(part).len());
    descendants
}

fn leaves<T: Tree>(node: &Node<T>) -> Vec<Node<T>> {
    let mut leaves = Vec::new();
    for part in parts(node) {
        if children::<T>(&part).is_empty() && !leaves.contains(&part) {
            leaves.push(part);
        }
    }
    leaves
}

/// If `text` is a number of several digits: its first half, and all but its last digit.
fn smaller_numbers(text: &str) -> Vec<&str> {
    let is_long_number = text.len() > 1 && text.bytes().all(|byte| byte.is_ascii_digit());
    if is_long_number { vec![&text[..text.len() / 2], &text[..text.len() - 1]] } else { Vec::new() }
}

fn is_same<T: Tree>(a: &Node<T>, b: &Node<T>) -> bool {
    std::ptr::eq::<T>(&**a, &**b)
}
