//! The edits of what differs between one attempt and the next.

use std::collections::{BTreeMap, BTreeSet};

use super::document::{DrillDocument, DrillField};
use super::sample::{DrillSample, TRAIN_NAMES};
use super::spelling::{NamedValue, StepSpelling, ValueSpelling, literal, uses_name, with_names};
use crate::basics::source::Source;
use crate::railway::field::TrainKind;
use crate::railway::station::{LineId, RouteClass, SignalId, Station};
use crate::training::drill_text::{Choices, escape_name, fill};

/// Two lines that the same signal leads to, which may change places in a drill.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LineSwap(pub LineId, pub LineId);

/// The signal at the far end of a line, for a train that comes from this signal.
pub(super) fn signal_beyond(from: SignalId, line: LineId, station: &Station) -> Option<SignalId> {
    station.main_route(from, line)?.next_signal
}

impl LineSwap {
    /// Each name that belongs to the first line with its like on the second, under a word for what it names.
    fn counterparts(self, station: &Station) -> Vec<(String, [&str; 2])> {
        let lines = [&station.lines[self.0], &station.lines[self.1]];
        let mut found = vec![
            ("line".to_owned(), lines.map(|line| line.name.as_str())),
            ("called".to_owned(), lines.map(|line| line.called.as_str())),
            ("spoken".to_owned(), lines.map(|line| line.in_sentence.as_str())),
            ("berth".to_owned(), lines.map(|line| station.tracks[line.track].name.as_str())),
        ];
        let name = |signal: SignalId| station.signals[signal].name.as_str();
        let starters = station
            .signals
            .indices()
            .filter_map(|from| Some([signal_beyond(from, self.0, station)?, signal_beyond(from, self.1, station)?]));
        for (number, starters) in (1..).zip(starters) {
            found.push((format!("starter{number}"), starters.map(name)));
            if let [Some(first), Some(second)] = starters.map(|starter| station.signals[starter].calling_on) {
                found.push((format!("below{number}"), [name(first), name(second)]));
            }
        }
        let mut seen = BTreeSet::new();
        found.retain(|(_, names)| names[0] != names[1] && seen.insert(*names));
        found
    }
}

impl DrillDocument {
    /// Changes every piece in which a `$name` may stand, apart from the values of `vary`.
    fn change_pieces(&mut self, change: impl Fn(&str) -> String) {
        let goals = self.goals.iter_mut().chain(&mut self.never).flat_map(|goal| {
            let optional = goal.must_stay.iter_mut().chain(&mut goal.on).map(|it| &mut it.0);
            goal.when.iter_mut().map(|it| &mut it.0).chain([&mut goal.say.0]).chain(optional)
        });
        let answer = self.answer.iter_mut().flat_map(|answer_step| {
            let optional = answer_step.in_vain.iter_mut().chain(&mut answer_step.on).map(|it| &mut it.0);
            answer_step.steps.iter_mut().map(|it| &mut it.0).chain([&mut answer_step.say.0]).chain(optional)
        });
        let steps = self.setting.iter_mut().chain(&mut self.happens).map(|it| &mut it.0);
        let prose = self.hints.iter_mut().chain([&mut self.briefing]).map(|it| &mut it.0);
        let values =
            self.values.values_mut().filter(|it| it.0.contains('$')).chain(&mut self.blocked).map(|it| &mut it.0);
        goals.chain(answer).chain(steps).chain(prose).chain(values).for_each(|piece| *piece = change(piece));
    }

    /// Gives some names the same values in every attempt.
    fn fix_names(&mut self, values: &Choices) {
        self.change_pieces(|piece| fill(piece, values));
        self.vary.iter_mut().flatten().flatten().for_each(|(_, value)| value.0 = fill(&value.0, values));
    }

    fn fix_names_as_sampled(&mut self, names: &[&str]) {
        let mut values = self.sample().variant.choices;
        values.retain(|name, _| names.contains(&name.as_str()));
        self.fix_names(&values);
    }

    pub(super) fn do_train_numbers_vary(&self) -> bool {
        let text = self.draft_text();
        TRAIN_NAMES.iter().any(|name| uses_name(&text, name))
    }

    /// The trains whose numbers could vary: the first two passenger trains, and the first goods train.
    pub(super) fn numbered_trains(&self, sample: &DrillSample) -> Vec<NamedValue> {
        let trains = self.trains(sample);
        let of_kind = |kind| trains.iter().filter(move |train| train.kind == Some(kind));
        let (passenger, goods) = TRAIN_NAMES.split_at(2);
        let named =
            passenger.iter().zip(of_kind(TrainKind::Passenger)).chain(goods.iter().zip(of_kind(TrainKind::Goods)));
        named
            .map(|(name, train)| NamedValue { name: (*name).to_owned(), value: escape_name(train.name.as_str()) })
            .collect()
    }

    pub fn set_train_numbers_vary(&mut self, do_vary: bool) {
        self.fix_names_as_sampled(&TRAIN_NAMES);
        if do_vary {
            let trains = self.numbered_trains(&self.sample());
            self.change_pieces(|piece| with_names(piece, &trains));
            self.vary.iter_mut().flatten().flatten().for_each(|(_, value)| value.0 = with_names(&value.0, &trains));
        }
    }

    pub(super) fn does_timing_vary(&self) -> bool {
        uses_name(&self.draft_text(), "delay")
    }

    /// Whether everything that happens begins after a wait of 20 to 79 seconds.
    pub fn set_timing_varies(&mut self, does_vary: bool) {
        // Not for users: the spelling of a step.
        let wait = StepSpelling("Wait($delay)".to_owned());

        if !does_vary {
            self.happens.retain(|step| *step != wait);
            self.fix_names_as_sampled(&["delay"]);
        } else if !self.does_timing_vary() {
            self.happens.insert(0, wait);
        }
    }

    /// Whether an attempt may be mirrored to the other end of the station. Only a station with twins allows it.
    pub fn set_either_way(&mut self, is_wanted: bool) {
        self.either_way = is_wanted && !self.station().twins.is_empty();
    }

    /// Whether the readings of the counters, and any trains that come by themselves, differ between attempts.
    pub fn set_counters_vary(&mut self, do_vary: bool) {
        match do_vary {
            true => _ = self.values.remove(&DrillField::Seed),
            false => self.set_value(DrillField::Seed, &0),
        }
    }

    /// The pairs of lines that could change places. There are none once the drill chooses gear in any other way.
    pub(super) fn line_swaps(&self) -> Vec<LineSwap> {
        let (station, text) = (self.station(), self.draft_text());
        if !self.vary.is_empty() || self.values.contains_key(&DrillField::Fits) {
            return vec![];
        }
        let is_named = |name: &String| text.contains(&literal(name));
        let is_used = |line: LineId| {
            is_named(&station.lines[line].name) || is_named(&station.tracks[station.lines[line].track].name)
        };
        let mut swaps = Vec::new();
        for signal in station.signals.iter().filter(|signal| is_named(&signal.name)) {
            let routes = signal.routes.iter().map(|&route| &station.routes[route]);
            let receptions =
                routes.filter(|route| route.class == RouteClass::Main && station.is_berthing_line(route.line));
            let lines: Vec<LineId> = receptions.map(|route| route.line).collect();
            for (&first, &second) in lines.iter().flat_map(|first| lines.iter().map(move |second| (first, second))) {
                if first < second && (is_used(first) || is_used(second)) && !swaps.contains(&LineSwap(first, second)) {
                    swaps.push(LineSwap(first, second));
                }
            }
        }
        swaps
    }

    /// Makes two lines change places in about half of all attempts, with their tracks and their starters.
    pub fn swap_lines(&mut self, swap: LineSwap) {
        let station = self.station().clone();
        let (mut values, mut choices) = (Vec::new(), [BTreeMap::new(), BTreeMap::new()]);
        for (word, names) in swap.counterparts(&station) {
            for (side, letter) in ["a", "b"].into_iter().enumerate() {
                let name = format!("{word}_{letter}");
                for (turn, choice) in choices.iter_mut().enumerate() {
                    choice.insert(name.clone(), ValueSpelling(literal(&escape_name(names[(side + turn) % 2]))));
                }
                values.push(NamedValue { name, value: escape_name(names[side]) });
            }
        }
        self.change_pieces(|piece| with_names(piece, &values));
        self.vary.push(choices.into());
    }

    /// Makes every attempt take the first choice of one group.
    pub fn stop_varying(&mut self, group: usize) {
        let Ok(heading) = self.heading() else { return };
        let groups = heading.choice_groups();
        let index = (groups.len() + group).saturating_sub(self.vary.len());
        let Some(mut values) = groups.get(index).filter(|_| group < self.vary.len()).and_then(|it| it.first()).cloned()
        else {
            return;
        };
        // A `$line` brings `$called` with it.
        if values.contains_key("line") {
            values.extend(self.sample().variant.choices.remove_entry("called"));
        }
        self.vary.remove(group);
        self.fix_names(&values);
        // A name may have stood for several steps, which are now pieces of their own.
        if let Ok(split) = Self::read(&Source::new("", self.draft_text()), self.station().clone()) {
            *self = split;
        }
    }
}
