//! What happened to each site, in the form in which the Babel plugin reports it.

use serde_json::{Value, json};
use swc_core::common::{BytePos, Span};

use crate::reasons::Reason;

pub struct SiteRecord {
    pub kind: &'static str,
    /// The word that marks the site, such as `match`.
    pub word: Span,
    pub guarded: bool,
    /// Absent if the site was compiled.
    pub reason: Option<Reason>,
}

pub struct LocatedSite {
    pub site: SiteRecord,
    pub line: usize,
    pub column: usize,
}

impl LocatedSite {
    pub fn to_json(&self) -> Value {
        let Self { site: SiteRecord { kind, guarded, reason, .. }, line, column } = self;
        let mut record = json!({
            "kind": kind, "line": line, "column": column,
            "compiled": reason.is_none(), "guarded": guarded,
        });
        if let Some((name, message)) = reason.map(Reason::name_and_message) {
            (record["reason"], record["message"]) = (name.into(), message.into());
        }
        record
    }
}

/// Line and column from 1, as editors and Babel count them, for positions in ascending order.
struct Places<'a> {
    rest: std::str::Chars<'a>,
    position: BytePos,
    line: usize,
    column: usize,
}

impl Places<'_> {
    fn advance_to(&mut self, target: BytePos) -> (usize, usize) {
        while self.position < target
            && let Some(character) = self.rest.next()
        {
            self.position.0 += character.len_utf8() as u32;
            let is_crlf = character == '\r' && self.rest.as_str().starts_with('\n');
            if matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}') && !is_crlf {
                (self.line, self.column) = (self.line + 1, 1);
            } else {
                self.column += character.len_utf16();
            }
        }
        (self.line, self.column)
    }
}

/// The sites in the order of `text`, whose first byte is at `start`.
pub fn locate(mut sites: Vec<SiteRecord>, text: &str, start: BytePos) -> Vec<LocatedSite> {
    sites.sort_by_key(|site| site.word.lo);
    let mut places = Places { rest: text.chars(), position: start, line: 1, column: 1 };
    let located = sites.into_iter().map(|site| {
        let (line, column) = places.advance_to(site.word.lo);
        LocatedSite { site, line, column }
    });
    located.collect()
}
