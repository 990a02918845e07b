//! The drills that can be set, in groups and with a search box.

use eframe::egui::{self, RichText, Ui};

use super::panel_buttons;
use crate::classroom::{Task, name_key};
use crate::gui::shell::theme;
use crate::text::{Named as _, tr};
use crate::training::{Drill, Skill};

/// In a narrower list, a drill's title stands above its buttons.
const WIDTH_FOR_ONE_ROW: f32 = 480.0;

/// What the drills of a group have in common. The groups are listed in this order.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum DrillGroupKind {
    /// The instructor recorded or wrote them.
    Own,
    /// They are of the course, and teach the skill at this place in `Skill::ALL`.
    Skill(usize),
    /// They fit any station, and are set at the station of this name.
    AtStation(String),
}

struct DrillGroup {
    kind: DrillGroupKind,
    drills: Vec<ListedDrill>,
}

struct ListedDrill {
    /// Its place among all the drills.
    index: usize,
    /// All that a search looks in, in lower case.
    searched: String,
}

/// The list of drills, with what has been typed in its search box.
#[derive(Default)]
pub struct DrillList {
    groups: Vec<DrillGroup>,
    search: String,
}

impl DrillGroupKind {
    fn of(drill: &Drill) -> Self {
        if !drill.is_built_in() {
            Self::Own
        } else if drill.id != drill.source.label() {
            Self::AtStation(drill.station.name.clone())
        } else {
            Self::Skill(Skill::ALL.iter().position(|&skill| skill == drill.skill).unwrap_or(0))
        }
    }

    fn title(&self) -> String {
        match self {
            Self::Own => tr!("set_work-own-drills"),
            Self::Skill(index) => Skill::ALL[*index].name(),
            Self::AtStation(station) => tr!("set_work-drills-at-station", station),
        }
    }
}

/// The form in which a search is compared, so that "calling on" finds "Calling-on".
fn search_key(text: &str) -> String {
    name_key(&text.replace(|letter: char| letter.is_ascii_punctuation(), " "))
}

impl DrillList {
    pub fn regroup(&mut self, drills: &[Drill]) {
        let mut groups = std::collections::BTreeMap::<DrillGroupKind, Vec<ListedDrill>>::new();
        for (index, drill) in drills.iter().enumerate() {
            let kind = DrillGroupKind::of(drill);
            let texts = [
                drill.title.to_string(),
                drill.id.clone(),
                drill.skill.name(),
                drill.station.name.clone(),
                kind.title(),
            ];
            groups.entry(kind).or_default().push(ListedDrill { index, searched: search_key(&texts.join(" ")) });
        }
        self.groups = groups.into_iter().map(|(kind, drills)| DrillGroup { kind, drills }).collect();
    }

    /// `drills` are those that were last grouped. Returns the drill whose briefing was asked for.
    pub fn show<'a>(&mut self, ui: &mut Ui, drills: &'a [Drill], tasks: &mut Vec<Task>) -> Option<&'a Drill> {
        let search = egui::TextEdit::singleline(&mut self.search).hint_text(tr!("set_work-search-hint"));
        ui.add(search.char_limit(60).desired_width(f32::INFINITY)).accessible_name(tr!("set_work-search"));
        let (wanted, mut previewed, mut has_found) = (search_key(&self.search), None, false);
        egui::ScrollArea::vertical().id_salt("drills").auto_shrink(false).show(ui, |ui| {
            ui.label(theme::quiet(tr!("set_work-how-to-choose")));
            for group in &self.groups {
                let found = group.drills.iter().filter(|it| wanted.split(' ').all(|word| it.searched.contains(word)));
                let found: Vec<&Drill> = found.filter_map(|it| drills.get(it.index)).collect();
                if !found.is_empty() {
                    has_found = true;
                    previewed = group_of_drills(ui, &group.kind, &found, !wanted.is_empty(), tasks).or(previewed);
                }
            }
            if !has_found {
                ui.label(tr!("set_work-nothing-found"));
            }
        });
        previewed
    }
}

/// A group that opens and closes. Whatever a search has found is shown open.
fn group_of_drills<'a>(
    ui: &mut Ui,
    kind: &DrillGroupKind,
    drills: &[&'a Drill],
    is_searching: bool,
    tasks: &mut Vec<Task>,
) -> Option<&'a Drill> {
    let chosen = drills.iter().filter(|drill| tasks.iter().any(|task| task.drill.id == drill.id)).count();
    let (group, count, id) = (kind.title(), drills.len(), ui.scope_id().with((kind, is_searching)));
    let is_own = *kind == DrillGroupKind::Own;
    let mut is_open = ui.data(|data| data.get_temp(id)).unwrap_or(is_searching || is_own);
    let title = match chosen {
        0 => tr!("set_work-group", group, count),
        _ => tr!("set_work-group-with-chosen", group, count, chosen),
    };
    let heading = theme::strong(format!("{} {title}", if is_open { "▾" } else { "▸" }), 15.0);
    let button = ui.add(egui::Button::new(heading).frame_when_inactive(false).wrap());
    if button.accessible_name(title).clicked() {
        is_open = !is_open;
        ui.data_mut(|data| data.insert_temp(id, is_open));
    }
    let shown = drills.iter().filter(|_| is_open);
    shown.fold(None, |clicked, &drill| drill_row(ui, drill, is_own, tasks).then_some(drill).or(clicked))
}

/// Returns whether the drill's title was clicked.
fn drill_row(ui: &mut Ui, drill: &Drill, is_own: bool, tasks: &mut Vec<Task>) -> bool {
    let title = |ui: &mut Ui| {
        if is_own {
            ui.label(theme::strong(tr!("set_work-own-mark"), 13.0).color(theme::AMBER));
        }
        let title = RichText::new(drill.title.to_string()).color(crate::gui::views::linked_text::LINK);
        let button = ui.add(egui::Button::new(title).frame_when_inactive(false).wrap());
        button.accessible_name(tr!("set_work-read-briefing", drill = drill.title)).clicked()
    };
    let is_narrow = ui.available_width() < WIDTH_FOR_ONE_ROW;
    let is_clicked = is_narrow && ui.horizontal(title).inner;
    let row = ui.horizontal(|ui| {
        ui.add_space(16.0);
        panel_buttons(ui, drill, tasks);
        !is_narrow && title(ui)
    });
    is_clicked || row.inner
}
