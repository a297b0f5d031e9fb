//! Random programs from typing rules read backwards.

mod grow;
mod read;

use std::collections::BTreeMap;

/// The programs of a language, as weighted templates that know the types of the names in scope.
///
/// ```
/// use semlab_portable::specimen::{Dice, Grammar};
///
/// let grammar = Grammar::new("
/// names x y z
/// types Int Bool
///
/// Int
///   2. ⟦0 1 2⟧
///   3. x:Int ⊢ $x
///   4  «Int» ⟦+ *⟧ «Int»
/// Bool
///   1. ⟦true false⟧
///   2  «Int» < «Int»
/// T
///   1  let $x = «U» in «T x:U»
/// ");
/// assert!(grammar.expand("Int", 10, &mut Dice::new(0, 0)).is_some());
/// ```
///
/// `names` lists the names that programs bind, and `types` the sorts that are types; a word listed twice is
/// twice as likely. Then come the sorts, each with its templates. A template begins with its weight. A dot
/// after the weight marks one that may be used when the program is large enough, so those must not lead
/// round in a circle. A line that begins with `#` is a comment.
///
/// | In a template | Stands for |
/// | --- | --- |
/// | `⟦a b c⟧` | one of the words |
/// | `$x` | a name; different letters are different names |
/// | `«Int»` | a phrase of the sort `Int`, in round brackets |
/// | `«Int x:Bool -y»` | the same, with `$x` in scope as a `Bool`, and `$y` out of reach |
/// | `«Int break:_»` | the same, with a word in scope: a key of several letters stands for itself |
/// | `x:Int y:Int ⊢` | at the start: use this only if two such names are in scope, and call them `$x` and `$y` |
/// | `T` | the type that is wanted; every type has the templates of the sort `T` |
/// | `U`, `V` | any type, the same throughout the template |
/// | `~T` | the type of a jump that takes a `T` |
///
/// [`Generator::from_grammar`](super::Generator::from_grammar) starts from the sort `Program`, or from
/// `Flawed` for a program that should end in an error. There, the templates of `Flaw` take turns, so
/// the likeliest oversights should come first. The templates of `Around`, with `□` for an expression,
/// are contexts that keep its value, and `Any` is any expression: those two vary a counterexample.
#[derive(Debug, Default)]
pub struct Grammar {
    names: Vec<Word>,
    types: Vec<Word>,
    sorts: BTreeMap<Word, Vec<Template>>,
    template_count: usize,
}

type Word = &'static str;

#[derive(Debug)]
struct Template {
    number: usize,
    weight: usize,
    is_leaf: bool,
    premises: Vec<Binding>,
    pieces: Vec<Piece>,
}

#[derive(Debug)]
enum Piece {
    Text(Word),
    OneOf(Vec<Word>),
    Name(Word),
    Hole(Word, Vec<Binding>),
}

/// `key:type`; or `-key`, which has no type.
#[derive(Clone, Copy, Debug)]
struct Binding {
    key: Word,
    ty: Option<Type>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
struct Type {
    sort: Word,
    is_jump: bool,
}

impl Grammar {
    pub(super) fn is_name(&self, word: &str) -> bool {
        self.names.contains(&word)
    }

    /// The words that some template offers in place of `word`.
    pub(super) fn alternatives(&self, word: &str) -> Vec<Word> {
        let choices = self.pieces().filter_map(|piece| match piece {
            Piece::OneOf(words) if words.contains(&word) => Some(words),
            _ => None,
        });
        choices.flatten().copied().filter(|other| *other != word).collect()
    }

    fn pieces(&self) -> impl Iterator<Item = &Piece> {
        self.sorts.values().flatten().flat_map(|template| &template.pieces)
    }
}

fn is_type_variable(sort: &str) -> bool {
    matches!(sort, "T" | "U" | "V")
}
