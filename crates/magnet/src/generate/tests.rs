use semlab_core::Outcome;
use semlab_portable::specimen::{Dice, Generator, Tree};

use super::GRAMMAR;
use crate::syntax::Expr;

#[test]
fn printing_and_then_parsing_gives_the_same_tree() {
    for index in 0..500 {
        let sort = if index % 4 == 0 { "Flawed" } else { "Program" };
        let text = GRAMMAR.expand(sort, 40, &mut Dice::new(0, index)).unwrap();
        let tree = Expr::parse(&text).unwrap_or_else(|| panic!("rejected: {text}"));
        assert_eq!(Expr::parse(&tree.print()), Some(tree), "{text}");
    }
}

#[test]
fn a_thousand_programs_end_soon_and_fire_every_rule() {
    let lang = crate::language();
    let generator = Generator::of(&lang).unwrap();
    let samples: Vec<_> = (0..1000).map(|index| generator.sample(&lang, 0, index).unwrap()).collect();
    assert!(samples.iter().all(|sample| sample.report.steps <= 10_000));
    // A flaw that causes no error would make more.
    assert_eq!(samples.iter().filter(|sample| sample.report.outcome == Outcome::Value).count(), 715);
    for (index, rule) in lang.rules().iter().enumerate() {
        assert!(samples.iter().any(|sample| sample.fired[index] > 0), "{} never fires", rule.name);
    }
}
