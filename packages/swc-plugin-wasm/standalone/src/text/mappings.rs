//! Writes the `mappings` of a source map that has one source and no names.

use super::source::{Source, is_line_break, is_word};

const BASE64: &[u8; 64] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

#[derive(Default)]
pub struct Mappings {
    pub encoded: String,
    column: usize,
    is_after_return: bool,
    /// What the last segment said, since each one holds differences. No column on a new line.
    last_column: Option<usize>,
    last_origin: (usize, usize),
}

impl Mappings {
    fn write_difference(&mut self, value: usize, last: usize) {
        let mut rest = value.abs_diff(last) << 1 | usize::from(value < last);
        while rest >= 32 {
            self.encoded.push(BASE64[32 | rest & 31].into());
            rest >>= 5;
        }
        self.encoded.push(BASE64[rest].into());
    }

    fn add_segment(&mut self, origin: (usize, usize)) {
        if self.last_column.is_some() {
            self.encoded.push(',');
        }
        self.write_difference(self.column, self.last_column.unwrap_or(0));
        self.write_difference(0, 0);
        self.write_difference(origin.0, self.last_origin.0);
        self.write_difference(origin.1, self.last_origin.1);
        (self.last_column, self.last_origin) = (Some(self.column), origin);
    }

    fn pass(&mut self, character: char) {
        if !is_line_break(character) {
            self.column += character.len_utf16();
        } else if !(self.is_after_return && character == '\n') {
            self.encoded.push(';');
            (self.column, self.last_column) = (0, None);
        }
        self.is_after_return = character == '\r';
    }

    pub fn skip(&mut self, text: &str) {
        text.chars().for_each(|character| self.pass(character));
    }

    pub fn add_new(&mut self, text: &str, source: &Source, place: usize) {
        let origin = source.line_and_column(place);
        if self.last_column.is_none() || origin != self.last_origin {
            self.add_segment(origin);
        }
        self.skip(text);
    }

    /// Maps each word and each punctuation mark. A chained map is only as fine as its coarsest link.
    pub fn add_copy(&mut self, text: &str, source: &Source, place: usize) {
        let mut origin = source.line_and_column(place);
        let mut is_in_word = false;
        for (at, character) in text.char_indices() {
            let is_space = character.is_whitespace() || character == '\u{feff}';
            let continues =
                std::mem::replace(&mut is_in_word, !is_space && is_word(text.as_bytes()[at]));
            if !(is_space || continues && is_in_word) {
                self.add_segment(origin);
            }
            self.pass(character);
            origin.1 += character.len_utf16();
            if is_line_break(character) {
                origin = source.line_and_column(place + at + character.len_utf8());
            }
        }
    }
}
