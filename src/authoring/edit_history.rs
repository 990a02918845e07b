//! A document that is being edited, with its earlier and later states, for undo and redo.

use std::collections::VecDeque;
use std::hash::{DefaultHasher, Hash, Hasher as _};

/// The oldest states are forgotten beyond this many.
const MOST_UNDO_STEPS: usize = 500;

/// The box or slider that an edit came from. Edits that follow one another from the same one are undone together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EditSource(u64);

impl EditSource {
    pub fn new(identity: impl Hash) -> Self {
        let mut hasher = DefaultHasher::new();
        identity.hash(&mut hasher);
        Self(hasher.finish())
    }
}

/// The present state of a document, and whole copies of the states that undo and redo lead to.
#[derive(Clone, Debug)]
pub struct EditHistory<Document> {
    earlier: VecDeque<Document>,
    present: Document,
    later: Vec<Document>,
    last_source: Option<EditSource>,
    revision: u64,
}

impl<Document: Clone + PartialEq> EditHistory<Document> {
    pub fn new(present: Document) -> Self {
        Self { earlier: VecDeque::new(), present, later: vec![], last_source: None, revision: 0 }
    }

    pub fn present(&self) -> &Document {
        &self.present
    }

    /// A number that rises with every edit, undo and redo. Work that depends on the document is stale once it has risen.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    /// Makes one step of undo. A change that leaves the document as it was makes none.
    pub fn edit<R>(&mut self, change: impl FnOnce(&mut Document) -> R) -> R {
        self.apply(None, change)
    }

    /// The same as [`Self::edit`], for typing and dragging: a run of edits from one source is one step of undo.
    pub fn edit_from<R>(&mut self, source: EditSource, change: impl FnOnce(&mut Document) -> R) -> R {
        self.apply(Some(source), change)
    }

    fn apply<R>(&mut self, source: Option<EditSource>, change: impl FnOnce(&mut Document) -> R) -> R {
        let mut changed = self.present.clone();
        let outcome = change(&mut changed);
        if changed != self.present {
            let before = std::mem::replace(&mut self.present, changed);
            if source.is_none() || source != self.last_source {
                self.earlier.push_back(before);
            }
            if self.earlier.len() > MOST_UNDO_STEPS {
                self.earlier.pop_front();
            }
            self.later.clear();
            (self.last_source, self.revision) = (source, self.revision + 1);
        }
        outcome
    }

    pub fn can_undo(&self) -> bool {
        !self.earlier.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.later.is_empty()
    }

    pub fn undo(&mut self) {
        if let Some(earlier) = self.earlier.pop_back() {
            self.later.push(std::mem::replace(&mut self.present, earlier));
            (self.last_source, self.revision) = (None, self.revision + 1);
        }
    }

    pub fn redo(&mut self) {
        if let Some(later) = self.later.pop() {
            self.earlier.push_back(std::mem::replace(&mut self.present, later));
            (self.last_source, self.revision) = (None, self.revision + 1);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::{EditHistory, EditSource, MOST_UNDO_STEPS};

    #[test]
    fn typing_in_one_box_is_one_step_and_an_idle_edit_is_none() {
        let mut history = EditHistory::new(String::new());
        for (source, letter) in [("title", 'a'), ("title", 'b'), ("hint", 'c')] {
            history.edit_from(EditSource::new(source), |text| text.push(letter));
        }
        history.edit(|_| ());
        history.undo();
        assert_eq!(history.present(), "ab");
        history.undo();
        assert!(history.present().is_empty() && !history.can_undo());
        history.redo();
        history.edit_from(EditSource::new("title"), |text| text.push('d'));
        assert!(!history.can_redo());
        history.undo();
        assert_eq!(history.present(), "ab");
    }

    #[test]
    fn only_the_oldest_steps_are_forgotten() {
        let mut history = EditHistory::new(0);
        (0..MOST_UNDO_STEPS + 7).for_each(|_| history.edit(|count| *count += 1));
        while history.can_undo() {
            history.undo();
        }
        assert_eq!(*history.present(), 7);
    }
}
