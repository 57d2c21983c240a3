//! Lines and columns from 1, as editors and Babel count them.

use rustc_hash::FxHashMap;
use swc_core::common::BytePos;

pub struct Places(FxHashMap<BytePos, (usize, usize)>);

impl Places {
    /// Finds them all in one reading of `text`, whose first byte is at `start`.
    pub fn of(mut positions: Vec<BytePos>, text: &str, start: BytePos) -> Self {
        positions.sort_unstable();
        let (mut rest, mut position, mut line, mut column) = (text.chars(), start, 1, 1);
        let places = positions.into_iter().map(|target| {
            while position < target
                && let Some(character) = rest.next()
            {
                position.0 += character.len_utf8() as u32;
                let is_crlf = character == '\r' && rest.as_str().starts_with('\n');
                if matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}') && !is_crlf {
                    (line, column) = (line + 1, 1);
                } else {
                    column += character.len_utf16();
                }
            }
            (target, (line, column))
        });
        Self(places.collect())
    }

    /// For one of the positions that `of` was given.
    pub fn at(&self, position: BytePos) -> (usize, usize) {
        self.0[&position]
    }
}
