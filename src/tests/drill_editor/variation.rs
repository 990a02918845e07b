//! What is chosen to vary does vary, the whole drill varies with it, and it can be made to stop.

use std::collections::BTreeSet;

use super::{answers_grade, loop_under_repair, tested, warnings};
use crate::authoring::drill::{DrillDocument, DrillSummary, GoalList};
use crate::railway::station::PanelType;
use crate::training::{Drill, Exercise};

fn over_seeds(document: &DrillDocument, read: impl Fn(Exercise) -> String) -> BTreeSet<String> {
    let drill = document.drill().unwrap();
    (0..24).map(|seed| read(drill.exercise(PanelType::Siemens, seed, None).unwrap())).collect()
}

#[test]
fn the_lines_the_end_the_number_and_the_time_all_vary_and_the_answer_follows() {
    let mut document = loop_under_repair(PanelType::Siemens);
    let briefings = |document: &DrillDocument| over_seeds(document, |exercise| exercise.briefing.to_string());
    assert_eq!(briefings(&document).len(), 1);
    document.swap_lines(DrillSummary::of(&document).line_swaps[0]);
    document.set_either_way(true);
    let lines = ["Down loop", "Down main", "Up loop", "Up main"];
    assert_eq!(briefings(&document), lines.map(|line| format!("The {line} is under repair. Receive 12701.")).into());
    document.set_train_numbers_vary(true);
    document.set_timing_varies(true);
    assert!(briefings(&document).len() > 12 && over_seeds(&document, |it| format!("{:?}", it.happens[0])).len() > 12);
    let trial = tested(&document);
    assert!(trial.variants >= 4 && trial.answers.good == trial.answers.tried, "{:?}", warnings(&trial));
    assert_eq!(trial.wrong_runs.good, trial.wrong_runs.tried, "{:?}", warnings(&trial));
}

#[test]
fn unticking_gives_back_the_drill_as_it_was() {
    let fixed = loop_under_repair(PanelType::Domino);
    let mut document = fixed.clone();
    document.set_train_numbers_vary(true);
    document.set_timing_varies(true);
    document.swap_lines(DrillSummary::of(&document).line_swaps[0]);
    document.stop_varying(0);
    document.set_timing_varies(false);
    document.set_train_numbers_vary(false);
    assert_eq!(document.text("lpi"), fixed.text("lpi"));
}

#[test]
fn words_that_are_typed_into_a_varying_drill_vary_with_it() {
    let mut document = DrillDocument::copy_of(&Drill::open("calling-on-failed-home").unwrap()).unwrap();
    document.reword_goal(GoalList::Goals, 0, "Bring 12701 to the Down main.");
    for goal in over_seeds(&document, |it| format!("{} {:?}", it.goals[0].say, it.goals[0].when)) {
        assert_eq!(goal.matches(&goal[6..11]).count(), 2, "{goal}");
    }
    let lines = over_seeds(&document, |exercise| exercise.goals[0].say.to_string()[19..].to_owned());
    assert_eq!(lines.len(), 4, "{lines:?}");
}

#[test]
fn a_built_in_drill_that_stops_varying_is_its_own_first_variant() {
    for drill in Drill::course().unwrap().into_iter().filter(|drill| !drill.choice_groups().is_empty()) {
        let mut document = DrillDocument::of(&drill).unwrap();
        (0..drill.choice_groups().len()).for_each(|_| document.stop_varying(0));
        let (fixed, panel_type) = (document.drill().unwrap(), drill.panels[0]);
        let [before, after] = [&drill, &fixed].map(|drill| drill.exercise(panel_type, 0, None).unwrap());
        assert!(fixed.choice_groups().is_empty() && before.is_graded_like(&after), "{}", drill.id);
        assert!(answers_grade(&fixed, panel_type, 5).passed, "{}", drill.id);
    }
}
