//! The command line. Each command is a file in the folder of its group.

mod about;
mod comparing;
mod running;
mod testing;
mod watching;

use std::ffi::OsString;

use clap::Parser;
use semlab_core::text::visible;

use crate::failure::Failure;
use crate::{Workbench, console};

const EXAMPLES: &str = "\
Examples:
  semlab run prog.xf                          run a program; its extension tells the language
  semlab trace --lang magnet -e '1 + 2 * 3'   see every rule that fires
  semlab rules xfiber IThrow                  look a rule up
  semlab test corpus --coverage               run programs against their expected results

Exit status:
  0  success
  1  a run-time error, a failed test or a disagreement
  2  wrong usage or an unreadable file
  3  the program was rejected before running
  4  a limit was reached";

/// A semantics workbench: runs languages by their published rules, and shows each rule as it fires
#[derive(Parser)]
#[command(name = "semlab", version, after_help = EXAMPLES)]
enum Command {
    #[command(flatten)]
    Running(running::Command),
    #[command(flatten)]
    Watching(watching::Command),
    #[command(flatten)]
    Testing(testing::Command),
    #[command(flatten)]
    Comparing(comparing::Command),
    #[command(flatten)]
    About(about::Command),
}

pub(crate) fn run(workbench: &Workbench, args: impl Iterator<Item = OsString>) -> u8 {
    let status = match Command::try_parse_from(["semlab".into()].into_iter().chain(args)) {
        Ok(Command::Running(command)) => command.run(workbench),
        Ok(Command::Watching(command)) => command.run(workbench),
        Ok(Command::Testing(command)) => command.run(workbench),
        Ok(Command::Comparing(command)) => command.run(workbench),
        Ok(Command::About(command)) => command.run(workbench),
        Err(error) if error.use_stderr() => {
            // The usage is wrong even if nobody reads why.
            let _ = error.print();
            Ok(Failure::STATUS)
        }
        Err(help) => help.print().map(|()| 0).map_err(Failure::from),
    };
    status.unwrap_or_else(|failure| {
        if failure.is_closed_pipe() {
            return 0;
        }
        console::complain(&visible(&format!("Error: {failure}\n")));
        Failure::STATUS
    })
}
