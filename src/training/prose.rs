//! Turns the prose in the file of a drill, a demonstration or the quiz into [`Prose`].

use crate::basics::prose::{Prose, WrittenProse};
use crate::basics::source::{Mistake, one_line};
use crate::railway::script::Resolver;
use crate::railway::station::Station;

/// The prose with its spaces and line breaks as they are written.
pub fn as_written(written: &WrittenProse, station: &Station) -> Result<Prose, Mistake> {
    written.resolve(|name| {
        let line = Resolver::new(station, station.options.panel).line(name)?;
        Ok(station.lines[line].in_sentence.clone())
    })
}

/// The prose with single spaces and no line breaks, so that an author may break long text over several lines.
pub fn paragraph(written: &WrittenProse, station: &Station) -> Result<Prose, Mistake> {
    Ok(match as_written(written, station)? {
        Prose::Inline(text) => one_line(&text).into(),
        catalogued @ Prose::Catalogued(_) => catalogued,
    })
}
