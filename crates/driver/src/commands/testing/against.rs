//! Which outside implementation to test.

use std::time::Duration;

use semlab_crosscheck::outside::{Implementation, Protocol, Trouble};

use crate::failure::Failure;

const DEFAULT_TIMEOUT: Duration = Duration::from_secs(5);

#[derive(clap::Args)]
#[group(id = "outside", multiple = false)]
pub(super) struct AgainstOptions {
    /// Start CMD for each program; {} stands for the program's file
    #[arg(long, value_name = "CMD")]
    against: Option<String>,

    /// Start CMD once, and exchange lines of JSON with it
    #[arg(long, value_name = "CMD")]
    against_server: Option<String>,
}

impl AgainstOptions {
    /// The implementation that was named, if one was.
    pub(super) fn implementation(&self, timeout: Option<Duration>) -> Result<Option<Implementation>, Failure> {
        let (protocol, command) = match (&self.against, &self.against_server) {
            (Some(command), _) => (Protocol::Command, command),
            (_, Some(command)) => (Protocol::Server, command),
            (None, None) => return Ok(None),
        };
        Ok(Some(Implementation::new(protocol, command, timeout.unwrap_or(DEFAULT_TIMEOUT))?))
    }
}

impl From<Trouble> for Failure {
    fn from(trouble: Trouble) -> Self {
        Self::usage(trouble.to_string(), trouble.help())
    }
}
