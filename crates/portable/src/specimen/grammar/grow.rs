//! Growing a phrase from a grammar.

use super::{Binding, Grammar, Piece, Template, Type, Word, is_type_variable};
use crate::specimen::Dice;

/// Each phrase multiplies the weight of each template but the leaves by one of these, so that a few features meet often in it.
const EMPHASES: [usize; 6] = [1, 1, 2, 2, 4, 12];

/// The names in reach, the innermost last.
type Scope = Vec<(Word, Type)>;

impl Grammar {
    /// A phrase of `sort` made of about `size` templates. `None` if no template of the sort applies.
    pub fn expand(&self, sort: &str, size: usize, dice: &mut Dice) -> Option<String> {
        self.expand_with_flaw(sort, size, None, dice)
    }

    pub(in crate::specimen) fn expand_with_flaw(
        &self,
        sort: &str,
        size: usize,
        flaw: Option<u64>,
        dice: &mut Dice,
    ) -> Option<String> {
        let (sort, _) = self.sorts.get_key_value(sort)?;
        let emphasis = (0..self.template_count).map(|_| EMPHASES[dice.below(EMPHASES.len())]).collect();
        Grower { grammar: self, dice, emphasis, flaw }.phrase(sort, size, &Scope::new())
    }

    fn templates(&self, sort: Word) -> impl Iterator<Item = &Template> {
        let generic = self.sorts.get("T").filter(|_| self.types.contains(&sort));
        self.sorts.get(sort).into_iter().chain(generic).flatten()
    }

    /// Round after round of the templates of `sort`, in order. A template's weight is how many rounds it is in.
    fn in_turn(&self, sort: Word, turn: u64) -> Option<&Template> {
        let rounds = self.templates(sort).map(|template| template.weight).max()?;
        let round = |round| self.templates(sort).filter(move |template| template.weight > round);
        let turns: Vec<_> = (0..rounds).flat_map(round).collect();
        Some(turns[turn.checked_rem(turns.len() as u64)? as usize])
    }

    /// Whether a phrase of `sort` can be made larger at will.
    fn is_elastic(&self, sort: Word) -> bool {
        is_type_variable(sort) || self.templates(sort).any(|template| !template.is_leaf)
    }
}

struct Grower<'a> {
    grammar: &'a Grammar,
    dice: &'a mut Dice,
    emphasis: Vec<usize>,
    flaw: Option<u64>,
}

/// What the letters of one use of a template stand for: names for small letters, types for capitals.
struct Letters(Vec<(Word, Word)>);

impl Letters {
    fn get(&self, letter: Word) -> Option<Word> {
        self.0.iter().find(|(known, _)| *known == letter).map(|&(_, meaning)| meaning)
    }

    fn is_taken(&self, name: Word) -> bool {
        self.0.iter().any(|&(_, meaning)| meaning == name)
    }

    fn define(&mut self, letter: Word, meaning: Word) -> Word {
        self.0.push((letter, meaning));
        meaning
    }
}

impl<'a> Grower<'a> {
    fn phrase(&mut self, sort: Word, size: usize, scope: &Scope) -> Option<String> {
        if let Some(turn) = self.flaw.take_if(|_| sort == "Flaw") {
            return self.fill(self.grammar.in_turn(sort, turn)?, sort, size, scope);
        }
        let (mut preferred, mut others): (Vec<_>, Vec<_>) =
            self.grammar.templates(sort).partition(|template| template.is_leaf == (size == 0));
        while let Some(template) = self.draw(&mut preferred).or_else(|| self.draw(&mut others)) {
            if let Some(text) = self.fill(template, sort, size, scope) {
                return Some(text);
            }
        }
        None
    }

    /// Takes a template out of `templates`, by weight.
    fn draw(&mut self, templates: &mut Vec<&'a Template>) -> Option<&'a Template> {
        let weight =
            |template: &&Template| template.weight * if template.is_leaf { 1 } else { self.emphasis[template.number] };
        let lot = self.dice.below(templates.iter().map(weight).sum());
        let mut passed = 0;
        let drawn = templates.iter().position(|template| {
            passed += weight(template);
            lot < passed
        })?;
        Some(templates.swap_remove(drawn))
    }

    fn fill(&mut self, template: &Template, sort: Word, size: usize, scope: &Scope) -> Option<String> {
        let mut letters = Letters(vec![("T", sort)]);
        for premise in &template.premises {
            self.satisfy(premise, scope, &mut letters)?;
        }
        let mut shares = self.shares(template, size.saturating_sub(1));
        let mut text = String::new();
        for piece in &template.pieces {
            match piece {
                Piece::Text(plain) => text += plain,
                Piece::OneOf(words) => text += self.dice.pick(words)?,
                Piece::Name(key) => text += self.name(key, &mut letters)?,
                Piece::Hole(sort, bindings) => {
                    let size = if self.grammar.is_elastic(sort) { shares.pop()? } else { 0 };
                    let inner = self.extended(scope, bindings, &mut letters)?;
                    let sort = self.sort(sort, &mut letters)?;
                    text += &format!("({})", self.phrase(sort, size, &inner)?);
                }
            }
        }
        Some(text)
    }

    /// `size`, cut at random into a share for each hole that can use one.
    fn shares(&mut self, template: &Template, size: usize) -> Vec<usize> {
        let is_elastic = |piece: &&Piece| matches!(piece, Piece::Hole(sort, _) if self.grammar.is_elastic(sort));
        let holes = template.pieces.iter().filter(is_elastic).count();
        let mut cuts: Vec<_> = (1..holes).map(|_| self.dice.below(size + 1)).chain([0, size]).collect();
        cuts.sort_unstable();
        cuts.windows(2).map(|cut| cut[1] - cut[0]).collect()
    }

    /// Finds a name in scope for `premise`. Inner names are likelier, so that what is bound gets used.
    fn satisfy(&mut self, premise: &Binding, scope: &Scope, letters: &mut Letters) -> Option<()> {
        let wanted = premise.ty?;
        let sort = if is_type_variable(wanted.sort) { letters.get(wanted.sort) } else { Some(wanted.sort) };
        let fits = |&&(name, ty): &&(Word, Type)| {
            let name_fits = if is_letter(premise.key) { !letters.is_taken(name) } else { name == premise.key };
            let sort_fits = sort.map_or_else(|| self.grammar.types.contains(&ty.sort), |sort| sort == ty.sort);
            name_fits && sort_fits && ty.is_jump == wanted.is_jump
        };
        let fitting: Vec<_> = scope.iter().filter(fits).collect();
        let &&(name, ty) = fitting.get(self.dice.below(fitting.len()).max(self.dice.below(fitting.len())))?;
        letters.define(premise.key, name);
        if sort.is_none() {
            letters.define(wanted.sort, ty.sort);
        }
        Some(())
    }

    fn extended(&mut self, scope: &Scope, bindings: &[Binding], letters: &mut Letters) -> Option<Scope> {
        let mut scope = scope.clone();
        for binding in bindings {
            let name = self.name(binding.key, letters)?;
            scope.retain(|&(other, _)| other != name);
            if let Some(ty) = binding.ty {
                scope.push((name, Type { sort: self.sort(ty.sort, letters)?, ..ty }));
            }
        }
        Some(scope)
    }

    fn name(&mut self, key: Word, letters: &mut Letters) -> Option<Word> {
        if !is_letter(key) {
            return Some(key);
        }
        letters.get(key).or_else(|| {
            let free: Vec<_> = self.grammar.names.iter().filter(|name| !letters.is_taken(name)).collect();
            Some(letters.define(key, self.dice.pick(&free)?))
        })
    }

    fn sort(&mut self, sort: Word, letters: &mut Letters) -> Option<Word> {
        if !is_type_variable(sort) {
            return Some(sort);
        }
        letters.get(sort).or_else(|| Some(letters.define(sort, self.dice.pick(&self.grammar.types)?)))
    }
}

fn is_letter(key: &str) -> bool {
    key.len() == 1
}
