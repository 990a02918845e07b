//! The two built-in teaching examples: what each act comes to on each panel type, and whether its captions are true.

use crate::basics::units::Ticks;
use crate::railway::field::{AccidentKind, FieldEvent};
use crate::railway::panel::PanelEvent;
use crate::railway::script::{Player, PlayerStatus};
use crate::railway::sim::{Event, EventKind, Sim};
use crate::railway::station::PanelType;
use crate::training::{Basis, Demonstration};

/// Plays one act, and gives the station at its end with the events of its scenes.
fn played(demonstration: &Demonstration, act: usize, panel_type: PanelType) -> (Sim, Vec<Event>) {
    let mut sim = demonstration.opening_sim(act, panel_type);
    for scene in &demonstration.acts[act].scenes {
        let mut player = Player::new(scene.steps.clone());
        while player.tick(&mut sim).unwrap() == PlayerStatus::Playing {
            player.skip_quiet_ticks(&mut sim);
        }
    }
    let events = sim.take_events();
    (sim, events)
}

#[test]
fn each_example_says_that_it_is_one_and_has_questions_with_answers_in_each_act() {
    for (name, title) in Demonstration::teaching_examples() {
        let demonstration = Demonstration::open(name).unwrap();
        assert_eq!(demonstration.title.to_string(), title.to_string());
        assert_eq!(
            (demonstration.basis, &demonstration.panels[..]),
            (Some(Basis::TeachingExample), &PanelType::ALL[..])
        );
        for act in &demonstration.acts {
            let mut questions = act.scenes.iter().filter_map(|scene| scene.presentation.question.as_ref()).peekable();
            assert!(questions.peek().is_some() && questions.all(|question| question.answer.is_some()), "{}", act.title);
        }
    }
}

#[test]
fn the_first_act_ends_in_its_accident_and_the_second_in_none_on_each_panel_type() {
    for (name, accident) in [("line-under-repair", AccidentKind::MissingRail), ("false-green", AccidentKind::Collision)]
    {
        let demonstration = Demonstration::open(name).unwrap();
        for panel_type in PanelType::ALL {
            for (act, expected) in [(0, vec![accident]), (1, vec![])] {
                let (sim, events) = played(&demonstration, act, panel_type);
                let accidents: Vec<AccidentKind> = sim.field().accidents().iter().map(|it| it.kind).collect();
                assert_eq!(accidents, expected, "{name} on {panel_type:?}");
                let refusal =
                    events.iter().find(|event| matches!(event.what, EventKind::Panel(PanelEvent::Refused(_))));
                assert_eq!(refusal, None, "{name} on {panel_type:?}");
            }
        }
    }
}

#[test]
fn the_sound_point_flashes_for_five_seconds_and_the_wrongly_detected_one_does_not_move() {
    use crate::railway::interlocking::InterlockingEvent::PointCalled;
    let demonstration = Demonstration::open("false-green").unwrap();
    for panel_type in PanelType::ALL {
        let (_, events) = played(&demonstration, 0, panel_type);
        let times = |is_wanted: fn(&EventKind) -> bool| {
            events.iter().filter(|event| is_wanted(&event.what)).map(|event| event.at).collect::<Vec<_>>()
        };
        let called = times(|what| matches!(what, EventKind::Interlocking(PointCalled { .. })));
        let set = times(|what| matches!(what, EventKind::Field(FieldEvent::PointSet { .. })));
        let shown = times(|what| matches!(what, EventKind::Field(FieldEvent::PointShownAtOnce { .. })));
        assert_eq!((set, shown), (vec![called[0] + Ticks::seconds(5)], vec![called[1]]), "{panel_type:?}");
    }
}
