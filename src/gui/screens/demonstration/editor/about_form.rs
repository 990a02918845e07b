//! The forms of the demonstration as a whole, and of one act.

use eframe::egui::{self, RichText, Ui};

use super::fields;
use crate::authoring::demonstration::{DemonstrationDocument, EditedAct, EditedWhatIf};
use crate::basics::calendar::TimeOfDay;
use crate::gui::shell::{labels, theme};
use crate::railway::station::Circuits;
use crate::text::{Named, capitalised, tr};
use crate::training::Basis;

fn basis_in_words(basis: Option<Basis>) -> String {
    match basis {
        None => tr!("demonstration_editor-basis-none"),
        Some(Basis::TeachingExample) => tr!("demonstration_editor-basis-example"),
        Some(Basis::Reconstruction) => tr!("demonstration_editor-basis-reconstruction"),
    }
}

pub fn whole(ui: &mut Ui, document: &mut DemonstrationDocument) {
    ui.label(match document.panel {
        None => tr!("demonstration_editor-on-every-panel"),
        Some(panel_type) => tr!("demonstration_editor-on-one-panel", panel_type = panel_type.name()),
    });
    let choices = [None].into_iter().chain(Basis::ALL.map(Some));
    fields::choice(ui, tr!("demonstration_editor-basis"), &mut document.basis, choices, |&basis| basis_in_words(basis));
    fields::text(ui, tr!("demonstration_editor-notice"), &mut document.notice, 2);

    fields::name_above(ui, &tr!("demonstration_editor-known"));
    fields::removable(
        ui,
        &mut document.known,
        |number| tr!("demonstration_editor-remove-fact", number),
        |ui, number, text| {
            fields::bare_text(ui, tr!("demonstration_editor-fact", number), text, 1);
        },
    );
    document.known.extend(ui.button(tr!("demonstration_editor-add-fact")).clicked().then(String::new));

    fields::name_above(ui, &tr!("demonstration_editor-assumed"));
    let removal = |number| tr!("demonstration_editor-remove-assumption", number);
    fields::removable(ui, &mut document.assumed, removal, |ui, number, text| {
        fields::bare_text(ui, tr!("demonstration_editor-assumption", number), text, 1);
    });
    document.assumed.extend(ui.button(tr!("demonstration_editor-add-assumption")).clicked().then(String::new));

    fields::name_above(ui, &tr!("demonstration_editor-what-ifs"));
    let removal = |number| tr!("demonstration_editor-remove-what-if", number);
    fields::removable(ui, &mut document.what_ifs, removal, |ui, number, what_if| {
        fields::bare_text(ui, tr!("demonstration_editor-what-if", number), &mut what_if.title, 1);
        fields::text(ui, tr!("demonstration_editor-what-if-explanation", number), &mut what_if.explanation, 1);
    });
    if !document.what_ifs.iter().any(|what_if| what_if.compare_circuits)
        && ui.add(egui::Button::new(tr!("demonstration_editor-add-comparison")).wrap()).clicked()
    {
        let title = tr!("demonstration_editor-comparison-title");
        document.what_ifs.push(EditedWhatIf { title, compare_circuits: true, ..EditedWhatIf::default() });
    }
}

pub fn act(ui: &mut Ui, act: &mut EditedAct) {
    fields::text(ui, tr!("demonstration_editor-act-title"), &mut act.title, 1);
    fields::choice(
        ui,
        tr!("demonstration_editor-circuits"),
        &mut act.circuits,
        [Circuits::Old, Circuits::New],
        |&circuits| capitalised(&labels::circuits(circuits)),
    );
    let name = tr!("demonstration_editor-clock");
    fields::name_above(ui, &name);
    // What is being typed is kept apart until it is a time, because half of a time is not one.
    let id = ui.scope_id().with("clock");
    let typed = ui.data(|data| data.get_temp::<String>(id)).filter(|_| ui.memory(|memory| memory.has_focus(id)));
    let mut typed = typed.unwrap_or_else(|| act.clock.unwrap_or(TimeOfDay::MORNING).to_string());
    let response = ui.add(egui::TextEdit::singleline(&mut typed).id(id).char_limit(8)).accessible_name(name);
    match TimeOfDay::try_from(typed.clone()) {
        Ok(clock) if response.changed() => act.clock = Some(clock),
        Ok(_) => {}
        Err(_) => _ = ui.label(RichText::new(tr!("demonstration_editor-clock-advice")).color(theme::AMBER)),
    }
    ui.data_mut(|data| data.insert_temp(id, typed));
}
