//! The command `manual`, which writes the manual for printing.

use std::path::PathBuf;

use super::arguments::PanelArgument;
use super::output::{print, print_error};
use super::progress_bar::with_progress_bar;
use super::{BadInput, Verdict};
use crate::basics::progress::Progress;
use crate::manual::{PicturePainter, write_manual};
use crate::railway::station::PanelType;
use crate::text::tr;

#[cfg(feature = "gui")]
const PAINTER: Option<PicturePainter> = Some(crate::gui::paint_for_printing);
#[cfg(not(feature = "gui"))]
const PAINTER: Option<PicturePainter> = None;

/// The arguments of the command `manual`.
#[derive(clap::Args)]
pub struct ManualArguments {
    #[arg(help = tr!("manual-print-usage-folder"))]
    folder: PathBuf,
    #[arg(long, value_name = "P", ignore_case = true, help = tr!("manual-print-usage-panel"))]
    panel: Option<PanelArgument>,
}

pub fn run(ManualArguments { folder, panel }: ManualArguments) -> Result<Verdict, BadInput> {
    let panel_types = panel.map_or(PanelType::ALL.into(), |panel| vec![panel.into()]);
    let progress = Progress::default();
    let write = || write_manual(&folder, &panel_types, PAINTER, &progress);
    let path = with_progress_bar(tr!("terminal-progress-manual"), || progress.count(), write)?;
    if PAINTER.is_none() {
        print_error(&tr!("manual-print-no-pictures"));
    }
    print(&tr!("manual-print-written", path));
    Ok(Verdict::Succeeded)
}
