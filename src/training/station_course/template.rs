//! Writes the text of a drill from a template in `assets/drills/own-station`.
//!
//! A template is the body of a drill file, with four kinds of line added. `#use name` takes in that `#part` of
//! `parts.ron`. `#if name`, `#else` and `#end` keep lines only where the chosen gear has that name, or has not.
//!
//! Not for users: the strings here are the spellings of a drill file.

use std::collections::BTreeSet;

use super::CourseTopic;
use super::cast::Cast;
use crate::railway::script::quoted;
use crate::railway::station::Station;
use crate::training::drill_text::escape_dollars;

const PARTS: &str = include_str!("../../../assets/drills/own-station/parts.ron");

/// The lines of a topic's template that apply to this gear. Variants of one drill must all have the same body.
pub fn body(topic: CourseTopic, cast: &Cast<'_>) -> String {
    let mut body = String::new();
    add_lines(topic.template().lines(), cast, &mut body);
    body
}

fn add_lines<'a>(lines: impl Iterator<Item = &'a str>, cast: &Cast<'_>, body: &mut String) {
    // For each `#if` that is open, whether the present lines are in the branch that is kept.
    let mut branches: Vec<bool> = Vec::new();
    for line in lines.filter(|line| !line.is_empty() && !line.starts_with("//")) {
        match line.split_once(' ').unwrap_or((line, "")) {
            ("#if", name) => branches.push(cast.has(name)),
            ("#else", _) => branches.last_mut().into_iter().for_each(|is_kept| *is_kept = !*is_kept),
            ("#end", _) => _ = branches.pop(),
            _ if branches.contains(&false) => {}
            // A part that does not exist leaves its line in the drill, which then does not load.
            ("#use", name) if let Some(part) = part(name) => add_lines(part.into_iter(), cast, body),
            _ => body.extend([line, "\n"]),
        }
    }
}

fn part(name: &str) -> Option<Vec<&'static str>> {
    let mut lines = PARTS.lines();
    lines.find(|line| line.strip_prefix("#part ") == Some(name))?;
    Some(lines.take_while(|line| !line.starts_with("#part ")).collect())
}

/// The whole text of a drill that has this body, with one variant for each cast.
pub fn drill_text(topic: CourseTopic, body: &str, casts: &[&Cast<'_>], station: &Station) -> String {
    let is_in_name = |letter: char| letter.is_ascii_alphanumeric() || letter == '_';
    let used: BTreeSet<&str> =
        body.split('$').skip(1).filter_map(|after| after.split(|letter| !is_in_name(letter)).next()).collect();
    let variant = |cast: &&Cast<'_>| {
        let values = cast.values().filter(|(name, _)| used.contains(name));
        let values: Vec<String> = values.map(|(name, value)| format!("{}: {}", quoted(name), quoted(value))).collect();
        format!("            {{{}}},\n", values.join(", "))
    };
    let mut variants: Vec<String> = Vec::new();
    for variant in casts.iter().map(variant) {
        if !variants.contains(&variant) {
            variants.push(variant);
        }
    }
    let [id, code] = [&topic.id_at(station), &station.code].map(|text| escape_dollars(&quoted(text)));
    let (title, panel_types, variants) = (quoted(&topic.title().id), topic.panel_types(), variants.concat());
    format!(
        "Drill(\n    format: 1,\n    rules: 2,\n    id: {id},\n    title: Message({title}),\n    station: {code},\n    \
         panels: {panel_types:?},\n    vary: [\n        [\n{variants}        ],\n    ],\n{body})\n"
    )
}
