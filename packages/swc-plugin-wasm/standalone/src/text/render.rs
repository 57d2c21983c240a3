//! Joins the pieces, in the file's own indentation and line ends, and maps them if asked to.

use super::mappings::Mappings;
use super::pieces::Piece;
use super::source::{Extent, Source, indent_of, is_word};

#[derive(Default)]
pub struct Rendered {
    pub code: String,
    pub mappings: String,
}

#[derive(Clone, Copy, Default)]
struct Layout {
    /// Of a new line.
    indent: usize,
    /// Added to the indentation of a copied line.
    shift: isize,
}

struct Renderer<'a> {
    source: &'a Source<'a>,
    literals: &'a [Extent],
    code: String,
    line_start: usize,
    mappings: Option<Mappings>,
    blank: &'static str,
}

impl Renderer<'_> {
    fn append(&mut self, text: &str) {
        if let Some(last_break) = text.rfind('\n') {
            self.line_start = self.code.len() + last_break + 1;
        }
        self.code.push_str(text);
    }

    fn space(&mut self, text: &str) {
        self.append(text);
        if let Some(mappings) = &mut self.mappings {
            mappings.skip(text);
        }
    }

    /// `return(a).match(…)` must not become `return_a`.
    fn keep_apart_from(&mut self, text: &str) {
        let is_in_word =
            |character: char| character != '\u{feff}' && is_word(character.min('\u{80}') as u8);
        if self.code.ends_with(is_in_word) && text.starts_with(is_in_word) {
            self.space(" ");
        }
    }

    fn write(&mut self, text: &str, place: usize) {
        self.keep_apart_from(text);
        self.append(text);
        if let Some(mappings) = &mut self.mappings {
            mappings.add_new(text, self.source, place);
        }
    }

    fn copy_exactly(&mut self, extent: Extent) {
        let text = self.source.slice(extent);
        self.append(text);
        if let Some(mappings) = &mut self.mappings {
            mappings.add_copy(text, self.source, extent.start);
        }
    }

    fn is_in_literal(&self, place: usize) -> bool {
        let next = self.literals.partition_point(|literal| literal.end <= place);
        self.literals.get(next).is_some_and(|literal| literal.start <= place)
    }

    fn copy(&mut self, extent: Extent, shift: isize) {
        let text = self.source.slice(extent);
        self.keep_apart_from(text);
        let mut start = extent.start;
        for (at, _) in text.match_indices('\n').take_while(|_| shift != 0) {
            let end = extent.start + at + 1;
            let rest = &text[at + 1..];
            if !self.is_in_literal(end - 1) && !rest.starts_with(['\r', '\n']) {
                self.copy_exactly(Extent { start, end });
                self.space(&self.blank.repeat(indent_of(rest).saturating_add_signed(shift)));
                start = end + indent_of(rest);
            }
        }
        self.copy_exactly(Extent { start, end: extent.end });
    }

    fn indent(&self) -> usize {
        indent_of(&self.code[self.line_start..])
    }
}

/// `literals`, in order, are where a line's indentation is part of a value.
pub fn render(pieces: &[Piece], source: &Source, literals: &[Extent], wants_map: bool) -> Rendered {
    let first_line = source.text.split_inclusive('\n').next().unwrap_or_default();
    let line_end = if first_line.ends_with("\r\n") { "\r\n" } else { "\n" };
    let has_tabs = source.text.split('\n').any(|line| line.starts_with('\t'));
    let (blank, level) = if has_tabs { ("\t", 1) } else { (" ", 2) };
    let code = String::with_capacity(source.text.len() * 2);
    let mappings = wants_map.then(Mappings::default);
    let mut renderer = Renderer { source, literals, code, line_start: 0, mappings, blank };

    let mut layouts: Vec<Layout> = Vec::new();
    for piece in pieces {
        let layout = layouts.last().copied().unwrap_or_default();
        match *piece {
            Piece::Copy(extent) => renderer.copy(extent, layout.shift),
            Piece::Text(ref text, place) => renderer.write(text, place),
            Piece::NewLine => {
                renderer.space(line_end);
                renderer.space(&blank.repeat(layout.indent));
            }
            Piece::Indent(levels) => {
                layouts.push(Layout { indent: renderer.indent() + levels * level, ..layout });
            }
            Piece::IndentLike(place) => {
                let indent = source.indent_at(place).saturating_add_signed(layout.shift);
                layouts.push(Layout { indent, ..layout });
            }
            Piece::Moved(place) => {
                let shift = renderer.indent() as isize - source.indent_at(place) as isize;
                layouts.push(Layout { shift, ..layout });
            }
            Piece::End => layouts.truncate(layouts.len() - 1),
            Piece::Anchor { .. } => {}
        }
    }
    let mappings = renderer.mappings.unwrap_or_default().encoded;
    Rendered { code: renderer.code, mappings }
}
