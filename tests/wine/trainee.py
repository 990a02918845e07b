"""What a trainee does in the program's window, with the mouse."""

import math

from desktop import Desktop, wait_until

RING = (255, 132, 0)
MAIN_BUTTON = (250, 208, 70)
BUZZER_HERTZ = 420


def click_main_button(desktop: Desktop, label):
    def find():
        return next((box for box in desktop.shapes(MAIN_BUTTON) if desktop.find_words(label, box)), None)

    desktop.click(wait_until(f"the button '{label}' shows", find))


def start_assigned_drill(desktop: Desktop, name):
    """Picks a name from the class, and starts the only drill."""
    desktop.click_words(name)
    for label in ("Start", "Start now", "Close"):
        click_main_button(desktop, label)


def follow_the_rings(desktop: Desktop, is_finished):
    """Works a drill in Learn mode by clicking what is ringed. Returns the tenths of a second that the buzzer was heard."""
    began, last = desktop.sound_so_far(), None
    for _ in range(60):
        wait_until("something is ringed", lambda: is_finished() or desktop.shapes(RING))
        if is_finished():
            return desktop.tenths_of(BUZZER_HERTZ, began)
        if desktop.tenths_of(BUZZER_HERTZ, began):
            wait_until("the buzzer has sounded for a second", lambda: desktop.tenths_of(BUZZER_HERTZ, began) >= 10)
        if rings := desktop.shapes(RING):
            # A button that is held down stays ringed, beside its partner.
            last = max(rings, key=lambda ring: math.dist(ring.middle(), last.middle()) if last else 0)
            desktop.click(last)
    raise AssertionError("the rings never led to the end of the drill")
