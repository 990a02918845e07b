//! Whatever is done to a run, the wall comes to show the same run.

use super::*;
use crate::basics::units::Ticks;
use crate::railway::sim::Action;
use crate::railway::wires::KeyPosition;

#[test]
fn the_wall_follows_seeded_actions_skips_and_rewinds() {
    let lab = Lab::new();
    let pc = Pc::seated(&lab, "K. Ramesh");
    let ((header, mut run), mut random) = (pc.begin(), oorandom::Rand32::new(16));
    for _ in 0..25 {
        for _ in 0..random.rand_range(1..8) {
            match random.rand_range(0..6) {
                0 => run = run.without_last_action().unwrap(),
                1 => run = run.before(run.sim().now().earlier_by(Ticks(random.rand_range(0..40)))).unwrap(),
                2 => run.act(&Action::Key(KeyPosition::Out)),
                3 => run.act(&Action::Key(KeyPosition::In)),
                _ => run.run_to(run.sim().now() + Ticks(random.rand_range(0..60))),
            }
            pc.member.show_drill(&header, &run);
        }
        let is_same = |seen: &DrillRun| {
            (seen.sim().now(), seen.timed_actions(), seen.events())
                == (run.sim().now(), run.timed_actions(), run.events())
        };
        until_true(|| lab.seat(0).run().is_some_and(is_same));
    }
}
