//! The card on which the instructor picks a sentence: something to stage, a trigger, a goal or a prohibition.

use eframe::egui::{self, RichText, Ui};

use super::steps_page::LONGEST_WAIT_SECONDS;
use crate::authoring::drill::{
    Aim, ChoiceGroup, DrillChoices, DrillDocument, DrillSummary, GoalList, Prohibition, StagedThing, StagingMoment,
    StepList,
};
use crate::authoring::edit_history::EditHistory;
use crate::basics::units::Ticks;
use crate::gui::shell::theme;
use crate::gui::views::instructor::faults_by_kind;
use crate::railway::field::Fault;
use crate::railway::office::Person;
use crate::railway::sim::{Action, Condition, Setup, Sim};
use crate::railway::station::PanelType;
use crate::text::tr;

const TITLES_WIDTH: f32 = 250.0;
const USUAL_WAIT_SECONDS: u32 = 60;

/// Some lists of sentences, of which one is open.
struct SentenceLists<T> {
    groups: Vec<ChoiceGroup<T>>,
    open: usize,
}

impl<T: Clone> SentenceLists<T> {
    fn new(groups: Vec<ChoiceGroup<T>>) -> Self {
        Self { groups, open: 0 }
    }

    /// Shows the titles beside the open list, and returns the choice that was clicked, with its sentence.
    fn show(&mut self, ui: &mut Ui) -> Option<(String, T)> {
        let height =
            (ui.ctx().content_rect().height() - 130.0 - (ui.cursor().top() - ui.min_rect().top())).clamp(120.0, 460.0);
        let list = |id| {
            egui::ScrollArea::vertical().id_salt(id).max_height(height).min_scrolled_height(height).auto_shrink(false)
        };
        let mut chosen = None;
        ui.horizontal_top(|ui| {
            ui.vertical(|ui| {
                ui.set_width(TITLES_WIDTH.min(ui.available_width() * 0.4));
                ui.spacing_mut().item_spacing.y = 0.0;
                list(None).show(ui, |ui| {
                    for (index, group) in self.groups.iter().enumerate() {
                        if ui.add(egui::Button::selectable(self.open == index, &group.title).wrap()).clicked() {
                            self.open = index;
                        }
                    }
                });
            });
            ui.vertical(|ui| {
                list(Some(self.open)).show(ui, |ui| {
                    for choice in self.groups.get(self.open).into_iter().flat_map(|group| &group.choices) {
                        if ui.add(egui::Button::new(&choice.0).wrap()).clicked() {
                            chosen = Some(choice.clone());
                        }
                    }
                });
            });
        });
        chosen
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum MomentKind {
    AtOnce,
    AfterTime,
    OnTrigger,
}

/// The choice of something to stage, and of when it is to happen.
struct StagingChooser {
    list: StepList,
    is_first: bool,
    things: SentenceLists<StagedThing>,
    triggers: SentenceLists<Condition>,
    moment: MomentKind,
    seconds: u32,
    trigger: Option<(String, Condition)>,
    /// What has been typed for the controller to say.
    call: String,
}

enum ChooserKind {
    Staging(Box<StagingChooser>),
    Goal(SentenceLists<Aim>),
    Never(SentenceLists<Prohibition>),
    /// A further condition for the entry at this index.
    NextPart(GoalList, usize, SentenceLists<Condition>),
}

/// The open card. A click on a sentence makes the edit and closes it.
pub(super) struct ChooserCard(ChooserKind);

impl ChooserCard {
    pub fn of_staging(document: &DrillDocument, list: StepList, summary: &DrillSummary, panel_type: PanelType) -> Self {
        let sim = Sim::new(Setup::new(document.station().clone(), Some(panel_type), Some(summary.circuits)));
        let kinds = faults_by_kind(&sim).into_iter();
        let kinds = kinds.map(|(title, faults)| (title, faults.into_iter().map(|(_, fault)| fault).collect()));
        let kinds = kinds.chain([(tr!("drill_editor-power"), vec![Fault::Mains])]);
        let faults = kinds.map(|(kind, faults)| (tr!("drill_editor-fault-kind", kind), faults)).collect();
        let choices = DrillChoices::of(document);
        Self(ChooserKind::Staging(Box::new(StagingChooser {
            list,
            is_first: summary.happenings.is_empty(),
            things: SentenceLists::new(choices.staging(list, faults)),
            triggers: SentenceLists::new(choices.conditions()),
            moment: MomentKind::AtOnce,
            seconds: USUAL_WAIT_SECONDS,
            trigger: None,
            call: String::new(),
        })))
    }

    pub fn of_goals(document: &DrillDocument, list: GoalList) -> Self {
        let choices = DrillChoices::of(document);
        Self(match list {
            GoalList::Goals => ChooserKind::Goal(SentenceLists::new(choices.aims())),
            GoalList::Never => ChooserKind::Never(SentenceLists::new(choices.prohibitions())),
        })
    }

    pub fn of_next_part(document: &DrillDocument, list: GoalList, index: usize) -> Self {
        Self(ChooserKind::NextPart(list, index, SentenceLists::new(DrillChoices::of(document).conditions())))
    }

    /// Returns whether the card stays open.
    pub fn show(&mut self, ui: &Ui, history: &mut EditHistory<DrillDocument>) -> bool {
        let mut edited = None;
        let heading = |ui: &mut Ui, heading: String| _ = ui.label(theme::strong(heading, 16.0));
        let is_open = theme::form_card(ui, "drill-chooser", |ui| {
            edited = match &mut self.0 {
                ChooserKind::Staging(chooser) => chooser
                    .show(ui)
                    .map(|(moment, staging)| history.edit(|it| it.add_staging(chooser.list, &moment, &staging))),
                ChooserKind::Goal(aims) => {
                    heading(ui, tr!("drill_editor-choose-goal"));
                    aims.show(ui).map(|(_, aim)| history.edit(|document| document.add_aim(&aim)))
                }
                ChooserKind::Never(prohibitions) => {
                    heading(ui, tr!("drill_editor-choose-never"));
                    prohibitions.show(ui).map(|(_, it)| history.edit(|document| document.add_prohibition(&it)))
                }
                ChooserKind::NextPart(list, index, conditions) => {
                    heading(ui, tr!("drill_editor-choose-next-part"));
                    conditions.show(ui).map(|(_, it)| history.edit(|document| document.extend_goal(*list, *index, &it)))
                }
            };
        });
        is_open && edited.is_none()
    }
}

impl StagingChooser {
    fn show(&mut self, ui: &mut Ui) -> Option<(StagingMoment, StagedThing)> {
        if self.list == StepList::Happenings {
            self.choose_moment(ui);
        }
        let moment = match (self.moment, &self.trigger) {
            (MomentKind::AtOnce, _) => StagingMoment::AtOnce,
            (MomentKind::AfterTime, _) => StagingMoment::After(Ticks::seconds(self.seconds)),
            (MomentKind::OnTrigger, Some((_, condition))) => StagingMoment::When(condition.clone()),
            (MomentKind::OnTrigger, None) => {
                ui.label(theme::strong(tr!("drill_editor-choose-trigger"), 16.0));
                self.trigger = self.triggers.show(ui);
                return None;
            }
        };
        ui.label(theme::strong(tr!("drill_editor-choose-staging"), 16.0));
        let call = (self.list == StepList::Happenings).then(|| self.controllers_call(ui)).flatten();
        Some((moment, call.or(self.things.show(ui).map(|(_, staging)| staging))?))
    }

    fn choose_moment(&mut self, ui: &mut Ui) {
        ui.horizontal_wrapped(|ui| {
            ui.label(theme::strong(tr!("drill_editor-when"), 16.0));
            let at_once = if self.is_first { tr!("drill_editor-at-the-start") } else { tr!("drill_editor-at-once") };
            ui.radio_value(&mut self.moment, MomentKind::AtOnce, at_once);
            ui.radio_value(&mut self.moment, MomentKind::AfterTime, tr!("drill_editor-after-time"));
            if ui.radio_value(&mut self.moment, MomentKind::OnTrigger, tr!("drill_editor-on-trigger")).clicked() {
                self.trigger = None;
            }
        });
        match (self.moment, &self.trigger) {
            (MomentKind::AfterTime, _) => {
                ui.horizontal_wrapped(|ui| {
                    let label = ui.label(tr!("drill_editor-seconds-before"));
                    ui.add(egui::DragValue::new(&mut self.seconds).range(1.0..=LONGEST_WAIT_SECONDS))
                        .labelled_by(label.id);
                });
            }
            (MomentKind::OnTrigger, Some((trigger, _))) => {
                ui.label(RichText::new(tr!("drill_editor-trigger-chosen", trigger)).color(theme::AMBER));
            }
            (MomentKind::AtOnce, _) | (MomentKind::OnTrigger, None) => {}
        }
    }

    fn controllers_call(&mut self, ui: &mut Ui) -> Option<StagedThing> {
        let row = ui.horizontal(|ui| {
            let name = tr!("drill_editor-controller-says");
            let edit = egui::TextEdit::singleline(&mut self.call).hint_text(&name).char_limit(300);
            ui.add(edit.desired_width(ui.available_width() - 150.0)).accessible_name(name);
            ui.add_enabled(!self.call.trim().is_empty(), egui::Button::new(tr!("drill_editor-add-call"))).clicked()
        });
        row.inner.then(|| StagedThing::Act(Action::Say(Person::Controller, self.call.trim().into())))
    }
}
