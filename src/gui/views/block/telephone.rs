//! The block telephone, and the log of every message and bell code that has passed.

use eframe::egui::{self, Key, Response, RichText, Ui, vec2};

use super::{BlockControl, InstrumentState};
use crate::gui::shell::theme;
use crate::gui::views::control_id::ControlId;
use crate::railway::block::{Beats, BlockNews, Chase, PassageStage, PhoneAnswer, PhoneMessage, PhoneReply};
use crate::railway::field::{Defect, TrainName};
use crate::railway::sim::Sim;
use crate::railway::station::{Lines, NeighbourId};
use crate::text::{HasWords, Named, block_message, named_beats, tr};

const MOST_LINES: usize = 60;
/// How much of the window's height the list of answers leaves free, before it scrolls.
const MENU_MARGIN: f32 = 40.0;
const NUMBER_BOX_WIDTH: f32 = 64.0;

/// Shows the telephone and its log. Returns what the user said in this frame.
pub fn show(
    ui: &mut Ui,
    sim: &Sim,
    state: &mut InstrumentState,
    is_taught: bool,
    pointed_out: &[ControlId],
) -> Option<PhoneMessage> {
    let words = sim.words();
    let neighbour = words.neighbour(state.neighbour);
    let neighbour_id = state.neighbour;
    let id = |control| ControlId::Block(neighbour_id, control);
    let plain_button = |ui: &mut Ui, control: BlockControl, is_enabled| -> Response {
        let button = egui::Button::new(RichText::new(control.label()).size(13.0)).wrap_mode(egui::TextWrapMode::Extend);
        ui.add_enabled(is_enabled, button).accessible_name(control.accessible_name(neighbour))
    };
    let button = |ui: &mut Ui, control, is_enabled| {
        let response = plain_button(ui, control, is_enabled);
        id(control).ring_if_pointed_out(ui, &response, pointed_out);
        response
    };
    let menu = |ui: &mut Ui, control, contents: &dyn Fn(&mut Ui) -> Vec<(String, PhoneMessage)>| {
        let response = plain_button(ui, control, true);
        let id_of = |message: &PhoneMessage| Some(ControlId::BlockPhrase(neighbour_id, message.clone()));
        id(control).menu(ui, &response, pointed_out, contents, id_of)
    };
    let mut said = None;
    ui.spacing_mut().item_spacing = vec2(5.0, 4.0);
    ui.horizontal_wrapped(|ui| {
        said = menu(ui, BlockControl::AskLineClear, &|ui| {
            let choices: Vec<_> = trains_to_offer(sim)
                .map(|train| (tr!("block_table-telephone-for-train", train), PhoneMessage::AskLineClear(train.clone())))
                .collect();
            if choices.is_empty() {
                ui.label(tr!("block_table-telephone-no-train"));
            }
            choices
        });
        if button(ui, BlockControl::GiveNumber, true)
            .on_hover_text(tr!("block_table-telephone-give-number-tooltip"))
            .clicked()
        {
            said = Some(PhoneMessage::GiveNumber);
        }
        let edit = egui::TextEdit::singleline(&mut state.typed_number)
            .hint_text(BlockControl::NumberBox.label())
            .char_limit(2);
        let edit = ui.add_sized([NUMBER_BOX_WIDTH, 24.0], edit);
        let edit = edit.accessible_name(tr!("block_table-telephone-number-box", neighbour));
        id(BlockControl::NumberBox).ring_if_pointed_out(ui, &edit, pointed_out);
        let is_entered = edit.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter));
        let number = state.number();
        let read_back = button(ui, BlockControl::ReadBack, number.is_some())
            .on_disabled_hover_text(tr!("block_table-telephone-read-back-tooltip"));
        if number.is_some() && (read_back.clicked() || is_entered) {
            state.typed_number.clear();
            said = Some(PhoneMessage::ReadBack(number));
        }
        let lines = sim.station().neighbours[neighbour_id].lines;
        let contents = |_: &mut Ui| phrases(lines).map(|message| (block_message(&message, None), message)).collect();
        said = menu(ui, BlockControl::Say, &contents).or(said.take());
        if sim.block().link(neighbour_id).is_linked {
            said = answer_menu(&button(ui, BlockControl::Answer, true), neighbour_id, pointed_out).or(said.take());
        }
    });
    show_log(ui, sim, neighbour_id, is_taught, prompt(sim, state, is_taught));
    said
}

/// The trains that are here or on their way, and one that has been accepted from the next seat of a model room.
fn trains_to_offer(sim: &Sim) -> impl Iterator<Item = &TrainName> {
    let present = sim.field().trains().iter().filter(|train| train.has_crew()).map(|train| &train.name);
    let accepted = sim.block().links().filter_map(|(_, link)| link.coming.as_ref()).filter(|coming| {
        matches!(coming.stage, PassageStage::LineClear | PassageStage::InSection) && !sim.field().knows(&coming.train)
    });
    present.chain(sim.field().expected().map(|(train, _)| train)).chain(accepted.map(|coming| &coming.train))
}

/// Shows the answers while their menu is open. They are too long to stand in columns, so they make one list.
fn answer_menu(button: &Response, neighbour: NeighbourId, pointed_out: &[ControlId]) -> Option<PhoneMessage> {
    let list = |ui: &mut Ui| {
        ui.style_mut().wrap_mode = Some(egui::TextWrapMode::Extend);
        let mut chosen = None;
        for message in PhoneAnswer::all().map(PhoneMessage::Answer) {
            let entry = ui.button(block_message(&message, None));
            ControlId::BlockPhrase(neighbour, message.clone()).ring_if_pointed_out(ui, &entry, pointed_out);
            chosen = entry.clicked().then_some(message).or(chosen);
        }
        chosen
    };
    let scrolled = egui::ScrollArea::vertical().min_scrolled_height(button.ctx.content_rect().height() - MENU_MARGIN);
    egui::Popup::menu(button).show(|ui| scrolled.show(ui, list).inner)?.inner
}

fn phrases(lines: Lines) -> impl Iterator<Item = PhoneMessage> {
    let holding = [PhoneMessage::Holding, PhoneMessage::AskToHold].into_iter().filter(move |_| lines == Lines::Single);
    ([PhoneMessage::Refuse, PhoneMessage::CorrectNumber, PhoneMessage::Suspend].into_iter())
        .chain(Chase::ALL.map(PhoneMessage::Chase))
        .chain(holding)
        .chain(Defect::ALL.map(PhoneMessage::Saw))
        .chain([PhoneMessage::SectionMayBeDamaged])
}

/// What the user is in the middle of doing, or else what the neighbour is waiting for.
fn prompt(sim: &Sim, state: &InstrumentState, is_taught: bool) -> Option<String> {
    let (words, link) = (sim.words(), sim.block().link(state.neighbour));
    let awaited = link
        .awaited(sim.station().neighbours[state.neighbour].lines, sim.now())
        .filter(|_| is_taught && link.has_answered_everything());
    (state.plunger.so_far().map(Beats::dots))
        .or(state.latched.map(|button| tr!("block_table-log-button-held", button = button.name())))
        .or(awaited.map(|act| words.block_advice(state.neighbour, &act)))
}

/// Shows all that has passed with this neighbour, and then the prompt. If `is_taught`, each bell code is named.
pub fn show_log(ui: &mut Ui, sim: &Sim, neighbour: NeighbourId, is_taught: bool, prompt: Option<String>) {
    let words = sim.words();
    let rung =
        |beats: Beats| format!("{}  {}", beats.dots(), if is_taught { named_beats(beats) } else { String::new() });
    let ours = |said: String| (tr!("block_table-log-you", said), theme::QUIET);
    let theirs = |speaker: &str, said: String| (tr!("block_table-log-other", speaker, said), theme::TEXT);
    let station = sim.block().link(neighbour).station_name.as_deref().unwrap_or(words.neighbour(neighbour));
    let line = |what: &BlockNews| match what {
        BlockNews::SmRang(beats) => Some(ours(rung(*beats))),
        BlockNews::NeighbourRang(beats) => Some(theirs(station, rung(*beats))),
        BlockNews::SmSaid(message, number) => Some(ours(block_message(message, *number))),
        BlockNews::Heard(word @ (PhoneReply::IsLineClear(_) | PhoneReply::Number(..) | PhoneReply::Spoken(..))) => {
            Some(theirs(station, words.word(word)))
        }
        BlockNews::Heard(word) => Some(theirs(&words.speaker(neighbour, word), words.word(word))),
        _ => None,
    };
    let passed = sim.block().log().iter().rev().filter(|(_, event)| event.neighbour == neighbour);
    let lines: Vec<_> = passed.filter_map(|(at, event)| Some((*at, line(&event.what)?))).take(MOST_LINES).collect();
    egui::Frame::NONE.fill(theme::WALL).corner_radius(6).inner_margin(5).show(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        egui::ScrollArea::vertical().stick_to_bottom(true).auto_shrink(false).show(ui, |ui| {
            if lines.is_empty() {
                ui.label(theme::quiet(tr!("block_table-log-empty")).size(13.0));
            }
            for (at, (text, colour)) in lines.into_iter().rev() {
                ui.label(RichText::new(text).size(13.0).color(colour)).on_hover_text(sim.clock_at(at).to_string());
            }
            prompt.into_iter().for_each(|text| _ = ui.label(RichText::new(text).size(13.0).color(theme::AMBER)));
        });
    });
}
