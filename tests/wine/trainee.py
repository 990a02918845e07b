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


def start_assigned_drill(desktop: Desktop):
    """Picks the only name in the class, and starts the only drill."""
    menu = desktop.await_words("Find it in")
    desktop.click(menu)
    desktop.click(menu._replace(top=menu.top + 34))
    click_main_button(desktop, "Start")
    click_main_button(desktop, "Close")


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


def hand_in(desktop: Desktop):
    """Goes from the debrief back to the assignment, and hands in."""
    click_main_button(desktop, "Assignment")
    click_main_button(desktop, "Hand in")
