//! Variants of a tree that are about as large.

use semlab_core::syntax::Node;

use super::{Grown, Tree, edited, parts, replaced_at, tokens};
use crate::specimen::Dice;

impl<T: Tree> Grown<T> {
    /// The tree with one random change, unless the change drawn does not apply.
    pub(super) fn mutation(&self, dice: &mut Dice) -> Option<Node<T>> {
        let all = parts(&self.root);
        let place = dice.below(all.len());
        let new = match dice.below(8) {
            0 | 1 => return self.with_another_word(dice),
            2 => T::parse(dice.pick(T::ATOMS)?)?,
            3 => dice.pick(&all)?.clone(),
            4 => T::parse(&self.grammar.expand("Any", dice.below(3), dice)?)?,
            5 => dice.pick(&all[place].rewritten())?.clone().into(),
            _ => {
                let context = self.grammar.expand("Around", 0, dice)?;
                T::parse(&context.replace('□', &format!("({})", all[place].print())))?
            }
        };
        Some(replaced_at(&self.root, place, &new))
    }

    /// The tree with a word, such as an operator, replaced by one that the grammar offers in its place.
    fn with_another_word(&self, dice: &mut Dice) -> Option<Node<T>> {
        let text = self.root.print();
        let token = dice.pick(&tokens(&text))?.clone();
        let other = *dice.pick(&self.grammar.alternatives(&text[token.clone()]))?;
        edited(&text, token, other)
    }
}
