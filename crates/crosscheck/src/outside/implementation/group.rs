//! A process together with its children.

use std::io;
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

/// What must go if semlab is interrupted. A group of its own does not get the terminal's Ctrl-C.
struct Leftovers {
    groups: Vec<u32>,
    folders: Vec<PathBuf>,
}

fn leftovers() -> MutexGuard<'static, Leftovers> {
    static LEFTOVERS: Mutex<Leftovers> = Mutex::new(Leftovers { groups: Vec::new(), folders: Vec::new() });
    static WATCH: Once = Once::new();
    WATCH.call_once(system::watch_signals);
    LEFTOVERS.lock().unwrap_or_else(PoisonError::into_inner)
}

pub(super) fn remove_on_signal(folder: &Path) {
    leftovers().folders.push(folder.into());
}

/// A process group. Dropping it stops all its processes.
pub(super) struct Group {
    pub(super) leader: Child,
    is_stopped: bool,
}

impl Group {
    pub(super) fn start(command: &mut Command) -> io::Result<Self> {
        let mut leftovers = leftovers();
        let leader = system::in_new_group(command).spawn()?;
        leftovers.groups.push(leader.id());
        Ok(Self { leader, is_stopped: false })
    }

    /// How the leader ended, if it has. The rest of the group is then stopped.
    pub(super) fn status(&mut self) -> Option<ExitStatus> {
        let status = self.leader.try_wait().ok()??;
        self.stop();
        Some(status)
    }

    fn stop(&mut self) {
        if !std::mem::replace(&mut self.is_stopped, true) {
            system::kill_group(self.leader.id());
            leftovers().groups.retain(|&group| group != self.leader.id());
        }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        self.stop();
        let _ = self.leader.kill();
        let _ = self.leader.wait();
    }
}

#[cfg(unix)]
mod system {
    use std::os::unix::process::CommandExt;
    use std::process::Command;

    use rustix::process::{Pid, Signal, kill_process, kill_process_group};
    use signal_hook::consts::{SIGINT, SIGTERM};

    pub(super) fn in_new_group(command: &mut Command) -> &mut Command {
        command.process_group(0)
    }

    pub(super) fn kill_group(leader: u32) {
        if let Some(group) = leader.try_into().ok().and_then(Pid::from_raw) {
            let strays = descendants(leader);
            let _ = kill_process_group(group, Signal::KILL);
            strays.into_iter().for_each(|process| _ = kill_process(process, Signal::KILL));
        }
    }

    /// A child may have left the group, as those of `timeout` and `setsid` do. Only Linux lists children.
    fn descendants(leader: u32) -> Vec<Pid> {
        let (mut found, mut pending) = (Vec::new(), vec![leader.to_string()]);
        while let Some(parent) = pending.pop() {
            for thread in std::fs::read_dir(format!("/proc/{parent}/task")).into_iter().flatten().flatten() {
                let children = std::fs::read_to_string(thread.path().join("children")).unwrap_or_default();
                found.extend(children.split_whitespace().filter_map(|child| Pid::from_raw(child.parse().ok()?)));
                pending.extend(children.split_whitespace().map(String::from));
            }
        }
        found
    }

    pub(super) fn watch_signals() {
        let Ok(mut signals) = signal_hook::iterator::Signals::new([SIGINT, SIGTERM]) else { return };
        std::thread::spawn(move || {
            for signal in &mut signals {
                // The lock is held to the end, so that nothing more is started.
                let leftovers = super::leftovers();
                leftovers.groups.iter().copied().for_each(kill_group);
                leftovers.folders.iter().for_each(|folder| _ = std::fs::remove_dir_all(folder));
                let _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        });
    }
}

#[cfg(not(unix))]
mod system {
    use std::process::Command;

    pub(super) fn in_new_group(command: &mut Command) -> &mut Command {
        command
    }

    pub(super) fn kill_group(leader: u32) {
        let _ = Command::new("taskkill").args(["/F", "/T", "/PID", &leader.to_string()]).output();
    }

    /// The console sends its Ctrl-C to the children too.
    pub(super) fn watch_signals() {}
}
