//! The evidence that no unsafe working passes: every hazard that a watcher sees must draw a critical finding.

mod blunders;
mod deletions;
mod dice;
mod means;
mod mutations;
mod own_stations;
mod random_working;
mod sweep;
mod unseen_dangers;
mod warnings;
mod watched_run;
mod watcher;

use std::ops::Range;
use std::sync::LazyLock;

use crate::training::Breach;
use sweep::Sweep;

fn sweep(answer_seeds: Range<u64>, spoilings: usize, random_seeds: Range<u64>) -> Sweep {
    let mut sweep = Sweep::default();
    sweep.commit_blunders();
    answer_seeds.for_each(|seed| sweep.spoil_answers(seed, spoilings));
    sweep.work_at_random(random_seeds);
    sweep
}

static QUICK_SWEEP: LazyLock<Sweep> = LazyLock::new(|| sweep(0..1, 6, 0..16));

fn assert_none_unmarked(sweep: &Sweep) {
    let unmarked = sweep.unmarked(|_| true);
    let accounts: Vec<&str> = unmarked.iter().map(|case| case.account.as_str()).collect();
    assert!(unmarked.is_empty(), "{}\n{} hazards drew no critical finding", accounts.join("\n"), unmarked.len());
}

fn assert_every_hazard_is_marked(sweep: &Sweep) {
    assert_none_unmarked(sweep);
    let counts = sweep.counts();
    assert!(counts.values().all(|&count| count > 0), "some kinds of hazard never arose: {counts:?}");
}

#[test]
fn every_hazard_draws_a_critical_finding() {
    assert_every_hazard_is_marked(&QUICK_SWEEP);
}

/// No check of the grader reads another's findings, so a grader without a check gives the same findings less those.
#[test]
fn the_watcher_catches_each_check_that_is_removed_on_purpose() {
    macro_rules! remove_each {
        ($($check:pat),+) => {$(
            let unmarked = QUICK_SWEEP.unmarked(|breach| !matches!(breach, $check));
            assert!(!unmarked.is_empty(), "nothing is missed without {}", stringify!($check));
        )+};
    }
    use Breach::*;
    remove_each!(
        CallingOnUnverified { .. },
        WayUnverified(_),
        ResetUnverified(_),
        PointNotSecured { .. },
        PointInPath { .. },
        SidingUnlockedInPath { .. },
        GateNotLocked(_),
        ConflictingMoves(_),
        PutBackInFace { .. },
        SupplyBroken,
        SentOutWithoutAuthority(_),
        LineClearWithApproachFoul { .. },
        SentToBlockedLine(_),
        SignalOverFalseLie(_)
    );
}

/// `SWEEP_FROM` in the environment moves it to other seeds, and `SWEEP_ROUNDS` changes its length.
#[test]
#[ignore = "it takes some minutes"]
fn long_sweep_of_hazards() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |text| text.parse().unwrap());
    let from = setting("SWEEP_FROM", 0);
    let to = from + setting("SWEEP_ROUNDS", 12);
    let sweep = sweep(from..to, 8, 64 * from..64 * to);
    let Sweep { spoilt_answers, random_moves, .. } = sweep;
    println!(
        "{spoilt_answers} spoilt answers and {random_moves} random moves gave these hazards: {:?}",
        sweep.counts()
    );
    assert_every_hazard_is_marked(&sweep);
}
