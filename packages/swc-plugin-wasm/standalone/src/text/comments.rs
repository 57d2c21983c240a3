//! A comment inside copied text needs no care. The others stood between tokens that are gone, and
//! are put back before the nearest code that remains.

use swc_core::common::comments::SingleThreadedComments;

use super::pieces::Piece;
use super::source::{Extent, Source, is_line_break};

/// `/* @__PURE__ */` lets a minifier drop the call after it, so it goes with that call or nowhere.
fn is_annotation(comment: &str) -> bool {
    comment.starts_with("/*") && (comment.contains("@__PURE__") || comment.contains("#__PURE__"))
}

/// A form that can stand anywhere: a line break after `return` would end the statement.
pub fn on_one_line(content: &str) -> String {
    format!("/*{}*/ ", content.replace(is_line_break, " ").replace("*/", "* /"))
}

struct Anchor {
    place: usize,
    starts_line: bool,
    index: usize,
}

pub struct SourceComments<'a> {
    source: &'a Source<'a>,
    /// In the order of the text.
    extents: Vec<Extent>,
}

impl<'a> SourceComments<'a> {
    pub fn of(comments: &SingleThreadedComments, source: &'a Source<'a>) -> Self {
        let (leading, trailing) = comments.borrow_all();
        let all = leading.values().chain(trailing.values()).flatten();
        let mut extents: Vec<Extent> = all.map(|comment| comment.span.into()).collect();
        extents.sort_unstable_by_key(|extent| extent.start);
        extents.dedup();
        Self { source, extents }
    }

    /// Where the annotation starts that stands just before `place`.
    pub fn annotation_before(&self, place: usize) -> Option<usize> {
        let comment = *self.extents[..self.extents.partition_point(|c| c.end <= place)].last()?;
        let is_adjacent = self.source.text[comment.end..place].trim_start().is_empty();
        (is_adjacent && is_annotation(self.source.slice(comment))).then_some(comment.start)
    }

    fn left_out(&self, pieces: &[Piece]) -> Vec<Extent> {
        let mut is_copied = vec![false; self.extents.len()];
        let first_from = |place| self.extents.partition_point(|comment| comment.start < place);
        for piece in pieces {
            if let Piece::Copy(Extent { start, end }) = *piece {
                is_copied[first_from(start)..first_from(end)].fill(true);
            }
        }
        let comments = self.extents.iter().zip(is_copied);
        let missing = comments.filter_map(|(comment, is_copied)| (!is_copied).then_some(*comment));
        missing.filter(|comment| !is_annotation(self.source.slice(*comment))).collect()
    }

    /// Whether the comment ends a line of code or a list, and so speaks of what is before it.
    fn looks_back(&self, comment: Extent) -> bool {
        let is_blank = |character| matches!(character, ' ' | '\t');
        let before = self.source.text[..comment.start].trim_end_matches(is_blank);
        let after = self.source.text[comment.end..].trim_start_matches(is_blank);
        let ends_code = after.starts_with(is_line_break)
            && !before.ends_with(is_line_break)
            && !before.ends_with("=>");
        let mut rest =
            self.extents[self.extents.partition_point(|c| c.end <= comment.end)..].iter();
        let mut end = comment.end;
        while let Some(next) = rest.next()
            && self.source.text[end..next.start].trim_start().is_empty()
        {
            end = next.end;
        }
        ends_code || self.source.text[end..].trim_start().starts_with(['}', ')', ']', ',', ';'])
    }

    fn anchor_for<'b>(&self, comment: Extent, anchors: &'b [Anchor]) -> Option<&'b Anchor> {
        let (before, after) = anchors.split_at(anchors.partition_point(|a| a.place < comment.end));
        if self.looks_back(comment) {
            before.last().or(after.first())
        } else {
            after.first().or(before.last())
        }
    }

    fn write(&self, comment: Extent, anchor: &Anchor, output: &mut Vec<Piece>) {
        let text = self.source.slice(comment);
        if anchor.starts_line {
            return output
                .extend([Piece::Text(text.to_owned().into(), comment.start), Piece::NewLine]);
        }
        let content = match text.strip_prefix("/*") {
            Some(rest) => rest.strip_suffix("*/").unwrap_or(rest).to_owned(),
            None => format!("{} ", text.strip_prefix("//").unwrap_or(text)),
        };
        output.push(Piece::Text(on_one_line(&content).into(), comment.start));
    }

    /// Adds the comments that no copy holds.
    pub fn restore(&self, pieces: Vec<Piece>) -> Vec<Piece> {
        let missing = self.left_out(&pieces);
        if missing.is_empty() {
            return pieces;
        }
        let mut anchors = Vec::new();
        for (index, piece) in pieces.iter().enumerate() {
            if let Piece::Anchor { place, starts_line } = *piece {
                anchors.push(Anchor { place, starts_line, index });
            }
        }
        anchors.sort_unstable_by_key(|anchor| (anchor.place, anchor.index));
        anchors.dedup_by_key(|anchor| anchor.place);

        let mut placed: Vec<_> = (missing.into_iter())
            .filter_map(|comment| Some((self.anchor_for(comment, &anchors)?, comment)))
            .collect();
        placed.sort_unstable_by_key(|(anchor, comment)| (anchor.index, comment.start));
        let mut placed = placed.into_iter().peekable();
        let mut output = Vec::new();
        for (index, piece) in pieces.into_iter().enumerate() {
            while let Some((anchor, comment)) = placed.next_if(|(anchor, _)| anchor.index == index)
            {
                self.write(comment, anchor, &mut output);
            }
            output.push(piece);
        }
        output
    }
}
