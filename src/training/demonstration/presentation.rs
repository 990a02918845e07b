//! How a scene is put before a class. None of it changes what happens on the railway.

use serde::Deserialize;

use crate::basics::prose::Prose;
use crate::basics::units::Ticks;
use crate::railway::field::TrainName;

/// What a demonstration rests on. The screen says so throughout, so that no class takes it for a record of fact.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
pub enum Basis {
    /// It was made up to teach something.
    TeachingExample,
    /// It follows a real event, and fills the gaps with assumptions.
    Reconstruction,
}

impl Basis {
    pub const ALL: [Self; 2] = [Self::TeachingExample, Self::Reconstruction];
}

/// How the screen is shared between the panel and the field.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Deserialize)]
#[serde(rename = "Stage")]
pub enum Staging {
    /// The panel alone, which is all that the SM can see.
    Panel,
    /// A strip of the field above the whole panel.
    #[default]
    Both,
    /// The field on most of the screen, beside an enlarged piece of the panel.
    Field,
    /// The same, but close enough to see each wheel and blade.
    Wheels,
}

impl Staging {
    pub const ALL: [Self; 4] = [Self::Both, Self::Panel, Self::Field, Self::Wheels];
}

/// A question for the class. Play stops at the end of its scene.
#[derive(Clone, Debug)]
pub struct ClassQuestion {
    pub ask: Prose,
    /// It is shown only when the instructor asks for it.
    pub answer: Option<Prose>,
}

/// A marked instant of a scene. It is counted from the scene's start, so that it survives changes to other scenes.
#[derive(Clone, Debug)]
pub struct SceneBookmark {
    pub after: Ticks,
    pub label: Prose,
}

/// The parts of a scene that only a demonstration has, and a lesson does not.
#[derive(Clone, Debug, Default)]
pub struct ScenePresentation {
    pub staging: Staging,
    /// The train that the large field view keeps in the picture.
    pub followed: Option<TrainName>,
    pub question: Option<ClassQuestion>,
    pub bookmarks: Vec<SceneBookmark>,
}
