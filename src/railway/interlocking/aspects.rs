//! What each signal shows (IL8, IL13).

use super::{Clearance, Interlocking, InterlockingEvent, RouteLock, UpdateCycle};
use crate::railway::station::{RouteClass, Signal, SignalId, SignalKind};
use crate::railway::wires::{Aspect, Lamp, SignalProving};

impl Interlocking {
    /// Works out what every signal shows. Each aspect depends on the next signal's, so this repeats until nothing
    /// changes.
    pub(super) fn light_signals(&mut self, cycle: &mut UpdateCycle<'_>) {
        let mut before = None;
        for _ in 0..=cycle.station.signals.len() {
            let mut changed = false;
            self.failing.clear();
            for signal in cycle.station.signals.indices().rev() {
                let wanted = self.wanted_aspect(signal, cycle);
                let shown = attainable(wanted, &cycle.station.signals[signal], cycle.seen.signals[signal]);
                if shown != wanted {
                    self.failing.push(signal);
                }
                if shown != self.commands.aspects[signal] {
                    before.get_or_insert_with(|| self.commands.aspects.clone());
                    self.commands.aspects[signal] = shown;
                    changed = true;
                }
            }
            if !changed {
                break;
            }
        }
        let cleared = self.locks.iter().filter(|lock| lock.clearance == Clearance::Off);
        self.commands.signalled.clear();
        self.commands
            .signalled
            .extend(cleared.filter(|lock| lock.table(cycle.station).class == RouteClass::Main).map(|lock| lock.route));
        let failed = self.locks.iter().filter(|lock| lock.clearance == Clearance::Failed);
        self.failing.extend(failed.map(|lock| lock.table(cycle.station).signal));
        for (signal, &was) in before.iter().flat_map(|aspects| aspects.iter_enumerated()) {
            let aspect = self.commands.aspects[signal];
            // When the power comes back every signal lights up, and that is not reported for each one.
            if aspect != was && (was != Aspect::Dark || aspect != Aspect::at_rest(&cycle.station.signals[signal])) {
                cycle.events.push(InterlockingEvent::SignalShows { signal, aspect });
            }
        }
    }

    pub(super) fn can_come_off(&self, lock: &RouteLock, cycle: &UpdateCycle<'_>) -> bool {
        let signal = lock.table(cycle.station).signal;
        attainable(self.off_aspect(lock, cycle), &cycle.station.signals[signal], cycle.seen.signals[signal]).is_off()
    }

    fn wanted_aspect(&self, signal: SignalId, cycle: &UpdateCycle<'_>) -> Aspect {
        let gear = &cycle.station.signals[signal];
        if let Some((ahead, inner)) = gear.warns_of.zip(gear.inner_distant) {
            let is_for_main_line = matches!(self.commands.aspects[ahead], Aspect::Green | Aspect::Yellow);
            // An inner distant that has failed to come off must not come as a surprise.
            let is_clear = is_for_main_line && self.commands.aspects[inner].is_off();
            return if is_clear { Aspect::Green } else { Aspect::DoubleYellow };
        }
        if let Some(ahead) = gear.warns_of {
            return match self.commands.aspects[ahead] {
                Aspect::Green => Aspect::Green,
                aspect if aspect.is_off() => Aspect::DoubleYellow,
                _ => Aspect::Caution,
            };
        }
        (self.locks.iter())
            .find(|lock| lock.clearance == Clearance::Off && lock.table(cycle.station).signal == signal)
            .map_or(Aspect::at_rest(gear), |lock| self.off_aspect(lock, cycle))
    }

    fn off_aspect(&self, lock: &RouteLock, cycle: &UpdateCycle<'_>) -> Aspect {
        let route = lock.table(cycle.station);
        let kind = cycle.station.signals[route.signal].kind;
        let runs_through = route.next_signal.is_some_and(|next| self.commands.aspects[next] == Aspect::Green);
        match route.class {
            RouteClass::CallingOn | RouteClass::Shunt => Aspect::SubsidiaryOff,
            RouteClass::Main if kind == SignalKind::AdvancedStarter => Aspect::Green,
            RouteClass::Main if route.diverging && kind.is_reception() => Aspect::YellowWithRoute,
            RouteClass::Main if runs_through && !route.diverging => Aspect::Green,
            RouteClass::Main => Aspect::Yellow,
        }
    }
}

/// Falls back through ever more restrictive aspects until one can be lit.
fn attainable(wanted: Aspect, signal: &Signal, proving: SignalProving) -> Aspect {
    let fall_to = |aspect| attainable(aspect, signal, proving);
    let at_rest = Aspect::at_rest(signal);
    match wanted {
        _ if proving.stuck_on && wanted.is_off() && wanted != at_rest => fall_to(at_rest),
        Aspect::Green if proving.is_fused(Lamp::Green) => fall_to(match signal.kind {
            SignalKind::Distant => Aspect::DoubleYellow,
            SignalKind::AdvancedStarter => Aspect::Red,
            _ => Aspect::Yellow,
        }),
        Aspect::Caution | Aspect::DoubleYellow if wanted == at_rest && proving.is_fused(Lamp::Yellow) => Aspect::Dark,
        Aspect::Yellow | Aspect::YellowWithRoute | Aspect::DoubleYellow | Aspect::SubsidiaryOff
            if proving.is_fused(Lamp::Yellow) =>
        {
            fall_to(at_rest)
        }
        Aspect::Red if proving.is_fused(Lamp::Red) => Aspect::Dark,
        _ => wanted,
    }
}
