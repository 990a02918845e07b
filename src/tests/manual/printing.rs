//! The printed manual is whole, and every link in it leads somewhere.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use html_escape::decode_html_entities;

use super::edition;
use crate::manual::{ArticlePart, Illustration, ManualPage, write_manual};
use crate::railway::station::PanelType;

fn files_under(folder: &Path) -> BTreeMap<PathBuf, String> {
    let read = |path: PathBuf| match path.is_dir() {
        true => files_under(&path),
        false => [(path.clone(), std::fs::read_to_string(path).unwrap())].into(),
    };
    std::fs::read_dir(folder).unwrap().flat_map(|entry| read(entry.unwrap().path())).collect()
}

fn attribute_values<'a>(html: &'a str, name: &str) -> Vec<&'a str> {
    html.split(&format!(" {name}=\"")).skip(1).map(|rest| rest.split('"').next().unwrap()).collect()
}

/// Checks that each element is closed in order, and returns the text without its tags.
pub fn text_of_well_formed(markup: &str) -> String {
    let (mut open, mut text) = (Vec::new(), String::new());
    for piece in markup.split('<').skip(1) {
        let (tag, after) = piece.split_once('>').unwrap();
        let name = tag.split(' ').next().unwrap();
        match name.strip_prefix('/') {
            Some(closed) => assert_eq!(open.pop(), Some(closed), "before {after}"),
            None if tag.ends_with('/') || ["!doctype", "meta", "img", "br"].contains(&name) => {}
            None => open.push(name),
        }
        assert!(
            after.split('&').skip(1).all(|rest| ["amp;", "lt;", "gt;"].iter().any(|it| rest.starts_with(it))),
            "{after}"
        );
        text += after;
    }
    assert_eq!(open, [""; 0]);
    decode_html_entities(&text).into_owned()
}

/// Drawing is tested with the window. Here each picture only has to be in its place.
fn blank_pictures(illustrations: Vec<Illustration>) -> Vec<String> {
    illustrations.iter().map(|_| "<svg/>".to_owned()).collect()
}

#[test]
fn every_page_and_picture_is_written_and_every_link_resolves() {
    let folder = tempfile::tempdir().unwrap();
    let first = write_manual(folder.path(), &[PanelType::Domino], Some(blank_pictures), &Default::default()).unwrap();
    let files = files_under(folder.path());
    let ids: BTreeMap<&PathBuf, BTreeSet<&str>> =
        files.iter().map(|(path, html)| (path, attribute_values(html, "id").into_iter().collect())).collect();
    let mut reached = BTreeSet::from([first]);
    for (path, html) in &files {
        text_of_well_formed(html);
        assert_eq!(attribute_values(html, "id").len(), ids[path].len(), "{path:?} has an id twice");
        for address in [attribute_values(html, "href"), attribute_values(html, "src")].concat() {
            let (file, anchor) = address.split_once('#').unwrap_or((address, ""));
            let target = if file.is_empty() { path.clone() } else { path.with_file_name(file) };
            let ids = ids.get(&target).unwrap_or_else(|| panic!("{path:?} links to {address}, which is no file"));
            assert!(anchor.is_empty() || ids.contains(anchor), "{path:?} links to {address}");
            reached.insert(target);
        }
    }
    assert_eq!(reached, files.keys().cloned().collect(), "no file is left without a link to it");

    let (whole, edition) =
        (text_of_well_formed(&files[&folder.path().join("domino/whole.html")]), edition(PanelType::Domino));
    let mut rest = whole.as_str();
    for article in ManualPage::all().into_iter().map(|page| page.article(&edition).unwrap()) {
        for text in [&article.title].into_iter().chain(article.parts.iter().flat_map(ArticlePart::own_texts)) {
            rest = &rest[rest.find(text).unwrap_or_else(|| panic!("{:?} lacks {text}", article.page))..];
        }
    }
}

#[test]
fn without_a_painter_there_are_no_pictures_and_no_gaps_for_them() {
    let folder = tempfile::tempdir().unwrap();
    write_manual(folder.path(), &PanelType::ALL, None, &Default::default()).unwrap();
    let files = files_under(folder.path());
    assert!(files.iter().all(|(path, html)| path.extension().unwrap() == "html" && !html.contains("<img")));
    let editions = attribute_values(&files[&folder.path().join("index.html")], "href");
    assert_eq!(editions, ["siemens/index.html", "domino/index.html", "podanur/index.html"]);
    let lesson = |edition: &str| &files[&folder.path().join(edition).join("lesson-points.html")];
    assert!(lesson("siemens").contains("WWN") && !lesson("podanur").contains("WWN"));
}

#[test]
fn an_earlier_manual_is_replaced_but_nothing_else_is() {
    let folder = tempfile::tempdir().unwrap();
    let write = |folder: &Path| {
        write_manual(folder, &[PanelType::Siemens], None, &Default::default()).map_err(|error| error.to_string())
    };
    let first = write(folder.path()).unwrap();
    assert_eq!(write(folder.path()), Ok(first.clone()));

    std::fs::write(&first, "our own page").unwrap();
    assert!(write(folder.path()).unwrap_err().contains("index.html: is not part of a manual"));
    assert!(write(&first).unwrap_err().contains("index.html: is a file"));
    assert!(write(&first.join("inside")).unwrap_err().contains("cannot be saved"));
    assert_eq!(std::fs::read_to_string(&first).unwrap(), "our own page");
}
