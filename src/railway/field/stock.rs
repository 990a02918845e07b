//! Rolling stock. Every figure here is assumed, and listed as such in the manual.

use serde::Deserialize;

use crate::basics::units::{Acceleration, Mm, Speed};

/// From a vehicle's buffers to the centre of the nearer bogie.
pub const OVERHANG: Mm = Mm(3_500);

/// One vehicle of a train.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Vehicle {
    Engine,
    Coach,
    Wagon,
}

impl Vehicle {
    pub const fn length(self) -> Mm {
        Mm::metres(match self {
            Self::Engine => 19,
            Self::Coach => 22,
            Self::Wagon => 15,
        })
    }

    pub fn bogie_centres(self) -> Mm {
        self.length() - OVERHANG - OVERHANG
    }
}

/// What a train is made of, which decides its length and how it runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, serde::Serialize)]
pub enum TrainKind {
    LightEngine,
    Passenger,
    Goods,
}

impl TrainKind {
    pub const ALL: [Self; 3] = [Self::Passenger, Self::Goods, Self::LightEngine];

    pub(super) fn vehicles(self) -> Vec<Vehicle> {
        let (vehicle, count) = match self {
            Self::LightEngine => (Vehicle::Coach, 0),
            Self::Passenger => (Vehicle::Coach, 18),
            Self::Goods => (Vehicle::Wagon, 40),
        };
        [Vehicle::Engine].into_iter().chain(std::iter::repeat_n(vehicle, count)).collect()
    }

    /// The kind of train that these vehicles make. They run like the slowest among them.
    pub(super) fn of(vehicles: &[Vehicle]) -> Self {
        if vehicles.contains(&Vehicle::Wagon) {
            Self::Goods
        } else if vehicles.contains(&Vehicle::Coach) {
            Self::Passenger
        } else {
            Self::LightEngine
        }
    }

    pub(super) fn performance(self) -> Performance {
        let (kmh, power, service, emergency) = match self {
            Self::LightEngine => (75, 500, 600, 1000),
            Self::Passenger => (110, 350, 550, 900),
            Self::Goods => (60, 150, 300, 500),
        };
        Performance {
            top_speed: Speed::kmh(kmh),
            power: Acceleration(power),
            service_brake: Acceleration(service),
            emergency_brake: Acceleration(emergency),
        }
    }
}

/// How fast a kind of train can run, gain speed and brake.
#[derive(Clone, Copy, Debug)]
pub struct Performance {
    pub top_speed: Speed,
    pub power: Acceleration,
    pub service_brake: Acceleration,
    pub emergency_brake: Acceleration,
}

impl Performance {
    /// The highest speed for the coming tick, up to `most`, from which the service brake reaches `target` within
    /// `distance`.
    pub fn approach_speed(&self, distance: Mm, target: Speed, most: Speed) -> Speed {
        let (brake, per_tick) = (self.service_brake.0, self.service_brake.per_tick().0);
        let squared = per_tick * per_tick + 2 * brake * distance.0.max(0) + target.0 * target.0;
        // The square root is the slowest part of a tick, and is needed only once braking has begun.
        if squared >= (most.0 + per_tick).pow(2) {
            return most;
        }
        Speed(squared.isqrt() - per_tick).max(target).min(most)
    }

    pub fn braking_distance(&self, speed: Speed) -> Mm {
        Mm(speed.0 * speed.0 / (2 * self.service_brake.0))
    }
}
