//! The kinds of site, and how each is spelt.

use super::r#gen::{OPTION_GEN, RESULT_GEN};
use super::if_let::IfLet;
use super::r#match::Match;
use super::method::Method;
use super::pattern::Pattern;
use super::site::Kind;

#[rustfmt::skip]
pub static KINDS: &[Kind] = &[
    Kind { name: "match", functions: &["match"], method: None, module: &Match },
    Kind { name: "matchPattern", functions: &["matchPattern"], method: None, module: &Pattern },
    Kind { name: "ifLet", functions: &["ifLet"], method: None, module: &IfLet },
    Kind { name: "method", functions: &[], method: Some("match"), module: &Method },
    Kind { name: "Result.gen", functions: &["Result.gen"], method: None, module: &RESULT_GEN },
    Kind { name: "Option.gen", functions: &["Option.gen"], method: None, module: &OPTION_GEN },
];

/// A file without any such word holds no site.
pub fn is_site_word(word: &[u8]) -> bool {
    let ends_with_word = |path: &&str| {
        let owner = path.as_bytes().strip_suffix(word);
        owner.is_some_and(|owner| owner.is_empty() || owner.ends_with(b"."))
    };
    KINDS.iter().any(|kind| kind.functions.iter().chain(&kind.method).any(ends_with_word))
}
