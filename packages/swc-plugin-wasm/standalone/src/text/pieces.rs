//! The output before it is laid out.

use std::borrow::Cow;

use super::source::Extent;

pub enum Piece {
    Copy(Extent),
    /// New text, and the place in the source that it maps to.
    Text(Cow<'static, str>, usize),
    NewLine,
    /// Until `End`, new lines are indented this many levels deeper than the present line.
    Indent(usize),
    /// Until `End`, new lines are indented as a copy of this place's line would be.
    IndentLike(usize),
    /// Until `End`, copies come from elsewhere: from this place's line, to the present one.
    Moved(usize),
    End,
    /// Comments from around this place in the source may be put here.
    Anchor {
        place: usize,
        starts_line: bool,
    },
}

impl Piece {
    /// Where in the source it starts, unless it prints nothing.
    pub fn origin(&self) -> Option<usize> {
        match *self {
            Self::Copy(Extent { start: place, .. }) | Self::Text(_, place) => Some(place),
            _ => None,
        }
    }
}
