//! The terms of the glossary. Their words are in `glossary.ftl`.

use crate::text::catalogued;
use crate::training::RuleNumber;

/// A word, an abbreviation or a marking that the glossary explains.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    /// The same in every language. It names the term's messages, and its place in the printed manual.
    pub id: &'static str,
    /// The rules that say more about it.
    pub rules: &'static [RuleNumber],
}

impl Term {
    /// Every term, in the alphabetical order of their names.
    pub fn all() -> Vec<Self> {
        let mut terms = TERMS.to_vec();
        terms.sort_by_cached_key(|term| term.name().to_lowercase());
        terms
    }

    pub fn name(self) -> String {
        catalogued(format!("glossary-{}", self.id))
    }

    pub fn meaning(self) -> String {
        catalogued(format!("glossary-{}-meaning", self.id))
    }

    /// The ways in which a sentence may spell this term.
    pub fn forms(self) -> Vec<String> {
        catalogued(format!("glossary-{}-forms", self.id)).split(',').map(|form| form.trim().to_owned()).collect()
    }
}

/// `term!("overlap", IL7)` has the messages `glossary-overlap`, `glossary-overlap-forms` and
/// `glossary-overlap-meaning`, and points to rule IL7.
macro_rules! term {
    ($id:literal $(, $rule:ident)*) => { Term { id: $id, rules: &[$(RuleNumber::$rule),*] } };
}

const TERMS: &[Term] = &[
    // The yard.
    term!("yard"),
    term!("up-and-down"),
    term!("double-line", BL1),
    term!("single-line", BL2),
    term!("main-line", IL8),
    term!("loop", IL14),
    term!("common-loop", IL1),
    term!("siding", IL1, IL9),
    term!("buffer-stop", IL7),
    term!("junction"),
    term!("point", IL3, SM4),
    term!("blades"),
    term!("point-machine", IL3),
    term!("toe"),
    term!("normal", IL2),
    term!("lie", IL2),
    term!("throw", IL3),
    term!("facing-point", SM2, CO5),
    term!("trailing-point", CO5),
    term!("crossover", IL3),
    term!("emergency-crossover", IL1),
    term!("scissors", IL11),
    term!("turnout", IL14),
    term!("diamond", IL1, IL11),
    term!("slip", IL11),
    term!("flyover"),
    term!("wrong-line", IL1),
    term!("fouling-mark", SM3),
    term!("sand-hump", IL7, IL11),
    term!("isolation", IL1),
    term!("gate", SM12, FA2),
    term!("gear", SM9),
    term!("in-rear"),
    term!("gear-names"),
    // Signals.
    term!("on-and-off", IL1),
    term!("put-back", IL4, SM11),
    term!("aspect", IL8),
    term!("stop-signal", IL1),
    term!("distant", IL8, IL13),
    term!("outer", CO1),
    term!("home", IL8),
    term!("routing-home", CO9),
    term!("reception-signal", CO3),
    term!("starter", SM5),
    term!("advanced-starter", IL9, SM5),
    term!("shunt-signal", IL9),
    term!("route-indicator", IL8),
    term!("calling-on", CO1, CO2, CO5),
    term!("calling-on-zone", CO3, CO4),
    term!("hand-signal", SM2),
    term!("passed-at-danger", SM11),
    term!("in-the-face", SM11),
    // The interlocking.
    term!("interlocking", IL1),
    term!("route", IL1, IL4),
    term!("sub-route", IL5),
    term!("locked", IL3, IL4),
    term!("conflicting", IL1, IL11),
    term!("overlap", IL7),
    term!("berthing-track", IL7, CO5),
    term!("detected", IL1, FA1),
    term!("proved", IL1, CO5),
    term!("track-circuit", IL1, SM1),
    term!("axle-counter", FA5),
    term!("occupied", IL1),
    term!("track-locking", IL3),
    term!("route-setting", IL2),
    term!("table-of-control", IL1),
    term!("cancellation", IL4, IL6, SM6),
    term!("calling-on-cancellation", CO6, SM3),
    term!("emergency-cancellation", CO8, SM7),
    term!("emergency-release", SM7, SM10),
    term!("stuck-route", IL5, IL6),
    term!("old-circuits", CO6, SM3),
    term!("new-circuits", CO7),
    // The panel.
    term!("panel-type", SI, DO, PO),
    term!("siemens", SI),
    term!("domino", DO),
    term!("podanur", PO),
    term!("strip", SI),
    term!("slit", CO1, SI),
    term!("white-dot", SI),
    term!("knob", PO),
    term!("group-button", SI),
    term!("counter", SM8),
    term!("seal", SM7),
    term!("collar", SM9, SM13),
    term!("buzzer", CO3, FA4),
    // Markings on the panel.
    term!("markings", SI),
    term!("gn", SI),
    term!("un", SI),
    term!("wn", SI),
    term!("wwn", SI, IL3),
    term!("ewn", SI, SM7),
    term!("eggn", SI, IL4),
    term!("coggn", CO4, SI, PO),
    term!("co-cancel", CO6, CO8, SM3),
    term!("euuyn", SI, IL4, SM6),
    term!("euyn", SI, SM7),
    term!("oyn", DO, IL7),
    term!("cancel-button", PO, SM6, BL2),
    term!("ack", CO3),
    term!("wxyn", SI, FA1),
    term!("gxyn", SI, FA3),
    term!("nxyn", FA4),
    term!("gbn", DO),
    term!("gbrn", DO),
    term!("yk", FA2),
    term!("gate-button", FA2, SM12),
    term!("reset", FA5),
    term!("ncr", SI),
    term!("sm-key", IL10, SM9),
    term!("train-at", CO3),
    term!("point-failure", FA1),
    term!("signal-failure", FA3),
    term!("mains", FA4),
    // Trains and movements.
    term!("reception", IL1),
    term!("despatch", IL9, SM5),
    term!("run-through", IL8),
    term!("crossing", SM13),
    term!("shunting", IL9),
    term!("set-back"),
    term!("couple"),
    term!("light-engine", LPI),
    term!("kinds-of-train", BL5),
    term!("rake"),
    term!("stabled", SM13),
    term!("bogie", LPI),
    term!("two-routes", SM4, LPI),
    term!("complete", SM3, SM7, BL1),
    term!("tail-lamp", BL6),
    term!("obstructed-line", CO2, SM2),
    term!("blocked-line", SM9),
    term!("set-away", SM13),
    term!("booked"),
    term!("detention", SM10),
    // Failures.
    term!("verify", SM1, SM7),
    term!("flashing", FA1),
    term!("rusty-rail", SM9),
    term!("crank-handle", FA2, FA7),
    term!("clamp", FA6, FA7),
    term!("piloting", FA6),
    term!("generator", FA4),
    term!("disconnection", SM9, FA8),
    term!("relay-room"),
    // People.
    term!("sm"),
    term!("asm", FA7),
    term!("loco-pilot", CO9),
    term!("guard", CO9),
    term!("pointsman", SM2, FA6),
    term!("gateman", SM12),
    term!("controller", BL5),
    term!("signal-staff", SM8, SM9),
    term!("walkie-talkie"),
    // Forms and registers.
    term!("written-authority", FA6, SM11),
    term!("t369", FA6),
    term!("t509", FA6),
    term!("t409", BL6),
    term!("t351", SM9),
    term!("memo", SM8, SM7),
    term!("register", SM8),
    term!("calling-on-register", SM8),
    term!("failure-register", SM8),
    term!("tsr", BL1, SM7),
    term!("red-ink", SM7),
    term!("private-number", BL1, FA7),
    term!("hand-over", SM8),
    term!("shift", SM8),
    term!("swr"),
    term!("general-rules"),
    term!("fly-leaf", LPI),
    term!("jpo", SM10),
    term!("lpi", LPI),
    // Block working.
    term!("block-working", BL1, BL2),
    term!("block-section", BL1),
    term!("block-instrument", BL1, BL2),
    term!("sge", BL1),
    term!("tokenless", BL2),
    term!("line-clear", BL1, BL7, IL9),
    term!("line-closed", BL1, BL2),
    term!("train-on-line", BL1, BL2),
    term!("train-going-to", BL2),
    term!("train-coming-from", BL1, BL2),
    term!("cancelling", BL2, BL3),
    term!("bell-code", BL1, BL4),
    term!("plunger", BL1),
    term!("call-attention", BL1),
    term!("suspended", BL4),
    term!("paper-line-clear", BL4),
    term!("overdue", BL5),
    term!("divided", BL6),
    term!("obstruction-danger"),
    term!("relief-train", BL5),
    // This program.
    term!("drill", Task),
    term!("briefing", Task),
    term!("modes"),
    term!("debrief"),
    term!("finding"),
    term!("critical", Accident),
    term!("model-answer"),
    term!("pf-number"),
    term!("field-view"),
    term!("assumed"),
];
