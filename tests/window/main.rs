//! The real program in a real window, worked with real mouse clicks and listened to.
#![cfg(all(target_os = "linux", feature = "gui"))]
#![cfg(test)]

mod desktop;
mod places;
mod starting;

use std::f32::consts::TAU;

use desktop::{Desktop, SAMPLE_RATE, wait_until};

const BUZZER_HERTZ: f32 = 420.0;
const HORN_HERTZ: f32 = 330.0;

fn place(name: &str) -> [u16; 2] {
    place_among(&places::PLACES, name)
}

fn place_among(places: &[(&str, [u16; 2])], name: &str) -> [u16; 2] {
    places.iter().find(|(known, _)| *known == name).unwrap().1
}

/// For how many tenths of a second this pitch is heard.
fn tenths_of(hertz: f32, sound: &[f32]) -> usize {
    let is_heard = |tenth: &&[f32]| {
        let part = |wave: fn(f32) -> f32| -> f32 {
            tenth.iter().enumerate().map(|(i, sample)| sample * wave(TAU * hertz * i as f32 / SAMPLE_RATE as f32)).sum()
        };
        2.0 * part(f32::sin).hypot(part(f32::cos)) / tenth.len() as f32 > 0.04
    };
    sound.chunks_exact(SAMPLE_RATE / 10).filter(is_heard).count()
}

/// The end of the top bar, where the Settings button is.
fn top_bar(desktop: &Desktop) -> Vec<[u8; 3]> {
    desktop.pixels([1166, 0], [200, 36])
}

fn bring_engine_to_the_home(desktop: &Desktop) {
    for choice in ["Stable a rake on the Down loop", "Light engine from the left, to S1"] {
        desktop.click(place("Send in a train ▾"));
        desktop.click(place(choice));
    }
}

#[test]
fn a_light_engine_is_called_on_and_the_buzzer_is_heard() {
    let mut desktop = Desktop::start();
    desktop.open_trainer(&["practice", "lpi", "--panel", "siemens", "--circuits", "old"]);
    let click = |desktop: &Desktop, name| desktop.click(place(name));
    let [x, y] = place("S1 is on, at red; C1 is on");
    let signal_head = |desktop: &Desktop| desktop.pixels([x - 34, y - 6], [68, 12]);
    let slit_is_white = |desktop: &Desktop| {
        signal_head(desktop).iter().filter(|pixel| pixel.iter().all(|&level| level > 230)).count() > 20
    };
    wait_until("the Home shows red", || signal_head(&desktop).iter().any(|&[red, green, _]| red > 240 && green < 90));

    wait_until("the silent stream is paused, so the buzzer will have to wake it", || {
        let streams = desktop.command("pactl").env("LC_ALL", "C").args(["list", "sink-inputs"]).output().unwrap();
        String::from_utf8_lossy(&streams.stdout).contains("Corked: yes")
    });

    bring_engine_to_the_home(&desktop);
    click(&desktop, "Point button 11");
    click(&desktop, "WWN");
    assert_eq!(tenths_of(BUZZER_HERTZ, &desktop.sound()), 0, "no train is in the zone yet");
    for _ in 0..3 {
        click(&desktop, "Skip ahead");
    }
    wait_until("the buzzer has sounded", || tenths_of(BUZZER_HERTZ, &desktop.sound()) >= 10);

    let with_sound = top_bar(&desktop);
    desktop.stop_sound();
    wait_until("the Settings button shows that the sound has gone", || top_bar(&desktop) != with_sound);
    desktop.start_sound();
    wait_until("that mark goes by itself", || top_bar(&desktop) == with_sound);
    wait_until("it is heard again", || tenths_of(BUZZER_HERTZ, &desktop.sound()) >= 10);

    click(&desktop, "COGGN");
    click(&desktop, "Route button DL");
    wait_until("the buzzer stops", || {
        let sound = desktop.sound();
        tenths_of(BUZZER_HERTZ, &sound[sound.len() - SAMPLE_RATE..]) == 0
    });
    assert!(!slit_is_white(&desktop), "calling-on waits for its 60 s");
    wait_until("the slit shows that C1 is off", || {
        click(&desktop, "Skip ahead");
        slit_is_white(&desktop)
    });
    wait_until("the engine whistles", || tenths_of(HORN_HERTZ, &desktop.sound()) >= 8);
    wait_until("the engine has passed, and C1 is on again", || !slit_is_white(&desktop));
    assert_eq!(desktop.terminal(), "", "losing the sound device prints nothing");
}

#[test]
fn a_sound_device_that_comes_after_the_start_is_heard_and_alsa_writes_only_to_the_log() {
    let mut desktop = Desktop::start_without_sound();
    desktop.open_trainer(&["practice", "lpi", "--panel", "siemens", "--circuits", "old"]);
    let log = |desktop: &Desktop| desktop.records("logs").concat();
    wait_until("the log says that there is no device", || log(&desktop).contains("no sound device"));
    assert!(log(&desktop).contains("ALSA: "), "{}", log(&desktop));
    bring_engine_to_the_home(&desktop);
    (0..3).for_each(|_| desktop.click(place("Skip ahead")));
    let without_sound = top_bar(&desktop);

    desktop.start_sound();
    wait_until("the buzzer, which was already due, is heard", || tenths_of(BUZZER_HERTZ, &desktop.sound()) >= 10);
    wait_until("the Settings button loses its mark", || top_bar(&desktop) != without_sound);
    assert_eq!(desktop.terminal(), "");
}

#[test]
fn a_drill_killed_half_way_is_resumed_and_passed() {
    let mut desktop = Desktop::start();
    let click = |desktop: &Desktop, name| desktop.click(place_among(&places::DRILL_PLACES, name));
    let await_panel = |desktop: &Desktop| {
        let button = place_among(&places::DRILL_PLACES, "Signal button S1");
        wait_until("the panel shows", || desktop.pixels(button, [1, 1]).iter().any(|&[red, green, _]| red / 2 > green));
    };
    desktop.open_trainer(&["drill", "reception-main", "--panel", "siemens", "--mode", "practise", "--seed", "0"]);
    await_panel(&desktop);
    for name in ["Point button 11", "WWN", "Skip ahead", "Signal button S1", "Route button DM"] {
        click(&desktop, name);
    }
    wait_until("it is journalled", || desktop.records("unfinished").concat().contains("Release(\\\"UN:DM"));
    desktop.kill_trainer();

    desktop.open_trainer(&["resume"]);
    await_panel(&desktop);
    for _ in 0..12 {
        click(&desktop, "Skip ahead");
    }
    click(&desktop, "Finish");
    wait_until("the attempt is stored", || desktop.records("unfinished").is_empty());
    let attempts = desktop.records("attempts");
    assert!(attempts.len() == 1 && attempts[0].contains("passed: true"), "{attempts:?}");
}

#[test]
fn a_window_that_nobody_maximises_leaves_room_for_a_title_bar_and_a_task_bar() {
    const TITLE_AND_TASK_BAR: i32 = 31 + 48;
    for screen in [[1366, 768], [1024, 768]] {
        let mut desktop = Desktop::of_size(screen);
        let window = desktop.open_trainer_anywhere(&["practice", "lpi"]);
        let [left, top, width, height] = desktop.geometry(&window);
        assert!(left >= 0 && left + width <= screen[0] && width > screen[0] - 40, "{left} + {width}");
        assert!(top >= 0 && top + height + TITLE_AND_TASK_BAR <= screen[1] && height > 640, "{top} + {height}");
    }
}
