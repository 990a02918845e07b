//! Each layer uses only the layers above it in the table of `docs/architecture.md`.

use proc_macro2::TokenTree;

use crate::assert_none;
use crate::code::{SourceFile, inside, is, program, walk};

/// The folders of `src`. Those in one row may use each other.
const LAYERS: &[&[&str]] = &[
    &["basics"],
    &["railway"],
    &["training"],
    &["text"],
    &["storage", "network"],
    &["authoring", "classroom", "manual"],
    &["gui", "audio", "cli"],
    &["bench"],
];

/// The modules of `railway`. Each may use those before it.
const RAILWAY: [&str; 10] =
    ["station", "controls", "wires", "interlocking", "field", "panel", "office", "block", "sim", "script"];

/// The only files outside `gui/screens` that may name a screen, because they open and show the screens.
const SCREEN_OPENERS: [&str; 2] = ["src/gui/shell/app.rs", "src/gui/shell/screen.rs"];

/// What the simulated railway must not name, if the same actions are always to give the same events.
const OUTSIDE_WORLD: [&str; 9] =
    ["fs", "env", "thread", "Path", "PathBuf", "Instant", "SystemTime", "HashMap", "HashSet"];

/// Each path that the tokens begin with, after `so_far`. A `use` with braces gives several.
fn paths(mut so_far: Vec<String>, tokens: &[TokenTree]) -> Vec<Vec<String>> {
    for step in tokens.chunks(3) {
        match &step[0] {
            TokenTree::Ident(name) if name == "crate" => so_far.clear(),
            TokenTree::Ident(name) if name == "super" => _ = so_far.pop(),
            TokenTree::Ident(name) => so_far.push(name.to_string()),
            group => {
                let items = inside(group);
                return items.split(|token| is(token, ",")).flat_map(|item| paths(so_far.clone(), item)).collect();
            }
        }
        if !matches!(step, [_, first, second] if is(first, ":") && is(second, ":")) {
            break;
        }
    }
    vec![so_far]
}

/// Why this file may not use that path, if it may not.
fn objection(file: &SourceFile, used: &[&str]) -> Option<&'static str> {
    let module = file.module();
    let module: Vec<&str> = module.iter().map(String::as_str).collect();
    let layer = |path: &[&str]| LAYERS.iter().position(|row| path.first().is_some_and(|name| row.contains(name)));
    let rank = |name: &&str| RAILWAY.iter().position(|other| other == name);
    match (module.as_slice(), used) {
        ([], _) => None,
        _ if layer(&module).is_none() => Some("its folder is no layer"),
        _ if layer(used) > layer(&module) => Some("that layer is below it"),
        (["railway", "panel", ..], ["railway", "field", ..])
        | (["railway", "field", ..], ["railway", "interlocking", ..]) => {
            Some("the field shares only the wires with the panel and the interlocking")
        }
        (["railway", own, ..], ["railway", other, ..]) if rank(other) > rank(own) => Some("that module comes after it"),
        (["gui", "screens", own, ..], ["gui", "screens", other, ..]) if own != other => {
            Some("a screen asks for another by returning a Navigation")
        }
        (["gui", "screens", ..], ["gui", "screens", ..]) => None,
        (_, ["gui", "screens", ..]) if !SCREEN_OPENERS.contains(&file.path.as_str()) => {
            Some("only the shell's app and screen modules know the screens")
        }
        (["gui", "screens" | "views", ..], ["gui", "shell", "app" | "screen", ..]) => {
            Some("that module knows every screen, so this would make a circle")
        }
        _ => None,
    }
}

fn faults_of(file: &SourceFile) -> Vec<String> {
    let mut faults = Vec::new();
    walk(&file.tokens, &mut |before, onwards| {
        let begins_path = (is(&onwards[0], "crate") || is(&onwards[0], "super"))
            && onwards.get(1).is_some_and(|next| is(next, ":"))
            && !matches!(before, [.., name, _, _] if is(name, "super"));
        for path in if begins_path { paths(file.module(), onwards) } else { vec![] } {
            let objection = objection(file, &path.iter().map(String::as_str).collect::<Vec<_>>());
            faults.extend(objection.map(|why| format!("{} uses {}: {why}", file.place(&onwards[0]), path.join("::"))));
        }
        if file.path.starts_with("src/railway/") && OUTSIDE_WORLD.iter().any(|name| is(&onwards[0], name)) {
            faults.push(format!("{} names {}, which is outside the railway", file.place(&onwards[0]), onwards[0]));
        }
    });
    faults
}

#[test]
fn no_layer_uses_one_below_it() {
    assert_none(program().iter().flat_map(faults_of));
}

#[test]
fn a_wrong_use_is_found_however_it_is_written() {
    let count = |path, text| faults_of(&SourceFile::new(path, text)).len();
    for (path, text) in [
        ("src/railway/sim/mod.rs", "use crate::text::Words;"),
        ("src/railway/sim/mod.rs", "use crate::{basics::units, text::{Words}};"),
        ("src/railway/sim/mod.rs", "fn f() { g(super::super::storage::home()) }"),
        ("src/railway/sim/mod.rs", "use std::fs;"),
        ("src/railway/field/fault.rs", "use crate::railway::panel::Panel;"),
        ("src/railway/panel/mod.rs", "use super::field::Field;"),
        ("src/training/run.rs", "struct A { words: crate::text::Words }"),
        ("src/gui/screens/home.rs", "use super::course::CourseScreen;"),
        ("src/gui/screens/home.rs", "use crate::gui::shell::app::App;"),
        ("src/gui/views/help.rs", "use crate::gui::screens::home::HomeScreen;"),
        ("src/stray.rs", "use crate::basics::units;"),
    ] {
        assert_eq!(count(path, text), 1, "{path}: {text}");
    }
    assert_eq!(count("src/text/mod.rs", "use crate::railway::sim::Sim; // not crate::gui"), 0);
}
