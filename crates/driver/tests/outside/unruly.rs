//! An X-FIBER implementation that misbehaves on any program with `vcc` in it.

use std::io::{BufRead, Write};
use std::process::{Command, ExitCode};
use std::time::Duration;

use serde_json::{Value, json};

use crate::student::xfiber::interpret;

/// `HABIT FILE` runs a program, and `HABIT` is a server.
pub fn main(args: &[String]) -> ExitCode {
    let habit = args[0].as_str();
    if let Some(path) = habit.strip_prefix("child=") {
        hold(path);
    }
    let answer = |source: &str| {
        if source.contains("vcc") {
            misbehave(habit);
        }
        interpret(source)
    };
    if let Some(file) = args.get(1) {
        let printed = answer(&std::fs::read_to_string(file).unwrap()).map(|value| print!("{value}\r\n"));
        return printed.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS);
    }
    for line in std::io::stdin().lock().lines() {
        let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let value = answer(request["source"].as_str().unwrap());
        println!("{}", value.map_or(json!({"error": "stuck"}), |value| json!({"stdout": value + "\n"})));
    }
    ExitCode::SUCCESS
}

fn misbehave(habit: &str) {
    let block = [b'x'; 1 << 16];
    match habit {
        "crash" => std::process::exit(70),
        "chatter" => println!("debug: entering vcc"),
        "flood" => while std::io::stdout().write_all(&block).is_ok() {},
        "flood-stderr" => while std::io::stderr().write_all(&block).is_ok() {},
        "hang" => std::thread::sleep(Duration::from_secs(60)),
        _ => {
            let path = habit.strip_prefix("parent=").unwrap();
            Command::new(std::env::current_exe().unwrap()).args(["unruly", &format!("child={path}")]).status().unwrap();
        }
    }
}

/// Keeps the file at `path` locked for as long as this process lives, which is a minute unless it is stopped.
fn hold(path: &str) -> ! {
    let file = std::fs::File::create(path).unwrap();
    file.lock().unwrap();
    std::thread::sleep(Duration::from_secs(60));
    std::process::exit(0)
}
