//! The parts of the screen that keys can go to.

/// In the order in which they are stacked.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pane {
    Lesson,
    Text,
    Data,
    Run,
    Feedback,
}

impl Pane {
    pub const ALL: [Self; 5] = [Self::Lesson, Self::Text, Self::Data, Self::Run, Self::Feedback];
}

/// Whether the part that is being drawn is the one that gets the keys.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    Here,
    Elsewhere,
}

impl Focus {
    /// For `part`, while `focused` gets the keys. In both, `None` is the command line.
    pub fn of(part: Option<Pane>, focused: Option<Pane>) -> Self {
        if part == focused { Self::Here } else { Self::Elsewhere }
    }

    pub fn is_here(self) -> bool {
        self == Self::Here
    }
}
