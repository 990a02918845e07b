//! The instructor's views of the model room, each alone in a window.

use eframe::egui::{self, Ui, Vec2, vec2};
use egui_kittest::Harness;
use egui_kittest::kittest::Queryable as _;

use super::fit::faults_of;
use crate::basics::units::{Tick, Ticks};
use crate::classroom::model_room::{LinePlan, ModelRoom, SeatId, SectionState};
use crate::gui::shell::theme;
use crate::gui::views::model_room::{RoomLayout, RoomRequest, RoomStart, RoomTrainee, RoomWatch};
use crate::railway::field::TrainKind;
use crate::railway::sim::Worker;
use crate::railway::station::{Direction, Lines, PanelType};

/// The least room that a screen gives these views, the room at 1024x768 and 1366x768, and that of a large projector.
const SIZES: [Vec2; 4] = [vec2(650.0, 330.0), vec2(1000.0, 600.0), vec2(1346.0, 600.0), vec2(1900.0, 920.0)];

fn harness<S: 'static>(state: S, mut show: impl FnMut(&mut Ui, &mut S) + 'static) -> Harness<'static, S> {
    let builder = Harness::builder().with_size(SIZES[2]).with_context_setup(theme::install);
    let mut harness = builder
        .build_ui_state(move |ui, state| _ = egui::CentralPanel::default().show(ui, |ui| show(ui, state)), state);
    harness.run_steps(3);
    harness
}

fn click<S>(harness: &mut Harness<'_, S>, names: &[&str]) {
    for name in names {
        harness.get_by_label(name).click();
        harness.run_steps(3);
    }
}

#[track_caller]
fn assert_fits<S>(harness: &mut Harness<'_, S>, case: &str) {
    for size in SIZES {
        harness.set_size(size).run_steps(3);
        let faults = faults_of(harness);
        assert!(faults.is_empty(), "{case} does not fit in {size}: {faults:#?}");
    }
}

fn trainee(name: &str, is_connected: bool) -> RoomTrainee {
    RoomTrainee { name: name.to_owned(), is_connected }
}

fn layout() -> Harness<'static, Option<RoomStart>> {
    let long = "Venkata Subrahmanyam Chandrasekhar Rao";
    let (mut form, class) =
        (RoomLayout::new(7), [trainee("Absent", false), trainee("कमला देवी", true), trainee(long, true)]);
    harness(None, move |ui, started| *started = form.show(ui, &class).or(started.take()))
}

#[test]
fn the_instructor_lays_out_a_line_and_seats_each_trainee_once() {
    let mut form = layout();
    click(&mut form, &["4 stations", "Single line", "Seat trainees at the empty stations"]);
    click(&mut form, &["Who works station 4", "कमला देवी", "Panel type of station 2", "Podanur"]);
    form.set_size(SIZES[3]).run_steps(3);
    click(&mut form, &["Trains come from the east end.", "Open the model room"]);
    let mut plan = LinePlan { minutes_between_westbound: None, ..LinePlan::new(4, Lines::Single, 7) };
    plan.stations[1].panel = PanelType::Podanur;
    assert_eq!(*form.state(), Some(RoomStart { plan, seating: vec![None, Some(2), None, Some(1)] }));
    click(&mut form, &["8 stations"]);
    assert_fits(&mut form, "the layout");
}

#[test]
fn a_line_that_cannot_be_opened_says_why() {
    let mut form = layout();
    click(&mut form, &["Code of station 2"]);
    form.key_press_modifiers(egui::Modifiers::COMMAND, egui::Key::A);
    form.get_by_label("Code of station 2").type_text("STA");
    form.run_steps(3);
    click(&mut form, &["Open the model room"]);
    form.get_by_label_contains("Two stations have the code STA.");
    assert_eq!(*form.state(), None);
}

#[test]
fn the_line_shows_who_works_each_station_and_the_state_of_each_section() {
    for (count, lines) in [(2, Lines::Single), (8, Lines::Double)] {
        let mut room = ModelRoom::begin(LinePlan::new(count, lines, 1)).unwrap();
        let is_occupied = |state: &SectionState| matches!(state, SectionState::Occupied(_));
        let occupied = |room: &ModelRoom| {
            room.sections().iter().filter(|it| is_occupied(&it.eastbound) || is_occupied(&it.westbound)).count()
        };
        let is_busy = |minute: &u32| {
            room.run_until(Tick::START + Ticks::seconds(minute * 60));
            occupied(&room) > 0 && room.trains().len() > 1
        };
        let minute = (1..40).find(is_busy).unwrap();
        room.set_worker(SeatId::new(0), Worker::Trainee);
        let (occupied, trains) = (occupied(&room), room.trains().len());
        let (mut watch, seated) =
            (RoomWatch::default(), [Some(trainee("Anita Rao", true)), Some(trainee("K. Ramesh", false))]);
        let mut view = harness(vec![], move |ui, requests| requests.extend(watch.show(ui, &room, &seated)));
        assert_eq!(view.get_all_by_label_contains("Train on Line").count(), occupied);
        view.get_by_label(&format!("10:{minute:02}, {} minutes left", 60 - minute));
        view.get_by_label(&format!("Time-distance graph of {trains} trains"));
        view.get_by_label("Open Station A: Anita Rao");
        click(
            &mut view,
            &["Open Station B: The program, for K. Ramesh", "Send a train", "Goods train from the east end"],
        );
        let sent = RoomRequest::SendTrain(Direction::Left, TrainKind::Goods);
        assert_eq!(*view.state(), [RoomRequest::OpenStation(SeatId::new(1)), sent]);
        for shown in ["Line and graph", "Line only", "Graph only"] {
            click(&mut view, &[shown]);
            assert_fits(&mut view, shown);
        }
    }
}
