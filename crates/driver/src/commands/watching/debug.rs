//! `semlab debug`

use std::fs::File;
use std::io::{self, IsTerminal, Read};
use std::path::{Path, PathBuf};

use semlab_core::{Input, Io, Program};
use semlab_views::debugger::{self, Breakpoint, Settings};

use super::where_rules_are_listed;
use crate::failure::{Failure, Status};
use crate::options::RunOptions;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab debug prog.xf
  semlab debug prog.magnet --break 12 --break IYield
  semlab debug sudoku.c --input puzzle.txt

The arrow keys step forward and back, ? lists the other keys, and q quits.";

const MOST_INPUT_MIB: u64 = 64;

/// Step forward and back through a run, in the terminal
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("timeout", |timeout| timeout.hide(true)))]
pub(crate) struct Options {
    /// Give the program FILE as its standard input
    #[arg(long, alias = "stdin", value_name = "FILE")]
    input: Option<PathBuf>,

    /// Set a breakpoint on a line or a rule; may be repeated
    #[arg(short, long = "break", value_name = "LINE|RULE")]
    breakpoint: Vec<String>,

    /// Step through the language's own library too
    #[arg(long, alias = "prelude")]
    library: bool,

    #[command(flatten)]
    run: RunOptions,
}

impl Options {
    pub(super) fn run(self, workbench: &Workbench) -> Status {
        if self.run.limits.timeout.is_some() {
            return Err(Failure::usage("debug has no time limit", "Ctrl-C interrupts a long run"));
        }
        let program = match self.run.program.load(workbench)? {
            Ok(program) => program,
            Err(rejection) => return Ok(console::conclude(&rejection)),
        };
        let settings = self.settings(&program)?;
        if !io::stdout().is_terminal() || std::env::var_os("TERM").is_some_and(|terminal| terminal == "dumb") {
            return Err(no_terminal("debug needs a terminal".into()));
        }
        let run = self.run.start(&program, Io::captured(self.input()?), None);
        debugger::debug(run, &settings).map_err(|cause| no_terminal(format!("cannot use the terminal: {cause}")))?;
        Ok(0)
    }

    fn settings(&self, program: &Program) -> Result<Settings, Failure> {
        let help = || format!("--break takes a line's number or a rule; {}", where_rules_are_listed(program.lang()));
        let parse = |text: &String| Breakpoint::parse(text, program).map_err(|problem| Failure::usage(problem, help()));
        let breakpoints = self.breakpoint.iter().map(parse).collect::<Result<_, _>>()?;
        Ok(Settings { breakpoints, library: self.library, color: console::colored(&io::stdout()) })
    }

    /// The keyboard belongs to the debugger, so the program's input is read beforehand.
    fn input(&self) -> Result<Input, Failure> {
        match &self.input {
            Some(path) => File::open(path).and_then(read_whole).map_err(Failure::file("read", path)),
            None if io::stdin().is_terminal() => Ok(Input::default()),
            None => read_whole(io::stdin()).map_err(Failure::file("read", Path::new("standard input"))),
        }
    }
}

fn read_whole(reader: impl Read) -> io::Result<Input> {
    let mut bytes = Vec::new();
    match reader.take((MOST_INPUT_MIB << 20) + 1).read_to_end(&mut bytes)? as u64 > MOST_INPUT_MIB << 20 {
        true => Err(io::Error::other(format!("it is larger than the limit of {MOST_INPUT_MIB} MiB"))),
        false => Ok(Input::bytes(bytes)),
    }
}

fn no_terminal(message: String) -> Failure {
    Failure::usage(message, "`semlab trace` prints the same steps, and with --format html makes a page of them")
}
