//! The commands `drills` and `grade`, and the command `drill` when it opens no window.

use std::path::Path;
use std::sync::Arc;

use serde_json::json;

use super::progress_bar::with_progress_bar;
use super::{BadInput, Verdict, print, print_error};
use crate::basics::calendar::RealTime;
use crate::basics::message::message;
use crate::basics::progress::Progress;
use crate::basics::source::{FileError, Source};
use crate::classroom::{SeenLive, SheetRemark, Testimony, reason_to_withhold};
use crate::railway::script::Script;
use crate::railway::station::Station;
use crate::storage::{
    Attempt, AttemptHeader, DataFolders, Inputs, Library, MarkNotes, Origin, Review, Store, home, is_occupied,
    write_output,
};
use crate::text::{WordedFinding, WordedGrade, tr};
use crate::training::lesson::LessonId;
use crate::training::{Drill, DrillMode, DrillRun, Exercise, LeftOutDrill, StationCourse};

pub fn list(course: &[Drill], as_json: bool) -> Result<Verdict, BadInput> {
    let panels = |drill: &Drill| drill.panels.iter().map(|panel_type| panel_type.spelling()).collect::<Vec<_>>();
    if as_json {
        let rows = course.iter().map(|drill| {
            json!({
                "id": drill.id,
                "title": drill.title.to_string(),
                "station": drill.station_name,
                "panels": panels(drill),
                "lesson": drill.lesson().map(LessonId::spelling),
            })
        });
        print(&serde_json::to_string_pretty(&rows.collect::<Vec<_>>())?);
    } else {
        let widest = |text_of: fn(&Drill) -> String| course.iter().map(|drill| text_of(drill).chars().count()).max();
        let ids = widest(|drill| drill.id.clone()).unwrap_or(0).max(30);
        let titles = widest(|drill| drill.title.to_string()).unwrap_or(0).max(48);
        for drill in course {
            let Drill { id, title, station_name, .. } = drill;
            print(&format!("{id:ids$} {title:titles$} {station_name:9} {}", panels(drill).join(", ")));
        }
    }
    Ok(Verdict::Succeeded)
}

/// Works out a station's own course, with a progress bar if that takes long.
pub fn course_of(station: &Arc<Station>) -> StationCourse {
    let progress = Progress::default();
    with_progress_bar(tr!("training-left-out-progress"), || progress.count(), || StationCourse::of(station, &progress))
}

/// Says how many drills a station's course has, and why each other drill is left out.
pub fn omissions(course: &StationCourse) -> Vec<String> {
    let mut lines = vec![tr!("training-left-out-summary", count = course.drills.len())];
    for same_reason in LeftOutDrill::by_reason(&course.left_out) {
        lines.extend(same_reason.iter().map(|drill| format!("  {} ({})", drill.title, drill.id)));
        lines.push(format!("      {}", same_reason[0].reason.message()));
    }
    lines
}

/// Lists the drills of a station's own course, or only those that it leaves out.
pub fn list_at(station: &Arc<Station>, only_left_out: bool, as_json: bool) -> Result<Verdict, BadInput> {
    let course = course_of(station);
    if !only_left_out {
        list(&course.drills, as_json)?;
    }
    match (as_json, only_left_out) {
        (true, true) => {
            let row = |drill: &LeftOutDrill| json!({"id": drill.id, "title": drill.title.to_string(), "reason": drill.reason.message().to_string()});
            print(&serde_json::to_string_pretty(&course.left_out.iter().map(row).collect::<Vec<_>>())?);
        }
        // The array holds only drills that can be opened, so the reasons go beside it.
        (true, false) => omissions(&course).iter().for_each(|line| print_error(line)),
        (false, _) => omissions(&course).iter().for_each(|line| print(line)),
    }
    Ok(Verdict::Succeeded)
}

/// Plays a script's steps as the trainee, or the model answer if there is no script, and prints the grade.
pub fn play(
    exercise: Exercise,
    script: Option<&Path>,
    save: Option<&Path>,
    trainee: Option<&str>,
    as_json: bool,
) -> Result<Verdict, BadInput> {
    let steps =
        script.map(|path| Script::steps_for(&Source::read(path)?, &exercise.setup, &exercise.trains())).transpose()?;
    let mut run = DrillRun::begin(Arc::new(exercise))?;
    match steps {
        None => run.perform_model_answer(),
        Some(steps) => {
            run.perform(steps);
            run.run_until_settled();
        }
    }
    // Not for users: these names are stored in the attempt, and a class's results are grouped by them.
    let trainee = trainee.unwrap_or(if script.is_some() { "Script" } else { "Model answer" });

    let origin = if script.is_some() { Origin::Script } else { Origin::ModelAnswer };
    let header = AttemptHeader::new(run.exercise(), trainee, DrillMode::Assess, None).made_by(origin);
    let attempt = Attempt::new(header, &run);
    if let Some(path) = save {
        let drill = &run.exercise().drill;
        let inputs = Inputs::of([drill.source.label(), drill.station.source.label()]).and(script);
        if is_occupied(path) && path.metadata().is_ok_and(|file| file.len() > 0) && Attempt::open(path).is_err() {
            return Err(FileError::whole(&path.display().to_string(), message!("terminal-will-not-overwrite")).into());
        }
        write_output(path, attempt.text(), &inputs)?;
    }
    match as_json {
        true => print(&serde_json::to_string_pretty(&serde_json::to_value(&attempt.grade)?)?),
        false => print_grade(&attempt.grade),
    }
    Ok(verdict(&attempt.grade))
}

/// Grades a saved attempt again. One of an earlier revision keeps its mark, and today's grade is printed after it.
pub fn regrade(path: &Path, as_json: bool) -> Result<Verdict, BadInput> {
    let attempt = Attempt::open(path)?;
    let withheld = home().and_then(|home| {
        let store = Store::in_folders(DataFolders::around(&home));
        reason_to_withhold(&attempt, &store, &Library::new(&home), RealTime::now())
    });
    if let Some(reason) = withheld {
        return Err(FileError::whole(&path.display().to_string(), reason).into());
    }
    let run = match attempt.replay(attempt.ended, &path.display().to_string()) {
        Err(error) if attempt.header.is_of_earlier_rules() => {
            print_error(&error.to_string());
            None
        }
        replayed => Some(replayed?),
    };
    let (review, no_notes) = (attempt.review(run.as_ref()), MarkNotes::default());
    let (grade, notes) = match &review {
        Review::Confirmed => (&run.as_ref().map_or(attempt.grade.clone(), |run| attempt.grade_again(run)), &no_notes),
        Review::Kept(notes) => (&attempt.grade, notes),
        Review::Overturned(earned) => (earned, &no_notes),
    };
    let testimony = Testimony::on(&attempt, path);
    let alone = (run.is_some() && testimony.has_unconfirmed_actions)
        .then(|| attempt.replay_alone(&path.display().to_string()).map(|alone| attempt.grade_again(&alone)));
    let lower = alone.transpose()?.filter(|alone| alone.is_lower_than(grade));
    let (score_if_confirmed, grade) = (lower.as_ref().map(|_| grade.score), lower.as_ref().unwrap_or(grade));
    if as_json {
        let today = run.map(|run| attempt.grade_again(&run));
        let mut value = serde_json::to_value(grade)?;
        value["differs"] = today.as_ref().is_none_or(|today| !today.agrees_with(&attempt.grade)).into();
        value["revision"] = u32::from(attempt.header.revision).into();
        value["kept"] = matches!(review, Review::Kept(_)).into();
        value["remarks"] = notes.remarks.iter().map(|remark| remark.spelling()).collect();
        value["given"] = serde_json::to_value(&attempt.grade)?;
        value["today"] = serde_json::to_value(today)?;
        value["seen_live"] = SeenLive::spelling(testimony.seen).into();
        value["seen_late"] = if let Some(SeenLive::Partly { late }) = testimony.seen { late } else { 0 }.into();
        value["unconfirmed_actions"] = testimony.has_unconfirmed_actions.into();
        print(&serde_json::to_string_pretty(&value)?);
    } else {
        print_grade(grade);
        notes.sentences().iter().for_each(|sentence| print(sentence));
        testimony.seen.iter().for_each(|sighting| print(&sighting.sentence()));
        if testimony.has_unconfirmed_actions {
            print(&SheetRemark::Unwitnessed { score_if_confirmed }.sentence());
        }
        notes.today.iter().flat_map(|today| &today.findings).for_each(|finding| print(&finding_line(finding)));
        if let Review::Overturned(_) = review {
            print(&tr!("terminal-grade-differs", stored_grade = result_sentence(&attempt.grade)));
        }
    }
    Ok(verdict(grade))
}

fn result_sentence(grade: &WordedGrade) -> String {
    let score = grade.score;
    if grade.passed { tr!("terminal-passed", score) } else { tr!("terminal-failed", score) }
}

fn finding_line(finding: &WordedFinding) -> String {
    let (seconds, rule) = (format!("{:8.1}", finding.at_s), format!("{:?}", finding.rule));
    if finding.critical {
        tr!("terminal-critical-finding", seconds, rule, finding = finding.text)
    } else {
        tr!("terminal-finding", seconds, rule, finding = finding.text)
    }
}

fn print_grade(grade: &WordedGrade) {
    print(&result_sentence(grade));
    grade.findings.iter().for_each(|finding| print(&finding_line(finding)));
}

fn verdict(grade: &WordedGrade) -> Verdict {
    if grade.passed { Verdict::Succeeded } else { Verdict::Failed }
}
