//! Classes on loopback, where nothing is announced or searched for.

use std::process::Command;

use crate::lab::{CODE, Lab, PARTS, PROGRAM, TRAINEES, until};

const ANY_PORT: &str = "127.0.0.1:0";

fn here() -> Command {
    let mut program = Command::new(PROGRAM);
    program.env("PANEL_TRAINER_LISTEN", ANY_PORT);
    program
}

#[test]
fn a_class_hands_in_an_examination_and_joining_again_adds_nothing() {
    let lab = Lab::new();
    let host = lab.host(here(), ANY_PORT);
    TRAINEES.map(|name| lab.join(here(), &host.address(), name)).into_iter().for_each(|join| _ = join.succeeds());
    assert_eq!(lab.assert_each_attempt_arrived_once(3), ["yes"; 12]);
    assert!(!lab.join(here(), &host.address(), TRAINEES[0]).succeeds().contains("has been played"));
    assert_eq!(lab.arrived(), 3 * PARTS);
    host.until_it_says("Trainee Two has handed in 5 attempts.");
}

#[test]
fn each_refusal_has_its_own_words_and_leaves_nothing_in_the_results() {
    let lab = Lab::new();
    let host = lab.host(here(), ANY_PORT);
    let address = host.address();
    lab.join(here(), &address, TRAINEES[0]).succeeds();
    for (code, name, status, words) in [
        ("00420043", TRAINEES[1], 1, "not the code of this class"),
        (CODE, "A Stranger", 1, "not on the class list"),
        (CODE, TRAINEES[0], 1, "Another PC has already taken that name"),
        ("420042", TRAINEES[1], 2, "has 8 digits"),
    ] {
        let outcome =
            lab.run(here(), "other", &["join", &address, "--code", code, "--trainee", name, "--model"]).finish();
        assert!(outcome.0 == status && outcome.1.contains(words), "{outcome:?}");
    }
    assert_eq!(lab.arrived(), PARTS);
    drop(host);
    let (status, output) = lab.join(here(), &address, TRAINEES[1]).finish();
    assert!(status == 1 && output.contains("No class answers"), "{output}");
}

#[test]
fn a_host_that_cannot_start_says_why() {
    let lab = Lab::new();
    let first = lab.host(here(), ANY_PORT);
    for (assignment, listen, code, results, words) in [
        ("final.ron", first.address().as_str(), CODE, "second", "is using port"),
        ("missing.ron", ANY_PORT, CODE, "second", "missing.ron"),
        ("final.ron", "the lab", CODE, "second", "is not an address"),
        ("final.ron", ANY_PORT, "abcdefgh", "second", "has 8 digits"),
        ("final.ron", ANY_PORT, CODE, "final.ron", "final.ron"),
    ] {
        let outcome = lab
            .run(here(), "host", &["host", assignment, "--listen", listen, "--code", code, "--results", results])
            .finish();
        assert!(outcome.0 == 2 && outcome.1.contains(words), "{outcome:?}");
    }
    assert!(!lab.path("second").exists());
    assert_eq!(lab.run(here(), "other", &["classes"]).finish().0, 2);
}

#[test]
fn the_class_carries_on_when_the_host_is_killed_with_every_attempt_still_to_come() {
    let lab = Lab::new();
    let host = lab.host(here(), ANY_PORT);
    let address = host.address();
    lab.hide_results();
    let joins = TRAINEES.map(|name| lab.join(here(), &address, name));
    joins.iter().for_each(|join| join.until_it_says("The quiz has been answered."));
    drop(host);
    lab.restore_results();
    assert_eq!(lab.arrived(), 0);
    let _host = lab.host(here(), &address);
    joins.into_iter().for_each(|join| _ = join.succeeds());
    lab.assert_each_attempt_arrived_once(3);
}

#[test]
fn each_attempt_arrives_once_when_the_host_and_a_trainee_are_killed_as_they_come_in() {
    let lab = Lab::new();
    let mut host = lab.host(here(), ANY_PORT);
    let address = host.address();
    let [first, second, killed] = TRAINEES.map(|name| lab.join(here(), &address, name));
    [&first, &second].iter().for_each(|join| join.until_it_says("has joined"));
    killed.until_it_says("has been played");
    drop(killed);
    for count in [1, PARTS] {
        until(|| (lab.arrived() >= count).then_some(()));
        drop(host);
        host = lab.host(here(), &address);
    }
    [first, second, lab.join(here(), &address, TRAINEES[2])].into_iter().for_each(|join| _ = join.succeeds());
    lab.assert_each_attempt_arrived_once(3);
}
