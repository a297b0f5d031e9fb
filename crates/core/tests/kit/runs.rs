//! Runs of a machine that copies its input to its output, keeping each byte in a cell that refers to itself.

use semlab_core::state::{Addr, Mark, Marker, Need, Store};
use semlab_core::text::View;
use semlab_core::{Diagnostic, Findings, Halt, Input, Io, Lang, Language, Limits, Machine, Outcome, Run, Source, Span};

semlab_core::rules! {
    "Copying" {
        Copy: "b, input | output" => "input | output, b";
    }
}

#[derive(Clone)]
struct Cell(u8, Option<Addr>);

impl Mark for Cell {
    fn mark<'a>(&'a self, marker: &mut Marker<'a>) {
        self.1.mark(marker);
    }
}

#[derive(Clone, Default)]
struct Echo {
    store: Store<Cell>,
    first: Option<Addr>,
    highest: usize,
}

impl Machine for Echo {
    type Rule = Rule;

    fn step(&mut self, io: &mut Io) -> Result<Rule, Halt> {
        let summary = || format!("{:?} {}", self.first.map(|first| char::from(self.store[first].0)), self.highest);
        let byte = io.read_byte()?.ok_or_else(|| Halt::value(summary()))?;
        let cell = self.store.alloc(Cell(byte, None));
        self.store[cell].1 = Some(cell);
        self.first.get_or_insert(cell);
        self.highest = self.highest.max(cell.index());
        io.print([byte])?;
        Ok(Rule::Copy)
    }

    fn view(&self, _: &mut View) {}

    fn focus(&self) -> Option<Span> {
        None
    }

    fn reclaim(&mut self, need: Need) {
        self.store.reclaim(need, &[&self.first]);
    }
}

impl Language for Echo {
    type Program = ();
    type Machine = Self;

    fn load(_: &Source, _: &mut Findings) -> Result<(), Diagnostic> {
        Ok(())
    }

    fn start((): &(), _: &[String]) -> Self {
        Self::default()
    }
}

fn echo(input: &str, limits: Limits) -> Run {
    let program = Lang::new::<Echo>("echo", &[]).load(&Source::new("p", "")).unwrap();
    program.start(&[], Io::captured(Input::bytes(input)), limits)
}

#[test]
fn an_earlier_clone_has_less_output_and_writes_nothing_twice() {
    let mut run = echo("abcd", Limits::new());
    run.advance(2);
    let mut earlier = run.clone();
    assert_eq!(run.finish().stdout, b"abcd");
    assert_eq!(earlier.io().stdout_from(0), b"ab");
    assert_eq!(earlier.finish().stdout, b"abcd");
}

#[test]
fn a_run_of_exactly_the_limit_fits_and_the_next_step_leaves_no_trace() {
    assert_eq!(echo("abc", Limits::new().with_steps(3)).finish().outcome, Outcome::Value);
    let cut = echo("abc", Limits::new().with_steps(2)).finish();
    assert_eq!((cut.outcome, cut.steps, cut.stdout.as_slice()), (Outcome::Limit, 2, &b"ab"[..]));
}

#[test]
fn unreachable_cycles_are_reclaimed_and_reachable_cells_are_kept() {
    let value = echo(&format!("a{}", "b".repeat(200_000)), Limits::new()).finish().value.unwrap();
    let (first, highest) = value.split_once(' ').unwrap();
    assert_eq!(first, "Some('a')");
    assert!(highest.parse::<usize>().unwrap() < 20_000, "{highest}");
}

#[test]
fn addresses_do_not_depend_on_how_a_run_is_divided() {
    let input = "x".repeat(50_000);
    let mut stepped = echo(&input, Limits::new());
    while !stepped.has_ended() {
        stepped.advance(7);
    }
    assert_eq!(stepped.finish().value, echo(&input, Limits::new()).finish().value);
}
