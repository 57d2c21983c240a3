//! The kinds of site, and how each is spelt.

pub const RUNTIME_NAME: &str = "rusty-enum";

#[derive(Clone, Copy, PartialEq)]
pub enum SiteKind {
    Match,
    MatchTag,
    MatchPattern,
    IfLet,
    Method,
    ResultGen,
    OptionGen,
}

pub struct Spelling {
    pub kind: SiteKind,
    pub name: &'static str,
    /// The runtime's functions whose calls are sites, however they were imported.
    pub functions: &'static [&'static str],
    /// A method whose calls are sites on any receiver, if they are given an object literal.
    pub method: Option<&'static str>,
}

#[rustfmt::skip]
pub static KINDS: &[Spelling] = &[
    Spelling { kind: SiteKind::Match, name: "match", functions: &["match"], method: None },
    Spelling { kind: SiteKind::MatchTag, name: "matchTag", functions: &["matchTag"], method: None },
    Spelling { kind: SiteKind::MatchPattern, name: "matchPattern", functions: &["matchPattern"], method: None },
    Spelling { kind: SiteKind::IfLet, name: "ifLet", functions: &["ifLet"], method: None },
    Spelling { kind: SiteKind::Method, name: "method", functions: &[], method: Some("match") },
    Spelling { kind: SiteKind::ResultGen, name: "Result.gen", functions: &["Result.gen"], method: None },
    Spelling { kind: SiteKind::OptionGen, name: "Option.gen", functions: &["Option.gen"], method: None },
];

impl SiteKind {
    pub fn name(self) -> &'static str {
        KINDS.iter().find(|row| row.kind == self).expect("each kind has a row").name
    }
}

/// A file without any such word holds no site.
pub fn is_site_word(word: &[u8]) -> bool {
    let ends_with_word = |path: &&str| {
        let owner = path.as_bytes().strip_suffix(word);
        owner.is_some_and(|owner| owner.is_empty() || owner.ends_with(b"."))
    };
    KINDS.iter().any(|kind| kind.functions.iter().chain(&kind.method).any(ends_with_word))
}
