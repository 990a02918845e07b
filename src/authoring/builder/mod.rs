//! Makes a station from a few plain answers.

mod plan;
mod role;
mod sheet;
mod yard;

pub use plan::{
    GearNumbering, LONGEST_CALLED, LONGEST_CODE, LONGEST_NAME, Loop, MOST_LOOPS_A_SIDE, PlanTimer, ROAD_METRES, Side,
    StationPlan, TIMER_SECONDS, YardDesign,
};
pub(super) use role::{OuterLine, Road, RunningLine, end_name};
pub use sheet::{GearKind, PlannedGear};

use serde::Deserialize;

use super::station::StationDocument;
use crate::basics::source::{Cause, Source};
use crate::railway::station::Station;

impl StationPlan {
    /// The plan that a station file keeps. It is `None` if the builder did not make the file.
    pub fn of(source: &Source) -> Option<Self> {
        #[derive(Deserialize)]
        #[serde(rename = "Station")]
        struct Holder {
            plan: StationPlan,
        }
        source.parse::<Holder>().ok().map(|holder| holder.plan)
    }

    /// The drawing that the answers make, or the answer that is wrong.
    pub(super) fn lay_out(&self) -> Result<StationDocument, Cause> {
        self.check_shape()?;
        self.check_name_and_code()?;
        self.check_timers()?;
        yard::lay_out(self).into_document()
    }

    /// Builds the station, or says which answer is wrong.
    pub fn station(&self) -> Result<Station, Cause> {
        let text = StationDocument::of_plan(self)?.text();
        Station::load(&Source::new(&self.name, text)).map_err(|error| error.cause)
    }

    /// Everything in the station that has a number or name. The list is empty if the yard cannot be laid out.
    ///
    /// The gear is listed even when a bad name stops the station from being built, so that the name can be mended.
    pub fn gear(&self) -> Vec<PlannedGear> {
        self.check_shape().map(|()| yard::lay_out(self).gear).unwrap_or_default()
    }
}
