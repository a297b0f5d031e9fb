//! Which random programs.

use semlab_crosscheck::outside::Series;

use crate::Workbench;
use crate::failure::Failure;

#[derive(clap::Args)]
pub(super) struct SeriesOptions {
    /// The language of the programs
    #[arg(short, long)]
    lang: String,

    /// The same seed gives the same programs, on any machine
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
}

impl SeriesOptions {
    pub(super) fn series(&self, workbench: &Workbench) -> Result<Series, Failure> {
        Ok(Series::new(workbench.named(&self.lang)?, self.seed)?)
    }
}
