//! Writes the manual into a folder, as HTML to read or to print.
//!
//! Each panel type has a folder of its own, with a file for each lesson and each other part, and one file of them all.

use std::path::{Path, PathBuf};

use rayon::prelude::*;

use super::html::{self, HtmlWriter};
use super::{Article, Edition, Illustration, ManualPage};
use crate::basics::message::{Message, message};
use crate::basics::progress::Progress;
use crate::basics::source::FileError;
use crate::railway::station::PanelType;
use crate::storage::{Inputs, cells, is_occupied, write_output};
use crate::text::{Named, tr};

const FIRST_FILE: &str = "index.html";
const WHOLE_FILE: &str = "whole.html";

/// Draws each illustration as the text of an SVG file. Only a build that has the window has one.
pub type PicturePainter = fn(Vec<Illustration>) -> Vec<String>;

/// Writes an edition for each of these panel types, and returns the path of the file to open first. An earlier manual
/// in the folder is replaced. `progress` counts the pages whose pictures are drawn, which takes some seconds.
pub fn write_manual(
    folder: &Path,
    panel_types: &[PanelType],
    painter: Option<PicturePainter>,
    progress: &Progress,
) -> Result<PathBuf, FileError> {
    let (first, folder_of) = (folder.join(FIRST_FILE), |it: PanelType| folder.join(it.spelling().to_lowercase()));
    if folder.is_file() {
        return Err(error_at(folder, message!("manual-print-not-a-folder")));
    }
    for index in panel_types.iter().map(|&it| folder_of(it).join(FIRST_FILE)).chain([first.clone()]) {
        if is_occupied(&index)
            && std::fs::read(&index).is_ok_and(|bytes| !String::from_utf8_lossy(&bytes).contains(html::MAKER))
        {
            return Err(error_at(&index, message!("manual-print-foreign-file")));
        }
    }
    // This comes first, so that a folder that cannot be written is reported before any picture is drawn.
    save_file(&first, list_of_editions(panel_types))?;
    progress.begin(panel_types.len() * ManualPage::all().len());
    for &panel_type in panel_types {
        write_edition(&folder_of(panel_type), &Edition::general(panel_type)?, painter, progress)?;
    }
    Ok(first)
}

fn save_file(path: &Path, text: String) -> Result<(), FileError> {
    write_output(path, Ok(text), &Inputs::default())
}

fn error_at(path: &Path, cause: Message) -> FileError {
    FileError::whole(&path.display().to_string(), cause)
}

fn edition_title(panel_type: PanelType) -> String {
    tr!("manual-print-edition", panel_type = panel_type.name())
}

fn list_of_editions(panel_types: &[PanelType]) -> String {
    let item = |&panel_type: &PanelType| {
        let address = format!("{}/{FIRST_FILE}", panel_type.spelling().to_lowercase());
        format!("<li>{}</li>", html::link(&address, &edition_title(panel_type)))
    };
    let (title, items) = (tr!("manual-title"), panel_types.iter().map(item).collect::<String>());
    let (heading, choose) = (cells("h1", &[&title]), cells("p", &[tr!("manual-print-choose")]));
    html::document(&title, &format!("{heading}{choose}<ul>{items}</ul>{}", cells("p", &[tr!("manual-disclaimer")])))
}

fn write_edition(
    folder: &Path,
    edition: &Edition,
    painter: Option<PicturePainter>,
    progress: &Progress,
) -> Result<(), FileError> {
    let pages = ManualPage::all();
    let articles: Vec<Article> = pages.iter().map(|page| page.article(edition)).collect::<Result<_, _>>()?;
    let writer = HtmlWriter { is_whole: false, has_pictures: painter.is_some() };
    for file in articles.chunk_by(|one, next| html::file_owner(one.page) == html::file_owner(next.page)) {
        let text = file_text(&file[0].title, file, writer, edition.panel_type);
        save_file(&folder.join(html::file_of(file[0].page)), text)?;
    }
    let whole = HtmlWriter { is_whole: true, ..writer };
    save_file(&folder.join(WHOLE_FILE), file_text(&tr!("manual-title"), &articles, whole, edition.panel_type))?;

    let Some(paint) = painter else { return Ok(()) };
    pages.par_iter().try_for_each(|&page| {
        let mut pictures = paint(page.illustrations(edition)?).into_iter().enumerate();
        progress.advance();
        pictures.try_for_each(|(index, svg)| save_file(&folder.join(html::picture_file(page, index)), svg))
    })
}

fn file_text(title: &str, articles: &[Article], writer: HtmlWriter, panel_type: PanelType) -> String {
    use ManualPage::*;
    let parts = [Contents, Lessons, Panel(panel_type), Glossary, RuleBook, BellCodes, Guides];
    let menu = parts.map(|page| html::link(&writer.address(page), &page.title())).join("\n");
    let whole = html::link(WHOLE_FILE, &tr!("manual-print-whole"));
    let edition = cells("strong", &[edition_title(panel_type)]);
    let text: String = articles.iter().map(|article| writer.article(article)).collect();
    let advice = cells("span", &[tr!("manual-print-advice")]);
    // Not for users: HTML tags.
    html::document(
        title,
        &format!("<p>{edition}</p><nav>{menu}</nav>\n{text}<p class=\"screen\">{advice} {whole}</p>\n"),
    )
}
