//! The lessons as pages to read. Their words are those that the lesson screen shows.

use super::{ArticlePart, ManualPage, PrintedQuestion};
use crate::basics::source::FileError;
use crate::railway::station::PanelType;
use crate::text::{Named, tr};
use crate::training::lesson::{CheckQuestion, Lesson, LessonId};
use crate::training::{Rule, RuleNumber};

pub fn list(panel_type: PanelType) -> Vec<ArticlePart> {
    let skills = LessonId::ALL.chunk_by(|one, next| one.skill() == next.skill()).flat_map(|lessons| {
        ArticlePart::links_under(lessons[0].skill().name(), lessons.iter().copied().map(ManualPage::Lesson))
    });
    let introduction = tr!("manual-lessons-introduction", panel_type = panel_type.name());
    [ArticlePart::Paragraph(introduction)].into_iter().chain(skills).collect()
}

pub fn lesson(id: LessonId, panel_type: PanelType) -> Result<Vec<ArticlePart>, FileError> {
    let lesson = Lesson::load(id, panel_type)?;
    let mut parts = Vec::new();
    for (index, page) in lesson.pages.iter().enumerate() {
        parts.push(ArticlePart::Heading(page.heading.to_string()));
        parts.extend(page.paragraphs.iter().map(|paragraph| ArticlePart::Paragraph(paragraph.to_string())));
        parts.push(ArticlePart::Picture { index, description: tr!("manual-lesson-picture", heading = page.heading) });
    }
    if !lesson.questions.is_empty() {
        parts.push(ArticlePart::Heading(tr!("manual-lesson-questions")));
        parts.extend(lesson.questions.iter().map(question));
    }
    let rules = RuleNumber::ALL
        .iter()
        .filter(|rule| rule.as_graded().map(Rule::lessons).is_some_and(|lessons| lessons.contains(&id)));
    parts.extend(ArticlePart::links_under(tr!("manual-lesson-rules"), rules.copied().map(ManualPage::Rule)));
    Ok(parts)
}

fn question(question: &CheckQuestion) -> ArticlePart {
    let mut choices: Vec<String> =
        [&question.right].into_iter().chain(&question.wrong).map(|it| it.to_string()).collect();
    // In alphabetical order, the place of a choice does not show whether it is the right one.
    choices.sort();
    ArticlePart::Question(PrintedQuestion {
        ask: question.ask.to_string(),
        choices,
        answer: tr!("manual-lesson-answer", answer = question.right),
        why: question.why.to_string(),
    })
}
