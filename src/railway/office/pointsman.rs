//! Two pointsmen, who walk to each job and do it in turn. All their times are assumed.

use super::{ANSWERING, Errand, Objection, Office, OfficeSurroundings, Person, Report, YardJob};
use crate::basics::units::{Mm, Speed, Tick, Ticks};
use crate::railway::field::{Blades, EXAMINATION, Fault, Order, Train, TrainName};
use crate::railway::station::{KeyId, Lie, PointId, Route, Station, TrackId};
use crate::railway::wires::KeyPosition;

const HURRYING: Speed = Speed::kmh(9);
/// The place in the list of a relief man, who comes after the two pointsmen. He carries a form or pilots a train only
/// while both of them are showing hand signals, as they are when a train goes onto an obstructed line on T/509.
const RELIEF: usize = 2;
const LOOKING: Ticks = Ticks::seconds(30);

/// A stop hand signal, which keeps its man where he is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum HandSignalPost {
    Point(PointId),
    Track(TrackId),
}

/// One pointsman: where he will be, and when, once he has done all that he has been given.
#[derive(Clone, Copy, Debug)]
struct Pointsman {
    place: Mm,
    free_at: Tick,
    post: Option<HandSignalPost>,
}

/// The station's two pointsmen, and the jobs that they have been given.
#[derive(Clone, Debug)]
pub(super) struct Pointsmen {
    men: [Pointsman; RELIEF + 1],
    /// Where the office is, which is the middle of the yard.
    office: Mm,
    /// The keys that have been carried out, each with the man who has it.
    carrying: Vec<(KeyId, usize)>,
    /// Where each job in hand is, whose it is, and when it will be done.
    visits: Vec<(Mm, usize, Tick)>,
    /// The points whose clamp has been found loose. It is fixed properly when it is next put on.
    loose_clamps: Vec<PointId>,
}

impl Pointsmen {
    pub fn new(station: &Station) -> Self {
        let office = station.middle_of(&station.tracks);
        Self {
            men: [Pointsman { place: office, free_at: Tick::START, post: None }; RELIEF + 1],
            office,
            carrying: vec![],
            visits: vec![],
            loose_clamps: vec![],
        }
    }
}

fn place_of(point: PointId, station: &Station) -> Mm {
    station.nodes[station.points[point].switches[0].node].chainage
}

fn walk(from: Mm, to: Mm) -> u32 {
    ((to - from).abs().0 / HURRYING.per_tick().0) as u32
}

fn working_time(job: &YardJob) -> Ticks {
    match job {
        YardJob::Verify(_) | YardJob::ConfirmArrival(_) | YardJob::Deliver(..) | YardJob::Pilot(_) => LOOKING,
        YardJob::CheckPoint(_) | YardJob::Unclamp(_) => Ticks::seconds(45),
        YardJob::Clamp(_) => Ticks::seconds(60),
        YardJob::Examine(_) => EXAMINATION,
        YardJob::Crank(..) => Ticks::seconds(90),
        _ => ANSWERING,
    }
}

impl Office {
    /// Whether a pointsman has this key with him.
    pub fn is_carried(&self, key: KeyId) -> bool {
        self.pointsmen.carrying.iter().any(|&(carried, _)| carried == key)
    }

    /// How long the SM takes to walk to a point and look at it. Someone else is assumed to mind the panel meanwhile.
    pub(super) fn time_to_inspect(&self, point: PointId, station: &Station) -> Ticks {
        Ticks(walk(self.pointsmen.office, place_of(point, station)) + LOOKING.0)
    }

    pub(super) fn send_pointsman(&mut self, job: &YardJob, around: &OfficeSurroundings<'_>) -> Result<Tick, Objection> {
        let site = self.site_of(job, around)?;
        let Pointsmen { men, office, carrying, visits, .. } = &mut self.pointsmen;
        visits.retain(|&(.., due)| due > around.now);
        let key = match *job {
            YardJob::Crank(point, _) => around.station.key_of(point),
            YardJob::BringKey(key) => Some(key),
            _ => None,
        };
        if let Some(key) = key.filter(|&key| around.field.lineside().keys[key] == KeyPosition::In) {
            return Err(Objection::KeyNotOut(key));
        }
        let carrier = carrying.iter().find(|&&(carried, _)| Some(carried) == key).map(|&(_, man)| man);
        // Keys and papers are collected from the office on the way.
        let calls_at_office = key.is_some() && carrier.is_none() || matches!(job, YardJob::Deliver(..));
        let arrival = |man: &Pointsman| {
            let way =
                if calls_at_office { walk(man.place, *office) + walk(*office, site) } else { walk(man.place, site) };
            man.free_at.max(around.now) + Ticks(way)
        };
        let holding = |post| men.iter().position(|man| man.post == Some(post));
        let (chosen, post) = match *job {
            YardJob::WithdrawHandSignal(point) => {
                (holding(HandSignalPost::Point(point)).ok_or(Objection::NoHandSignal)?, None)
            }
            YardJob::WithdrawProtection(track) => {
                (holding(HandSignalPost::Track(track)).ok_or(Objection::NoHandSignal)?, None)
            }
            _ => {
                let post = match *job {
                    YardJob::ShowHandSignal(point) => Some(HandSignalPost::Point(point)),
                    YardJob::Protect(track) => Some(HandSignalPost::Track(track)),
                    _ => None,
                };
                // A man who is showing a stop signal can do only a job at that same place, and cannot show a second
                // one.
                let can_go = |index: &usize| {
                    let man = men[*index];
                    man.post.is_none() || man.place == site && !calls_at_office && (post.is_none() || post == man.post)
                };
                // One who is going there anyway takes it, so that jobs at one place keep their order.
                let is_going = |index| visits.iter().any(|&(place, man, _)| (place, man) == (site, index));
                let index = carrier.or_else(|| {
                    (0..RELIEF).filter(can_go).min_by_key(|&index| (!is_going(index), arrival(&men[index])))
                });
                let relief = matches!(job, YardJob::Deliver(..) | YardJob::Pilot(_)).then_some(RELIEF);
                let index = index.filter(can_go).or(relief).ok_or(Objection::NoOneFree)?;
                let post = post.or(men[index].post);
                (index, post)
            }
        };
        let due = arrival(&men[chosen]) + working_time(job);
        visits.push((site, chosen, due));
        men[chosen] = Pointsman { place: site, free_at: due, post };
        carrying.extend(key.filter(|_| carrier.is_none()).map(|key| (key, chosen)));
        Ok(due)
    }

    fn site_of(&self, job: &YardJob, around: &OfficeSurroundings<'_>) -> Result<Mm, Objection> {
        let station = around.station;
        Ok(match job {
            YardJob::Verify(track) | YardJob::Protect(track) | YardJob::WithdrawProtection(track) => {
                station.middle_of([&station.tracks[*track]])
            }
            YardJob::ShowHandSignal(point)
            | YardJob::WithdrawHandSignal(point)
            | YardJob::CheckPoint(point)
            | YardJob::Crank(point, _)
            | YardJob::Clamp(point)
            | YardJob::Unclamp(point) => place_of(*point, station),
            YardJob::BringKey(_) => self.pointsmen.office,
            YardJob::Examine(name) if !train(name, around)?.is_standing() => {
                return Err(Objection::CannotExamine(name.clone()));
            }
            YardJob::ConfirmArrival(name) | YardJob::Examine(name) => {
                let track = train(name, around)?.front_track(station);
                track.map_or(self.pointsmen.office, |track| station.middle_of([&station.tracks[track]]))
            }
            YardJob::Deliver(name, _) | YardJob::Pilot(name) => train(name, around)?.chainage(station),
        })
    }

    pub(super) fn finish_yard_job(&mut self, job: YardJob, around: &mut OfficeSurroundings<'_>) {
        let outcome = match job {
            YardJob::Deliver(train, authority) => return self.hand_authority(train, authority, around),
            YardJob::Pilot(train) => return self.pilot(train, around),
            YardJob::BringKey(key) => self.put_key_back(key, around),
            YardJob::Verify(track) => Ok(match around.field.train_on(track, around.station) {
                Some(train) => Report::TrackOccupied(track, train.name.clone()),
                None => work_on(track, around).unwrap_or(Report::TrackClear(track)),
            }),
            YardJob::ConfirmArrival(name) => arrival_report(name, around),
            YardJob::Examine(name) if around.field.train(&name).is_some_and(Train::is_standing) => {
                let found = Report::Examined(name.clone(), around.field.defect(&name));
                around.done(Order::Examine(name), found)
            }
            YardJob::Examine(name) => Err(Objection::CannotExamine(name)),
            YardJob::ShowHandSignal(point) => around.done(Order::ShowHandSignal(point), Report::HandSignalShown(point)),
            YardJob::WithdrawHandSignal(point) => around.done(Order::WithdrawHandSignal(point), Report::WavedOn(point)),
            YardJob::Protect(track) if around.field.train_on(track, around.station).is_none() => {
                self.pointsmen
                    .men
                    .iter_mut()
                    .for_each(|man| _ = man.post.take_if(|post| *post == HandSignalPost::Track(track)));
                Err(Objection::NothingToProtect(track))
            }
            YardJob::Protect(track) => around.done(Order::Protect(track), Report::Protected(track)),
            YardJob::WithdrawProtection(track) => {
                around.done(Order::WithdrawProtection(track), Report::ProtectionWithdrawn(track))
            }
            YardJob::CheckPoint(point) if is_obstructed(point, around) => {
                around.done(Order::Repair(Fault::Obstruction(point)), Report::ObstructionCleared(point))
            }
            YardJob::CheckPoint(point) => Ok(self
                .find_loose_clamp(point, around)
                .unwrap_or(Report::NoObstruction(point, lie_at_rest(point, around)))),
            YardJob::Crank(point, lie) if around.station.points[point].is_hand_worked => crank(point, lie, around),
            YardJob::Crank(point, lie) => {
                let private_number = self.random.rand_range(10..100);
                let outcome =
                    crank(point, lie, around).map(|_| Report::CrankedUnderNumber { point, lie, private_number });
                return self.answer(Person::Assistant, outcome, around.now);
            }
            YardJob::Clamp(point) => match lie_at_rest(point, around) {
                Some(lie) => {
                    if self.pointsmen.loose_clamps.extract_if(.., |other| *other == point).count() > 0 {
                        around.order(Order::Repair(Fault::LooseClamp(point)));
                    }
                    around.done(Order::Clamp(point), Report::Clamped(point, lie))
                }
                None => Err(Objection::PointNotSet(point)),
            },
            YardJob::Unclamp(point) => around.done(Order::Unclamp(point), Report::Unclamped(point)),
        };
        self.answer(Person::Pointsman, outcome, around.now);
    }

    /// The report of someone who looks closely at a point, if it has a clamp that is loose.
    pub(super) fn find_loose_clamp(&mut self, point: PointId, around: &OfficeSurroundings<'_>) -> Option<Report> {
        let lineside = around.field.lineside();
        (lineside.points[point].is_clamped && lineside.faults.contains(&Fault::LooseClamp(point))).then(|| {
            self.pointsmen.loose_clamps.push(point);
            Report::ClampLoose(point)
        })
    }

    /// Returns a key. The SM puts it back himself if he still has it. One that is out in the yard has to be fetched.
    pub fn return_key(&mut self, key: KeyId, around: &mut OfficeSurroundings<'_>) {
        let fetch = Errand::Yard(YardJob::BringKey(key));
        if !self.is_carried(key) {
            if let Err(objection) = self.put_key_back(key, around) {
                self.answer(Person::Pointsman, Err(objection), around.now);
            }
        } else if !self.awaits(&fetch) {
            self.ask(fetch, around);
        }
    }

    /// Puts a key back in its lock. A siding's key comes away from its point only when the point is normal.
    fn put_key_back(&mut self, key: KeyId, around: &mut OfficeSurroundings<'_>) -> Result<Report, Objection> {
        let gear = &around.station.keys[key];
        if let Some(&point) =
            gear.points().iter().find(|&&point| gear.is_siding() && around.field.lineside().lie(point) != Lie::Normal)
        {
            return Err(Objection::SidingNotNormal(point));
        }
        self.pointsmen.carrying.retain(|&(carried, _)| carried != key);
        around.order(Order::MoveKey(key, KeyPosition::In));
        Ok(Report::KeyBack(key))
    }
}

pub(super) fn train<'a>(name: &TrainName, around: &'a OfficeSurroundings<'_>) -> Result<&'a Train, Objection> {
    around.field.train(name).ok_or_else(|| Objection::NoSuchTrain(name.clone()))
}

pub(super) fn arrival_report(name: TrainName, around: &OfficeSurroundings<'_>) -> Result<Report, Objection> {
    let is_in = around.field.is_in_clear(train(&name, around)?, around.station);
    Ok(if is_in { Report::ArrivedComplete(name) } else { Report::NotInClear(name) })
}

pub(super) fn inspection(point: PointId, around: &OfficeSurroundings<'_>) -> Report {
    Report::Inspected {
        point,
        lie: lie_at_rest(point, around),
        is_clamped: around.field.lineside().points[point].is_clamped,
    }
}

fn work_on(track: TrackId, around: &OfficeSurroundings<'_>) -> Option<Report> {
    let site = around.field.lineside().worksite(around.station.tracks[track].line?)?;
    Some(Report::LineUnderRepair(site.line, site.kind))
}

fn is_obstructed(point: PointId, around: &OfficeSurroundings<'_>) -> bool {
    around.field.lineside().faults.contains(&Fault::Obstruction(point))
}

fn lie_at_rest(point: PointId, around: &OfficeSurroundings<'_>) -> Option<Lie> {
    let machine = &around.field.lineside().points[point];
    match machine.blades() {
        Blades::Over(lie) if machine.running_to().is_none() => Some(lie),
        _ => None,
    }
}

fn crank(point: PointId, lie: Lie, around: &mut OfficeSurroundings<'_>) -> Result<Report, Objection> {
    let lineside = around.field.lineside();
    if let Some(key) = around.station.key_of(point).filter(|&key| lineside.keys[key] == KeyPosition::In) {
        return Err(Objection::KeyNotOut(key));
    }
    let machine = &lineside.points[point];
    let is_over_blades =
        |train: &&Train| around.station.points[point].switches.iter().any(|switch| train.is_over(switch));
    // A route frees once its train is on the berthing track, and the point may lie further along that track.
    let is_signalled = around.station.routes.iter().flat_map(Route::hand_points).any(|it| it.point == point);
    let is_coming =
        |train: &&Train| train.is_shunting() && around.field.way_ahead(train, around.station).has_point(point);
    if is_signalled
        && (machine.last_lie(), lie) == (Lie::Reverse, Lie::Normal)
        && let Some(train) = around.field.trains().iter().find(is_coming)
    {
        return Err(Objection::TrainComing(point, train.name.clone()));
    }
    match around.field.trains().iter().find(is_over_blades) {
        Some(train) => Err(Objection::TrainOnPoint(point, train.name.clone())),
        None if machine.last_lie() != lie && lineside.locked_hand_points.contains(&point) => {
            Err(Objection::LeverLocked(point))
        }
        None if machine.last_lie() != lie && machine.is_clamped => Err(Objection::StillClamped(point)),
        None if machine.last_lie() != lie && is_obstructed(point, around) => Err(Objection::Obstructed(point)),
        None => around.done(Order::SetByHand(point, lie), Report::Cranked(point, lie)),
    }
}
