//! Interpreters as a student might write them, each with mistakes that can be switched on by name.
//!
//! They share no code with semlab's parsers or machines.

mod magnet;
mod tokens;
pub mod xfiber;

use std::io::BufRead;
use std::process::ExitCode;
use std::sync::OnceLock;

use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::Zero;
use serde_json::{Value, json};

/// A mistake's name, the rules that it breaks, and what it is. One in the parser breaks no rule.
pub type Mistake = (&'static str, &'static [&'static str], &'static str);

pub const LANGUAGES: [(&str, &[Mistake]); 2] = [("magnet", magnet::MISTAKES), ("xfiber", xfiber::MISTAKES)];

static MISTAKE: OnceLock<String> = OnceLock::new();

/// `LANGUAGE MISTAKE,... FILE` runs a program, and `LANGUAGE MISTAKE,...` is a server.
pub fn main(args: &[String]) -> ExitCode {
    let interpret = if args[0] == "magnet" { magnet::interpret } else { xfiber::interpret };
    MISTAKE.set(args[1].clone()).unwrap();
    if let Some(file) = args.get(2) {
        let printed = interpret(&std::fs::read_to_string(file).unwrap()).map(|value| println!("{value}"));
        return printed.map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS);
    }
    for line in std::io::stdin().lock().lines() {
        let request: Value = serde_json::from_str(&line.unwrap()).unwrap();
        let value = interpret(request["source"].as_str().unwrap());
        println!("{}", value.map_or(json!({"error": "stuck"}), |value| json!({"value": value})));
    }
    ExitCode::SUCCESS
}

fn wrong(mistake: &str) -> bool {
    MISTAKE.get().is_some_and(|chosen| chosen.split(',').any(|name| name == mistake))
}

/// A mistake can send a program into an endless loop. This hangs as that would, but idly.
fn hang_if_endless(steps: usize) {
    if steps > 50_000 {
        loop {
            std::thread::park();
        }
    }
}

fn arithmetic(op: &str, a: &BigInt, b: &BigInt) -> Option<BigInt> {
    Some(match op {
        "+" if wrong("add-64-bits") => {
            i64::try_from(a).ok().zip(b.try_into().ok()).map_or(a + b, |(a, b)| a.wrapping_add(b).into())
        }
        "+" => a + b,
        "*" if wrong("multiply-32-bits") => {
            i32::try_from(a).ok().zip(b.try_into().ok()).map_or(a * b, |(a, b)| a.wrapping_mul(b).into())
        }
        "*" => a * b,
        "%" if b.is_zero() && wrong("remainder-by-zero") => a.clone(),
        _ if b.is_zero() => return None,
        "/" if wrong("floor-division") => a.div_floor(b),
        "/" => a / b,
        _ if wrong("floor-remainder") => a.mod_floor(b),
        _ => a % b,
    })
}
