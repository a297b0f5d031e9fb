use std::collections::HashMap;

use proptest::prelude::*;
use semlab_core::Name;
use semlab_core::state::{Env, List, Shared, Stack};

#[derive(Clone, Debug)]
enum Action {
    Push(u8),
    Prepend(u8),
    Pop,
    PopMany(usize),
    Save,
    Restore,
}

fn action() -> impl Strategy<Value = Action> {
    prop_oneof![
        8 => any::<u8>().prop_map(Action::Push),
        8 => any::<u8>().prop_map(Action::Prepend),
        4 => Just(Action::Pop),
        1 => (0..80_usize).prop_map(Action::PopMany),
        1 => Just(Action::Save),
        1 => Just(Action::Restore),
    ]
}

proptest! {
    #![proptest_config(crate::seeded())]

    #[test]
    fn a_stack_behaves_like_a_vector_that_is_copied_when_saved(actions in prop::collection::vec(action(), 0..300)) {
        let (mut stack, mut model) = (Stack::new(), Vec::new());
        let mut saved = (List::new(), Vec::new());
        for action in actions {
            match action {
                Action::Push(n) => stack.push(*model.push_mut(n)),
                Action::Prepend(n) => {
                    stack.prepend([n, 1, 2]);
                    model.extend([2, 1, n]);
                }
                Action::Pop => prop_assert_eq!(stack.pop(), model.pop()),
                Action::PopMany(count) => {
                    let top = model.split_off(model.len().saturating_sub(count));
                    prop_assert_eq!(stack.pop_many(count).collect::<Vec<_>>(), top);
                }
                Action::Save => saved = (stack.save(), model.clone()),
                Action::Restore => {
                    stack.restore(saved.0.clone());
                    model.clone_from(&saved.1);
                }
            }
            prop_assert!(stack.iter().eq(model.iter().rev()));
            prop_assert_eq!((stack.len(), stack.peek(2)), (model.len(), model.iter().rev().nth(2)));
        }
    }

    #[test]
    fn every_earlier_environment_keeps_its_own_bindings(names in prop::collection::vec(0..60_u8, 0..150)) {
        let name = |n: u8| Name::new(&format!("x{n}"));
        let mut history = vec![(Env::new(), HashMap::new())];
        for (value, &n) in names.iter().enumerate() {
            let (env, mut model) = history[value].clone();
            model.insert(n, value);
            history.push((env.bind(name(n), value), model));
        }
        for (env, model) in history.iter().rev().step_by(7) {
            prop_assert!((0..60).all(|n| env.get(name(n)) == model.get(&n)));
            prop_assert_eq!(env.iter().count(), model.len());
        }
    }
}

#[test]
fn a_million_nested_values_are_all_dropped() {
    struct Nest(#[expect(dead_code)] Option<Shared<Nest>>, #[expect(dead_code)] std::rc::Rc<()>);
    let witness = std::rc::Rc::new(());
    let nest = (0..1_000_000).fold(None, |inner, _| Some(Shared::new(Nest(inner, witness.clone()))));
    drop(nest);
    assert_eq!(std::rc::Rc::strong_count(&witness), 1);
}
