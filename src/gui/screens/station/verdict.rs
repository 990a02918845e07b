//! The result of "Check the station".

use std::path::Path;

use crate::authoring::check::{CheckReport, Counterexample};
use crate::storage::save_new;
use crate::text::tr;

/// The result of a check, in words.
pub struct CheckVerdict {
    pub text: String,
    /// Whether the check found no problem.
    pub is_clean: bool,
}

impl CheckVerdict {
    /// If the check saw a danger, this also saves the script that shows it in the folder `exports`.
    pub fn of(report: &CheckReport, exports: Option<&Path>) -> Self {
        let mut lines: Vec<String> = report.problems.iter().map(ToString::to_string).collect();
        if let Some(Counterexample { danger, script }) = &report.violation {
            lines.push(tr!("station_screen-check-danger", danger));
            lines.extend(exports.map(|folder| match save_new(folder, "violation", script) {
                Ok(path) => tr!("station_screen-check-script", path),
                Err(error) => error.to_string(),
            }));
        }
        lines.extend(report.is_clean().then(|| tr!("station_screen-check-clean")));
        lines.extend(report.tried.clone());
        Self { text: lines.join("\n"), is_clean: report.is_clean() }
    }
}
