//! The two ways to gain trust in a station: proving its interlocking, and working random trains through it.

use std::path::Path;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use eframe::egui::{self, RichText, Ui};

use super::verdict::CheckVerdict;
use crate::authoring::check;
use crate::authoring::proof::{ProofLimits, ProofVerdict, prove};
use crate::basics::progress::Progress;
use crate::basics::source::Source;
use crate::gui::shell::background_job::BackgroundJob;
use crate::gui::shell::navigation::{Destination, PracticeStart};
use crate::gui::shell::played_script::PlayedScript;
use crate::gui::shell::{AppContext, theme};
use crate::railway::station::Station;
use crate::text::tr;

/// Tells a proof to stop when it is dropped, so that none runs on for a yard that has changed or been closed.
#[derive(Default)]
struct ProofCanceller(Arc<AtomicBool>);

impl ProofCanceller {
    fn cancel(&self) {
        self.0.store(true, Ordering::Relaxed);
    }
}

impl Drop for ProofCanceller {
    fn drop(&mut self) {
        self.cancel();
    }
}

/// The proof and the check of the station as it is now, whether running or finished.
#[derive(Default)]
pub(super) struct Assurance {
    proving: BackgroundJob<ProofVerdict>,
    proof_progress: Arc<Progress>,
    canceller: ProofCanceller,
    proof: Option<ProofVerdict>,
    checking: BackgroundJob<CheckVerdict>,
    check_progress: Arc<Progress>,
    check: Option<CheckVerdict>,
    /// Whether a change to the station has taken a proof's verdict away.
    is_withdrawn: bool,
}

pub fn progress_bar(ui: &mut Ui, progress: &Progress, name: String) {
    ui.add(egui::ProgressBar::new(progress.count().fraction()).desired_width(200.0).show_percentage())
        .accessible_name(&name);
    ui.label(theme::quiet(name));
    ui.ctx().request_repaint_after(Duration::from_millis(250));
}

impl Assurance {
    /// Forgets all that was known, because the station has changed.
    pub fn withdraw(&mut self) {
        let is_withdrawn = self.is_withdrawn || self.proof.is_some() || self.proving.is_running();
        *self = Self { is_withdrawn, ..Self::default() };
    }

    /// Returns the screen that plays a counter-example, if the user asks to watch it.
    pub fn show_proof(&mut self, ui: &mut Ui, station: &Arc<Station>) -> Option<Destination> {
        self.proof = self.proving.finished().or(self.proof.take());
        ui.horizontal_wrapped(|ui| {
            if self.proving.is_running() {
                if ui.button(tr!("station_screen-cancel-proof")).clicked() {
                    self.canceller.cancel();
                }
                progress_bar(ui, &self.proof_progress, tr!("station_screen-proving"));
            } else if theme::main_button(ui, &tr!("station_screen-prove"), 14.0).clicked() {
                (self.proof, self.is_withdrawn) = (None, false);
                (self.proof_progress, self.canceller) = Default::default();
                let (station, progress, is_cancelled) =
                    (station.clone(), self.proof_progress.clone(), self.canceller.0.clone());
                self.proving.start(ui.ctx(), move || {
                    prove(&station, &station.name, ProofLimits::default(), &progress, &is_cancelled)
                });
            }
        });
        if self.is_withdrawn {
            ui.label(RichText::new(tr!("station_screen-proof-withdrawn")).color(theme::AMBER));
        }
        let verdict = self.proof.as_ref()?;
        let colour = match verdict {
            ProofVerdict::Proved(_) => theme::GOOD,
            ProofVerdict::Refuted(_) => theme::DANGER,
            ProofVerdict::Stopped(_) => theme::AMBER,
        };
        ui.label(theme::strong(verdict.headline().to_string(), 15.0).color(colour));
        let mut destination = None;
        if let ProofVerdict::Refuted(refutation) = verdict
            && ui.button(tr!("station_screen-watch-danger")).clicked()
        {
            let (script, station) = (Source::new(&station.name, &refutation.script), station.clone());
            destination = Some(Destination::after_replay(move |_| {
                let played = PlayedScript::at(&station, &script).map_err(|error| error.message())?;
                Ok(Destination::Practice(PracticeStart::Script(played).into()))
            }));
        }
        verdict.details().iter().for_each(|paragraph| _ = ui.label(paragraph.to_string()));
        destination
    }

    pub fn show_check(&mut self, ui: &mut Ui, station: &Station, app: &AppContext) {
        self.check = self.checking.finished().or(self.check.take());
        ui.horizontal_wrapped(|ui| {
            if ui.add_enabled(!self.checking.is_running(), egui::Button::new(tr!("station_screen-check"))).clicked() {
                (self.check_progress, self.check) = (Arc::default(), None);
                let (source, progress, exports) =
                    (station.source.clone(), self.check_progress.clone(), app.exports.clone());
                self.checking.start(ui.ctx(), move || {
                    let file = std::path::absolute(source.label()).ok().filter(|path| path.is_file());
                    let name = file.map_or(source.label().to_owned(), |path| path.display().to_string());
                    CheckVerdict::of(&check::check(&source, Path::new(""), &name, &progress), exports.as_deref())
                });
            }
            if self.checking.is_running() {
                progress_bar(ui, &self.check_progress, tr!("station_screen-checking"));
            }
        });
        if let Some(CheckVerdict { text, is_clean }) = &self.check {
            ui.label(RichText::new(text).color(if *is_clean { theme::GOOD } else { theme::AMBER }));
        }
    }
}
