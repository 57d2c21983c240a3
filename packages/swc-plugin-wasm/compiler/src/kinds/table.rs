//! The code for each kind of site. syntax/kinds.rs says how each is spelt.

use super::r#gen::{OPTION_GEN, RESULT_GEN};
use super::if_let::IF_LET;
use super::kind::Kind;
use super::r#match::MATCH;
use super::method::METHOD;
use super::pattern::MatchPattern;
use super::tag::MatchTag;
use crate::syntax::kinds::SiteKind;

pub fn kind_of(kind: SiteKind) -> &'static dyn Kind {
    match kind {
        SiteKind::Match => &MATCH,
        SiteKind::MatchTag => &MatchTag,
        SiteKind::MatchPattern => &MatchPattern,
        SiteKind::IfLet => &IF_LET,
        SiteKind::Method => &METHOD,
        SiteKind::ResultGen => &RESULT_GEN,
        SiteKind::OptionGen => &OPTION_GEN,
    }
}
