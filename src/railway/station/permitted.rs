//! Chooses which of the derived routes go in the table of control.

use index_vec::{IndexVec, index_vec};

use super::file::{AddedLock, OverrideEntry};
use super::irregular::{self, IrregularMove, WaysOn, WithheldRoute};
use super::overrides::{chosen_rows, point, rows};
use super::{Onward, Route, RouteClass, RouteId, Setting, Station};
use crate::basics::message::message;
use crate::basics::source::{Mistake, Mistakes};

/// What becomes of a derived route.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Permission {
    Permitted,
    Withheld(IrregularMove),
    Forbidden,
}

type Permissions = IndexVec<RouteId, Permission>;

impl Station {
    /// The points that tell this route from every other path between its signal and its line, as `via` lists them.
    ///
    /// The list is empty if the table has no other path, and none is withheld.
    pub fn via_of(&self, route: &Route) -> Vec<Setting> {
        let towards = self.signals[route.signal].towards;
        let mut via = Vec::new();
        for other in self.routes_with_withheld() {
            let is_rival = (other.signal, other.line) == (route.signal, route.line);
            let parting = route.rails().zip(other.rails()).find(|(ours, theirs)| is_rival && ours != theirs);
            if let Some((leg, _)) = parting
                && let Onward::Trailing(switch, lie) = self.onward(leg, towards.opposite())
                && !via.contains(&Setting { point: switch.point, lie })
            {
                via.push(Setting { point: switch.point, lie });
            }
        }
        via
    }
}

/// Leaves only the permitted routes in the table.
///
/// Returns the ways on from each signal. A way that an override forbids is among them, since it is no wrong line.
pub(super) fn choose(station: &mut Station, entries: &[OverrideEntry], mistakes: &mut Mistakes) -> WaysOn {
    let irregularities = irregular::classify(station);
    let mut permissions: Permissions =
        irregularities.iter().map(|reason| reason.map_or(Permission::Permitted, Permission::Withheld)).collect();
    for entry in entries.iter().filter(|entry| entry.forbid) {
        mistakes.note(forbid(station, entry, &mut permissions));
    }
    for entry in entries.iter().filter(|entry| !entry.forbid) {
        // A mistake in a name is reported when the entry's locks are applied.
        if let (Ok(all), Ok(chosen)) = (rows(station, &entry.signal, &entry.line), chosen_rows(station, entry)) {
            permit(station, entry, &all, chosen, &mut permissions);
        }
    }
    for signal in &station.signals {
        permit_if_all_withheld(&signal.routes, &mut permissions);
    }

    let mut ways_on: WaysOn = index_vec![vec![]; station.signals.len()];
    station.signals.iter_mut().for_each(|signal| signal.routes.clear());
    for (id, route) in std::mem::take(&mut station.routes).into_iter_enumerated() {
        let is_regular = permissions[id] == Permission::Permitted || irregularities[id].is_none();
        if is_regular && route.class == RouteClass::Main {
            ways_on[route.signal].push(route.rails().collect());
        }
        match permissions[id] {
            Permission::Permitted => station.signals[route.signal].routes.push(station.routes.push(route)),
            Permission::Withheld(reason) => {
                station.withheld.push(WithheldRoute { route, reason, place: station.routes.len() });
            }
            Permission::Forbidden => {}
        }
    }
    ways_on
}

fn forbid(station: &Station, entry: &OverrideEntry, permissions: &mut Permissions) -> Result<(), Mistake> {
    if entry.only || entry.allow {
        return Err(entry.signal.mistake(
            message!("layout-override-contradicts").with_advice(message!("layout-override-contradicts-advice")),
        ));
    }
    let forbidden = chosen_rows(station, entry)?;
    let mut all = forbidden.iter().take(1).flat_map(|&route| &station.signals[station.routes[route].signal].routes);
    if all.all(|route| forbidden.contains(route) || permissions[*route] == Permission::Forbidden) {
        return Err(entry.signal.mistake(
            message!("layout-last-route-forbidden", signal = entry.signal)
                .with_advice(message!("layout-last-route-forbidden-advice")),
        ));
    }
    forbidden.into_iter().for_each(|route| permissions[route] = Permission::Forbidden);
    Ok(())
}

/// Follows an entry that forbids nothing outright. `all` are the paths to its line, and `chosen` those of its `via`.
fn permit(
    station: &Station,
    entry: &OverrideEntry,
    all: &[RouteId],
    mut chosen: Vec<RouteId>,
    permissions: &mut Permissions,
) {
    chosen.retain(|&route| permissions[route] != Permission::Forbidden);
    // A point that is added to the paths rules out each one that needs the other lie, as long as one is left.
    let other_lies: Vec<Setting> = (entry.add.iter())
        .filter_map(|lock| match lock {
            AddedLock::Point(name, lie) => Some(Setting { point: point(station, name).ok()?, lie: lie.opposite() }),
            _ => None,
        })
        .collect();
    let is_ruled_out = |route: &RouteId| station.routes[*route].settings().any(|it| other_lies.contains(&it));
    if !chosen.iter().all(is_ruled_out) {
        chosen.extract_if(.., |route| is_ruled_out(route)).for_each(|route| permissions[route] = Permission::Forbidden);
    }
    if entry.only && !chosen.is_empty() {
        all.iter()
            .filter(|route| !chosen.contains(route))
            .for_each(|&route| permissions[route] = Permission::Forbidden);
    }
    if entry.allow {
        chosen.iter().for_each(|&route| permissions[route] = Permission::Permitted);
    }
    // An entry that is about withheld routes alone has asked for them.
    permit_if_all_withheld(&chosen, permissions);
}

fn permit_if_all_withheld(routes: &[RouteId], permissions: &mut Permissions) {
    if routes.iter().all(|&route| permissions[route] != Permission::Permitted) {
        for &route in routes {
            if permissions[route] != Permission::Forbidden {
                permissions[route] = Permission::Permitted;
            }
        }
    }
}
