//! The lists on the instructor's desk that show how the station really stands.

use eframe::egui::{self, RichText, Ui};

use crate::gui::shell::theme;
use crate::gui::views::station_view::timer_with_countdown;
use crate::railway::sim::Sim;
use crate::text::{HasWords, Named, capitalised, tr};
use crate::training::Finding;

/// Shows the findings, timers, locks and faults. `findings` is `None` outside a drill.
pub fn show(ui: &mut Ui, sim: &Sim, findings: Option<&[Finding]>) {
    let (words, interlocking) = (sim.words(), sim.interlocking());
    let list = |ui: &mut Ui, title: String, title_if_empty: String, lines: Vec<(String, egui::Color32)>| {
        ui.label(theme::strong(if lines.is_empty() { title_if_empty } else { title }, 14.0));
        lines
            .into_iter()
            .for_each(|(line, colour)| _ = ui.label(RichText::new(capitalised(&line)).size(13.0).color(colour)));
    };
    if let Some(findings) = findings {
        let line = |finding: &Finding| {
            (
                format!("{:?}: {}", finding.rule, sim.words().finding(finding)),
                if finding.critical { theme::DANGER } else { theme::AMBER },
            )
        };
        list(
            ui,
            tr!("instructor-state-findings"),
            tr!("instructor-state-no-findings"),
            findings.iter().rev().map(line).collect(),
        );
    }
    list(
        ui,
        tr!("instructor-state-timers"),
        tr!("instructor-state-no-timers"),
        interlocking.timers().map(|timer| (timer_with_countdown(sim, timer), theme::AMBER)).collect(),
    );
    let overlaps = interlocking
        .overlaps()
        .iter()
        .map(|overlap| tr!("instructor-state-overlap", route = words.route(overlap.route)));
    let locks = interlocking.locks().iter().map(|lock| words.route(lock.route)).chain(overlaps);
    list(
        ui,
        tr!("instructor-state-locked"),
        tr!("instructor-state-nothing-locked"),
        locks.map(|lock| (lock, theme::TEXT)).collect(),
    );
    let fault = |fault| match sim.field().lineside().faults.contains(&fault) {
        true => (words.fault(fault), theme::DANGER),
        false => (tr!("instructor-state-fault-to-come", fault = words.fault(fault)), theme::QUIET),
    };
    let (field, lineside) = (sim.field(), sim.field().lineside());
    let work = lineside.worksites.iter().map(|site| (words.line_work(site.line, site.kind), theme::DANGER));
    let waiting = field
        .waiting_work()
        .iter()
        .map(|site| (tr!("instructor-state-work-to-come", work = words.line_work(site.line, site.kind)), theme::QUIET));
    let false_lies = sim.station().points.indices().filter_map(|point| {
        let (shown, lie) = (lineside.false_lie(point)?.name(), lineside.lie(point).name());
        Some((tr!("instructor-state-false-lie", point = words.point(point), shown, lie), theme::DANGER))
    });
    list(
        ui,
        tr!("instructor-state-faults"),
        tr!("instructor-state-no-faults"),
        field.faults().map(fault).chain(false_lies).chain(work).chain(waiting).collect(),
    );
}
