/// Where controls are in Siemens practice in the first window on a 1366x768 screen. A test in `src/gui` keeps this list true.
pub const PLACES: [(&str, [u16; 2]); 9] = [
    ("Point button 11", [346, 351]),
    ("WWN", [68, 253]),
    ("COGGN", [399, 253]),
    ("Route button DL", [583, 325]),
    ("S1 is on, at red; C1 is on", [281, 351]),
    ("Skip ahead", [441, 649]),
    ("Send in a train ▾", [361, 18]),
    ("Stable a rake on the Down loop", [410, 290]),
    ("Light engine from the left, to S1", [410, 113]),
];

/// And in the drill `reception-main`.
pub const DRILL_PLACES: [(&str, [u16; 2]); 6] = [
    ("Point button 11", [373, 335]),
    ("WWN", [67, 238]),
    ("Signal button S1", [276, 335]),
    ("Route button DM", [590, 359]),
    ("Skip ahead", [441, 649]),
    ("Finish", [1176, 18]),
];
