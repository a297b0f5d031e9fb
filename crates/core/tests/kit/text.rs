use semlab_core::state::Shared;
use semlab_core::text::{Layout, Pen, Show};
use semlab_core::{Name, nearest};

struct Tree(Option<(Shared<Tree>, Shared<Tree>)>);

impl Show for Tree {
    fn show<'a>(&'a self, pen: &mut Pen<'a>) {
        match &self.0 {
            Some((left, right)) => pen.text("(").part(&**left).part(&**right).text(")"),
            None => pen.text("."),
        };
    }
}

fn doubled(times: usize) -> Shared<Tree> {
    (0..times).fold(Shared::new(Tree(None)), |half, _| Shared::new(Tree(Some((half.clone(), half)))))
}

#[test]
fn parts_are_printed_in_order() {
    assert_eq!(doubled(2).printed().unwrap(), "((..)(..))");
}

#[test]
fn a_value_of_exponential_length_has_a_short_brief_form() {
    assert_eq!(doubled(200).brief(), format!("{}…", "(".repeat(59)));
}

#[test]
fn a_group_breaks_only_if_it_does_not_fit() {
    let call = |argument: &str| Layout::of(|out| _ = out.text("f").hang(|out| _ = out.text(argument)));
    assert_eq!(call("x"), "f x");
    assert_eq!(call(&"x".repeat(100)), format!("f\n  {}", "x".repeat(100)));
}

#[test]
fn only_a_close_name_is_suggested() {
    assert_eq!(nearest("lenght", ["width", "length"]), Some("length"));
    assert_eq!(nearest("x", ["y"]), None);
    assert_eq!(Name::new("left").nearest([Name::new("%left")]), None);
}
