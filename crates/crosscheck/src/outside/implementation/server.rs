//! An implementation that is started once, and answers lines of JSON.

use std::time::Duration;

use serde::Serialize;
use serde_json::{Map, Value};

use super::Question;
use super::process::{Process, Silence};
use crate::outside::answer::tidied;
use crate::outside::{Answer, Trouble};

/// A server's first answer may take this many times the timeout, since it includes starting up.
const START_ALLOWANCE: u32 = 4;

pub(super) struct Server {
    words: Vec<String>,
    start_timeout: Duration,
    pub(super) warm_up: Option<String>,
    /// `None` before the first question, and after one that the server did not answer.
    process: Option<Process>,
}

#[derive(Default, Serialize)]
struct Request<'a> {
    source: &'a str,
    #[serde(skip_serializing_if = "str::is_empty")]
    stdin: &'a str,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    args: &'a [String],
}

impl Server {
    pub(super) fn new(words: Vec<String>, timeout: Duration) -> Self {
        Self { words, start_timeout: timeout.saturating_mul(START_ALLOWANCE), warm_up: None, process: None }
    }

    pub(super) fn prepare(&mut self) -> Result<(), Trouble> {
        if let Some(source) = self.warm_up.clone().filter(|_| self.process.is_none()) {
            self.exchange(&Request { source: &source, ..Request::default() }, self.start_timeout)?;
        }
        Ok(())
    }

    pub(super) fn ask(&mut self, question: &Question<'_>, timeout: Duration) -> Result<Answer, Trouble> {
        self.exchange(&Request { source: question.source, stdin: question.stdin, args: question.args }, timeout)
    }

    fn exchange(&mut self, request: &Request<'_>, timeout: Duration) -> Result<Answer, Trouble> {
        let (mut process, timeout) = match self.process.take() {
            Some(process) => (process, timeout),
            None => (Process::start(&self.words)?, self.start_timeout),
        };
        process.send(serde_json::to_string(request).expect("strings always serialise") + "\n");
        let answer = match process.read_line(timeout) {
            Ok(Ok(line)) => reply(&line).ok_or(Answer::Garbled(line)),
            Ok(Err(status)) => {
                Err(Answer::Crash(tidied(&format!("it ended without answering ({status})\n{}", process.complaint()))))
            }
            Err(Silence::Hang) => Err(Answer::Hang),
            Err(Silence::Flood) => Err(Answer::Flood),
        };
        // After anything but a proper reply, the next line might belong to this program.
        self.process = answer.is_ok().then_some(process);
        Ok(answer.unwrap_or_else(|failure| failure))
    }
}

fn reply(line: &str) -> Option<Answer> {
    let fields: Map<String, Value> = serde_json::from_str(line).ok()?;
    let text = |name: &str| match fields.get(name)? {
        Value::Null => None,
        Value::String(text) => Some(text.clone()),
        other => Some(other.to_string()),
    };
    let status = fields.get("exit").and_then(Value::as_u64).and_then(|status| status.try_into().ok());
    match (text("error"), text("stdout"), text("value")) {
        (Some(words), ..) => Some(Answer::Error(words)),
        (None, None, None) => None,
        (None, stdout, value) => Some(Answer::of(&stdout.unwrap_or_default(), value.as_deref(), status.unwrap_or(0))),
    }
}
