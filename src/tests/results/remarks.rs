//! The remarks on how an attempt was made. None may be made on honest work.

use std::sync::Arc;

use super::{ClassFolder, Taking, columns, short_assignment};
use crate::basics::units::Ticks;
use crate::classroom::{Assignment, SheetRemark, Task};
use crate::railway::controls::Knob;
use crate::railway::script::Step;
use crate::railway::sim::Action;
use crate::railway::station::{Lie, PanelType};
use crate::storage::{AssignmentTerms, Attempt, Origin};
use crate::tests::stored::attempts::frozen_attempt;
use crate::training::StoredAction;
use crate::training::{Drill, DrillRun};

fn repeats_model(class: &ClassFolder) -> Vec<bool> {
    let results = class.results();
    let handed_in = results.lines().filter(|placed| !placed.cell.attempts.is_empty());
    handed_in.map(|placed| placed.cell.remarks().any(|it| *it == SheetRemark::RepeatsModelAnswer)).collect()
}

#[test]
fn a_copy_under_another_name_is_remarked_on_both_and_keeps_its_mark() {
    let class = ClassFolder::of_case("copied");
    // Neither another time of beginning nor another layout of the steps hides it.
    let copy = std::fs::read_to_string(class.path().join("two.ron")).unwrap();
    let disguised = copy.replace("15:59:48", "16:20:01").replace("\"Hold(", "\"Hold( ");
    for text in [copy, disguised] {
        std::fs::write(class.path().join("two.ron"), text).unwrap();
        let lines = class.lines();
        assert!(lines[0]["Remarks"].ends_with("actions identical to those of Trainee Two"), "{lines:?}");
        assert!(lines[1]["Remarks"].ends_with("actions identical to those of Trainee One"), "{lines:?}");
        assert_eq!(columns(&lines[..2], &["Result"]), ["passed"; 2]);
    }
}

#[test]
fn honest_work_draws_no_remark() {
    let class = ClassFolder::new(short_assignment());
    class.take(0, Taking::IDLE);
    class.take(1, Taking::IDLE);
    class.take(0, Taking { number: 2, ..Taking::late_by(1) });
    class.take(1, Taking { number: 2, ..Taking::late_by(2) });
    // The same work twice under one name is no copy.
    class.take(2, Taking::late_by(3));
    class.take(2, Taking { number: 2, began: "11:00", ..Taking::late_by(3) });
    assert_eq!(columns(&class.lines(), &["Attempts", "Remarks"]), ["2|"; 3]);
}

#[test]
fn one_action_at_the_same_instant_is_put_down_to_chance() {
    let tasks = vec![Task { drill: Drill::open("reception-main").unwrap(), panel: PanelType::Podanur }];
    let class = ClassFolder::new(Assignment { tasks, ..short_assignment() });
    for (trainee, began) in class.set.trainees.iter().zip(["10:00:00", "10:00:07"]) {
        let (header, exercise) = class.set.begin(&class.set.tasks[0], trainee, 1, super::at(began)).unwrap();
        let turn = Action::Turn(Knob::Point(exercise.setup.station.points.indices().next().unwrap()), Lie::Reverse);
        let mut run = DrillRun::begin(Arc::new(exercise)).unwrap();
        run.perform([Step::Wait(Ticks(40)), Step::Act(turn)].into());
        class.put(&Attempt::new(header, &run));
    }
    assert_eq!(columns(&class.lines()[..2], &["Attempts", "Remarks"]), ["1|"; 2]);
}

#[test]
fn an_attempt_that_a_command_made_says_so() {
    let class = ClassFolder::new(short_assignment());
    for (trainee, delay, origin) in [(0, 0, Origin::ModelAnswer), (1, 4, Origin::Script), (2, 4, Origin::Script)] {
        let mut attempt = Taking::late_by(delay).by(&class.set.trainees[trainee], &class.set);
        attempt.header = attempt.header.made_by(origin);
        class.put(&attempt);
    }
    let remarks = columns(&class.lines(), &["Remarks"]);
    assert_eq!(remarks[0], "made by drill --model, which plays the model answer");
    assert_eq!(
        remarks[1],
        "made by drill --script, which plays a script; actions identical to those of 00189 Anita Rao"
    );
}

#[test]
fn the_model_answer_is_known_by_its_actions_and_one_tick_of_difference_is_enough() {
    for (id, panel) in [
        ("reception-main", PanelType::Podanur),
        ("calling-on-failed-track", PanelType::Siemens),
        ("block-double-line", PanelType::Domino),
    ] {
        let tasks = vec![Task { drill: Drill::open(id).unwrap(), panel }];
        let class = ClassFolder::new(Assignment { tasks, ..short_assignment() });
        class.take(0, Taking::late_by(0));
        let [mut later, mut longer] = [1, 2].map(|it| Taking::late_by(0).by(&class.set.trainees[it], &class.set));
        let last = later.actions.last_mut().unwrap();
        last.at = last.at + Ticks::ONE;
        longer.actions.push(StoredAction { at: longer.ended, step: "Key(Out)".to_owned(), ..last.clone() });
        class.put(&later);
        class.put(&longer);
        assert_eq!(repeats_model(&class), [true, false, false], "{id}");
    }
}

#[test]
fn a_model_answer_that_the_first_release_saved_is_known_once_it_is_called_assigned() {
    let mut attempt = frozen_attempt("passing-reception-main-siemens");
    let seeds = crate::classroom::Seeds::Same(attempt.header.seed);
    let class = ClassFolder::new(Assignment { seeds, trainees: vec![], ..short_assignment() });
    let path = class.put(&attempt);
    assert_eq!(repeats_model(&class), [false]);
    attempt.header.assigned = Some(AssignmentTerms::new(&class.set.id, class.set.pass_mark));
    std::fs::write(path, attempt.text().unwrap()).unwrap();
    assert_eq!(repeats_model(&class), [true]);
}
