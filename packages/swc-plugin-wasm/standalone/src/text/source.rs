//! The file as it was written. Places in it are byte offsets.

use std::cell::OnceCell;

use swc_core::common::{BytePos, Span};

/// SWC keeps position 0 for code that has no place.
const FIRST: u32 = 1;

pub fn offset_of(position: BytePos) -> usize {
    position.0.saturating_sub(FIRST) as usize
}

/// A range of the source that, unlike `Range`, is `Copy`.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Extent {
    pub start: usize,
    pub end: usize,
}

impl From<Span> for Extent {
    fn from(span: Span) -> Self {
        Self { start: offset_of(span.lo), end: offset_of(span.hi) }
    }
}

pub fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

/// Whether the byte can be part of a name, a keyword or a number.
pub fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | b'\\' | 0x80..)
}

/// The length of the spaces and tabs that `text` starts with.
pub fn indent_of(text: &str) -> usize {
    text.bytes().take_while(|byte| matches!(byte, b' ' | b'\t')).count()
}

struct Index {
    line_starts: Vec<usize>,
    /// The end of each character beyond ASCII, and how many more bytes than UTF-16 units precede it.
    surplus: Vec<(usize, usize)>,
}

pub struct Source<'a> {
    pub text: &'a str,
    index: OnceCell<Index>,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, index: OnceCell::new() }
    }

    pub fn without_byte_order_mark(&self) -> (&'a str, BytePos) {
        let rest = self.text.strip_prefix('\u{feff}').unwrap_or(self.text);
        (rest, BytePos(FIRST + (self.text.len() - rest.len()) as u32))
    }

    /// Where a node starts, unless the compiler made it up.
    pub fn start_of(&self, span: Span) -> Option<usize> {
        Some(offset_of(span.lo)).filter(|&start| span.lo.0 >= FIRST && start < self.text.len())
    }

    pub fn slice(&self, extent: Extent) -> &'a str {
        &self.text[extent.start..extent.end]
    }

    fn index(&self) -> &Index {
        self.index.get_or_init(|| {
            let mut index = Index { line_starts: vec![0], surplus: vec![(0, 0)] };
            let mut surplus = 0;
            for (at, character) in self.text.char_indices() {
                let end = at + character.len_utf8();
                if !character.is_ascii() {
                    surplus += character.len_utf8() - character.len_utf16();
                    index.surplus.push((end, surplus));
                }
                if is_line_break(character) && !self.text[at..].starts_with("\r\n") {
                    index.line_starts.push(end);
                }
            }
            index
        })
    }

    fn line_at(&self, offset: usize) -> (usize, usize) {
        let starts = &self.index().line_starts;
        let line = starts.partition_point(|&start| start <= offset) - 1;
        (line, starts[line])
    }

    /// Both from 0, the column in UTF-16 units.
    pub fn line_and_column(&self, offset: usize) -> (usize, usize) {
        let surplus = &self.index().surplus;
        let units = |to: usize| to - surplus[surplus.partition_point(|&(end, _)| end <= to) - 1].1;
        let (line, start) = self.line_at(offset);
        (line, units(offset) - units(start))
    }

    pub fn indent_at(&self, offset: usize) -> usize {
        indent_of(&self.text[self.line_at(offset).1..])
    }
}
