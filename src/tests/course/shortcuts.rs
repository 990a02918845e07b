//! A replay skips the ticks in which nothing happens. That must change no event and no mark.

use std::sync::Arc;

use super::{answered, drills_on_each_panel};
use crate::basics::units::{Tick, Ticks};
use crate::training::{AuthoredAction, Breach, DrillRun, Exercise};

fn replay_the_long_way(exercise: Arc<Exercise>, timed_actions: &[AuthoredAction], until: Tick) -> DrillRun {
    let mut run = DrillRun::begin(exercise).unwrap();
    let run_to = |run: &mut DrillRun, instant| {
        while run.sim().now() < instant && !run.is_over() {
            run.tick_the_long_way();
        }
    };
    for timed_action in timed_actions {
        run_to(&mut run, timed_action.at);
        run.act_as(timed_action.author, &timed_action.action);
    }
    run_to(&mut run, until);
    run
}

/// The same actions from a trainee who stops to think for a few minutes, twice.
fn dawdling(timed_actions: &[AuthoredAction], random: &mut oorandom::Rand32) -> Vec<AuthoredAction> {
    let mut late = timed_actions.to_vec();
    for _ in 0..2 {
        let (from, delay) = (random.rand_u32() as usize % late.len(), Ticks(random.rand_range(300..5000)));
        late[from..].iter_mut().for_each(|timed_action| timed_action.at = timed_action.at + delay);
    }
    late
}

#[test]
fn the_shortcuts_of_a_replay_change_no_event_and_no_finding() {
    let (mut random, mut breaches) = (oorandom::Rand32::new(1), Vec::new());
    for (seed, (drill, panel_type)) in (0..).zip(drills_on_each_panel()) {
        let model = answered(drill.exercise(panel_type, seed, None).unwrap());
        for actions in [model.timed_actions().to_vec(), dawdling(model.timed_actions(), &mut random)] {
            let until = actions.last().unwrap().at + Ticks::seconds(600);
            let quick = DrillRun::replay(model.exercise().clone(), &actions, until).unwrap();
            let long = replay_the_long_way(model.exercise().clone(), &actions, until);
            let case = format!("{} on {panel_type:?}, seed {seed}", drill.id);
            assert!(quick.sim().now() == long.sim().now() && quick.events() == long.events(), "{case}");
            assert_eq!(format!("{:?}", quick.grade()), format!("{:?}", long.grade()), "{case}");
            assert!(quick.goals_met().eq(long.goals_met()), "{case}");
            breaches.extend(quick.grade().findings.into_iter().map(|finding| finding.breach));
        }
    }
    // These two are timed by the grader itself, so the comparison is worth little without them.
    assert!(breaches.iter().any(|breach| matches!(breach, Breach::Detention { .. })));
    assert!(breaches.iter().any(|breach| matches!(breach, Breach::PointsSetAwayLate(_))));
}
