/// Where controls are in Siemens practice at 1366x768. A test in `src/gui` keeps this list true.
pub const PLACES: [(&str, [u16; 2]); 9] = [
    ("Point button 11", [281, 414]),
    ("WWN", [70, 285]),
    ("COGGN", [404, 285]),
    ("Route button DL", [571, 382]),
    ("S1 is on, at red; C1 is on", [202, 414]),
    ("Skip ahead", [441, 744]),
    ("Send in a train ▾", [361, 18]),
    ("Stable a rake on the Down loop", [410, 290]),
    ("Light engine from the left, to S1", [410, 113]),
];
