//! A child process that cannot make us wait for ever, or fill our memory.

use std::io::{Read, Write};
use std::process::{Command, ExitStatus, Stdio};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::thread;
use std::time::{Duration, Instant};

use super::group::Group;
use crate::outside::Trouble;

/// More output than this for one program, on both streams together, is a flood.
const MOST_BYTES: usize = 16 << 20;
/// How much of standard error is kept, and how many of its lines are shown.
const KEPT_COMPLAINT: usize = 8 << 10;
const SHOWN_LINES: usize = 6;
/// How often a silent process is checked for having ended, while its streams are open and once they are closed.
const POLL: Duration = Duration::from_millis(20);
const FAST_POLL: Duration = Duration::from_micros(100);

/// Why a process gave no answer.
pub(super) enum Silence {
    Hang,
    Flood,
}

enum Chunk {
    Stdout(Vec<u8>),
    Stderr(Vec<u8>),
}

/// Dropping it stops the process and its children.
pub(super) struct Process {
    group: Group,
    input: Option<Sender<String>>,
    output: Receiver<Chunk>,
    stdout: Vec<u8>,
    stderr: Vec<u8>,
}

impl Process {
    /// `words` is not empty.
    pub(super) fn start(words: &[String]) -> Result<Self, Trouble> {
        let mut command = Command::new(&words[0]);
        command.args(&words[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut group = Group::start(&mut command).map_err(|cause| Trouble::CannotStart(words[0].clone(), cause))?;
        let (sender, output) = mpsc::sync_channel(16);
        forward(group.leader.stdout.take(), Chunk::Stdout, sender.clone());
        forward(group.leader.stderr.take(), Chunk::Stderr, sender);
        // A process that does not read would block a write.
        let (input, texts) = mpsc::channel::<String>();
        if let Some(mut stdin) = group.leader.stdin.take() {
            thread::spawn(move || texts.iter().try_for_each(|text| stdin.write_all(text.as_bytes())));
        }
        Ok(Self { group, input: Some(input), output, stdout: Vec::new(), stderr: Vec::new() })
    }

    /// A process that has closed its input is judged by its output alone.
    pub(super) fn send(&mut self, text: String) {
        self.stderr.clear();
        if let Some(input) = &self.input {
            let _ = input.send(text);
        }
    }

    pub(super) fn close_input(&mut self) {
        self.input = None;
    }

    /// How the process ends, and its standard output.
    pub(super) fn read_to_end(&mut self, timeout: Duration) -> Result<(ExitStatus, String), Silence> {
        let mut wait = Wait::new(timeout);
        loop {
            if let Some(status) = self.listen(&mut wait)? {
                return Ok((status, String::from_utf8_lossy(&self.stdout).into()));
            }
        }
    }

    /// The next line that is not blank; or how the process ended without one.
    pub(super) fn read_line(&mut self, timeout: Duration) -> Result<Result<String, ExitStatus>, Silence> {
        let mut wait = Wait::new(timeout);
        let mut searched = 0;
        loop {
            let start = self.stdout.len() - self.stdout.trim_ascii_start().len();
            searched = searched.max(start);
            if let Some(length) = self.stdout[searched..].iter().position(|&byte| byte == b'\n') {
                let line: Vec<_> = self.stdout.drain(..=searched + length).collect();
                return Ok(Ok(String::from_utf8_lossy(line.trim_ascii()).into()));
            }
            searched = self.stdout.len();
            if let Some(status) = self.listen(&mut wait)? {
                return Ok(Err(status));
            }
        }
    }

    /// The end of what the process wrote to standard error since it was last sent something.
    pub(super) fn complaint(&self) -> String {
        let text = String::from_utf8_lossy(&self.stderr);
        let lines: Vec<_> = text.trim().lines().collect();
        match lines.len() > SHOWN_LINES {
            // Java puts the message before the stack trace, and Python after it.
            true => [&lines[..SHOWN_LINES / 2], &["…"], &lines[lines.len() - SHOWN_LINES / 2..]].concat().join("\n"),
            false => lines.join("\n"),
        }
    }

    /// Waits a moment for more output. Gives the exit status once the process has ended and all is read.
    fn listen(&mut self, wait: &mut Wait) -> Result<Option<ExitStatus>, Silence> {
        match self.output.recv_timeout(POLL) {
            Ok(Chunk::Stdout(bytes)) => {
                wait.bytes += bytes.len();
                self.stdout.extend(bytes);
            }
            Ok(Chunk::Stderr(bytes)) => {
                wait.bytes += bytes.len();
                self.stderr.extend(bytes);
                self.stderr.drain(..self.stderr.len().saturating_sub(KEPT_COMPLAINT));
            }
            Err(RecvTimeoutError::Disconnected) => match self.group.status() {
                Some(status) => return Ok(Some(status)),
                None => thread::sleep(FAST_POLL),
            },
            // Seeing the process ended stops its children, and so closes the streams that they hold.
            Err(RecvTimeoutError::Timeout) => _ = self.group.status(),
        }
        if wait.bytes > MOST_BYTES {
            return Err(Silence::Flood);
        }
        if wait.started.elapsed() < wait.timeout {
            Ok(None)
        } else {
            self.group.status().map(Some).ok_or(Silence::Hang)
        }
    }
}

/// What has been spent on waiting for one answer.
struct Wait {
    started: Instant,
    timeout: Duration,
    bytes: usize,
}

impl Wait {
    fn new(timeout: Duration) -> Self {
        Self { started: Instant::now(), timeout, bytes: 0 }
    }
}

fn forward(stream: Option<impl Read + Send + 'static>, chunk: fn(Vec<u8>) -> Chunk, sender: SyncSender<Chunk>) {
    let Some(mut stream) = stream else { return };
    thread::spawn(move || {
        let mut buffer = vec![0; 64 << 10];
        while let Ok(length @ 1..) = stream.read(&mut buffer) {
            if sender.send(chunk(buffer[..length].into())).is_err() {
                break;
            }
        }
    });
}
