//! What happened to each site, in the words and the JSON of the Babel plugin.

use serde_json::{Value, json};
use swc_core::atoms::Wtf8Atom;
use swc_core::common::{BytePos, Span};

use super::kinds::SiteKind;
use super::places::Places;
use super::reasons::{Explanation, KeptReason, Reason};

/// A likely mistake in a site, whether or not that compiles.
#[derive(Clone)]
pub struct Warning {
    pub at: Span,
    pub message: String,
}

/// As `JSON.stringify` writes it, half a surrogate pair included.
fn quoted(key: &Wtf8Atom) -> String {
    let escaped = key.code_points().map(|point| match point.to_char() {
        Some(character) => {
            let json = Value::from(character.to_string()).to_string();
            json[1..json.len() - 1].to_owned()
        }
        None => format!("\\u{:04x}", point.to_u32()),
    });
    format!("\"{}\"", escaped.collect::<String>())
}

const MAX_KEYS_NAMED: usize = 3;

/// For an arm that the arms with the keys `hidden_by` cover. The keys stay on one line, as text.
pub fn unreachable_message(key: &Wtf8Atom, hidden_by: &[&Wtf8Atom]) -> String {
    let named: Vec<_> = hidden_by.iter().copied().take(MAX_KEYS_NAMED).map(quoted).collect();
    let more = match hidden_by.len() - named.len() {
        0 => String::new(),
        count => format!(" and {count} more"),
    };
    let (key, named) = (quoted(key), named.join(", "));
    format!("the arm {key} can never be reached: it is hidden by {named}{more}.")
}

pub struct SiteRecord {
    pub kind: SiteKind,
    /// The word that marks the site, such as `match`.
    pub word: Span,
    pub guarded: bool,
    /// Absent if the site was compiled.
    pub reason: Option<Reason>,
    /// The arms that are called in place rather than inlined.
    pub kept_arms: Vec<(Span, KeptReason)>,
    pub warnings: Vec<Warning>,
}

impl SiteRecord {
    pub fn is_left(&self) -> bool {
        self.reason.is_some()
    }

    pub fn has_notes(&self) -> bool {
        !self.kept_arms.is_empty() || !self.warnings.is_empty()
    }
}

/// A file's sites, with the lines and columns that they speak of.
pub struct Report {
    sites: Vec<SiteRecord>,
    places: Places,
}

fn explain(what: &str, Explanation { name, message, remedy }: Explanation) -> String {
    format!("{what} ({name}): {message}. To change that, {remedy}.")
}

impl Report {
    /// The first byte of `text` is at `start`.
    pub fn new(sites: Vec<SiteRecord>, text: &str, start: BytePos) -> Self {
        let arms = sites.iter().flat_map(|site| &site.kept_arms).map(|(arm, _)| arm.lo);
        let warnings = sites.iter().flat_map(|site| &site.warnings).map(|warning| warning.at.lo);
        let positions = sites.iter().map(|site| site.word.lo).chain(arms).chain(warnings).collect();
        Self { places: Places::of(positions, text, start), sites }
    }

    fn entry(&self, span: Span, explanation: Option<Explanation>) -> Value {
        let (line, column) = self.places.at(span.lo);
        let mut entry = json!({ "line": line, "column": column });
        if let Some(Explanation { name, message, remedy }) = explanation {
            (entry["reason"], entry["message"]) = (name.into(), message.into());
            entry["remedy"] = remedy.into();
        }
        entry
    }

    fn record(&self, site: &SiteRecord) -> Value {
        let mut record = self.entry(site.word, site.reason.map(Reason::explanation));
        record["kind"] = site.kind.name().into();
        record["compiled"] = site.reason.is_none().into();
        record["guarded"] = site.guarded.into();
        if !site.kept_arms.is_empty() {
            let arms = site.kept_arms.iter();
            record["keptArms"] =
                arms.map(|(arm, why)| self.entry(*arm, Some(why.explanation()))).collect();
        }
        if !site.warnings.is_empty() {
            let warnings = site.warnings.iter().map(|Warning { at, message }| {
                let mut entry = self.entry(*at, None);
                entry["message"] = message.as_str().into();
                entry
            });
            record["warnings"] = warnings.collect();
        }
        record
    }

    /// The records of the sites that are `wanted`.
    pub fn to_json(&self, wanted: fn(&SiteRecord) -> bool) -> Value {
        self.sites.iter().filter(|site| wanted(site)).map(|site| self.record(site)).collect()
    }

    fn line_at(&self, filename: &str, span: Span, text: &str) -> (Span, String) {
        let (line, column) = self.places.at(span.lo);
        (span, format!("rusty-enum: {filename}:{line}:{column} {text}"))
    }

    /// What is printed whatever `report` says.
    pub fn warning_lines(&self, filename: &str) -> Vec<(Span, String)> {
        let warnings = self.sites.iter().flat_map(|site| &site.warnings);
        warnings.map(|Warning { at, message }| self.line_at(filename, *at, message)).collect()
    }

    /// One line for each site that was left alone, and for each arm that stays a function.
    pub fn report_lines(&self, filename: &str) -> Vec<(Span, String)> {
        let mut lines = Vec::new();
        for site in &self.sites {
            let left = site.reason.map(|why| (site.word, "left to the runtime", why.explanation()));
            let kept = (site.kept_arms.iter())
                .map(|(arm, why)| (*arm, "this arm stays a function", why.explanation()));
            for (span, what, why) in left.into_iter().chain(kept) {
                lines.push(self.line_at(filename, span, &explain(what, why)));
            }
        }
        lines
    }

    pub fn summary_line(&self, filename: &str) -> String {
        let compiled = self.sites.iter().filter(|site| site.reason.is_none()).count();
        let all = self.sites.len();
        let noun = if all == 1 { "site" } else { "sites" };
        format!("rusty-enum: {compiled} of {all} {noun} compiled in {filename}.")
    }
}
