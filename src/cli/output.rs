//! What the commands print.

use std::io::Write as _;

/// A closed pipe must not change the verdict.
pub fn print(text: &str) {
    _ = writeln!(std::io::stdout(), "{text}");
}

/// In columns, with no control character that a terminal would obey.
pub fn print_table(lines: &[Vec<String>]) {
    const WIDEST: usize = 40;
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0).min(WIDEST);
    let widths: Vec<usize> = (0..lines.first().map_or(0, Vec::len)).map(width).collect();
    for line in lines {
        let cells: Vec<String> = line.iter().zip(&widths).map(|(cell, &width)| format!("{cell:width$}")).collect();
        print(cells.join("  ").replace(char::is_control, " ").trim_end());
    }
}
