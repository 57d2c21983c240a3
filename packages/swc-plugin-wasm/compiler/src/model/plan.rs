use std::ops::Deref;
use std::rc::Rc;

use swc_core::atoms::{Atom, Wtf8Atom};
use swc_core::common::Span;
use swc_core::ecma::ast::Ident;

use super::arm::{ArmFacts, Role};
use super::site::Detail;
use crate::syntax::kinds::SiteKind;
use crate::syntax::reasons::{KeptReason, Reason};
use crate::syntax::report::Warning;
use crate::tree::call_ids::CallId;

/// It holds no part of the tree, which is taken apart while plans are still in use.
pub struct PlannedArm {
    pub key: Wtf8Atom,
    pub role: Role,
    pub span: Span,
    pub facts: ArmFacts,
    /// Why it stays a function if its site becomes statements, and if that becomes an expression.
    pub kept_in_statements: Option<KeptReason>,
    pub kept_in_expression: Option<KeptReason>,
    /// A closure may hold one of its parameters, which the rounds of a loop's head must not share.
    pub may_capture_parameter: bool,
    /// The names that it gives up for fresh ones when it is inlined as statements.
    pub renamed: Vec<Atom>,
    pub reassigns_parameter: bool,
    /// If it stays a function, it is called as `fn.call(void 0, …)`.
    pub is_called_indirectly: bool,
    /// In a `case`, it stands in a block even if it declares nothing.
    pub needs_block: bool,
}

/// All that is decided about a site that compiles. It is made once, on the untouched tree.
pub struct Plan {
    pub kind: SiteKind,
    pub call: CallId,
    /// The output checks its receiver, and keeps the original call for any other.
    pub guarded: bool,
    /// The export to read the runtime's members from, in place of the site's own function.
    pub support: Option<&'static str>,
    pub detail: Detail,
    pub arms: Vec<Rc<PlannedArm>>,
    /// Its arm is a function body: it needs no temporaries, and only a `return` takes it inline.
    pub is_body: bool,
    /// It is compiled inside a function that is called on the spot.
    pub needs_own_function: bool,
    pub fits_statements: bool,
    pub fits_expression: bool,
    /// It is worth lifting into statements as a statement's whole value, and as a part of that.
    pub lifts_as_whole: bool,
    pub lifts_as_part: bool,
    /// If the subject is a variable that no arm declares, it can be read again and need not be saved.
    pub may_reread_subject: bool,
}

/// What became of a site.
pub struct Verdict {
    pub kind: SiteKind,
    pub word: Span,
    pub call: Option<CallId>,
    pub plan: Result<Rc<Plan>, Reason>,
    pub warnings: Vec<Warning>,
}

#[derive(Clone)]
pub struct PlacedArm {
    pub planned: Rc<PlannedArm>,
    /// Why it stays a function here. Without a reason it is inlined.
    pub kept: Option<KeptReason>,
}

impl Deref for PlacedArm {
    type Target = PlannedArm;

    fn deref(&self) -> &PlannedArm {
        &self.planned
    }
}

/// The one of a plan's forms that suits the place where the site is met. Emitters write from this.
pub struct Layout {
    pub plan: Rc<Plan>,
    pub arms: Vec<PlacedArm>,
    /// The subject, if it is read again instead of being kept in a temporary.
    pub reread_subject: Option<Ident>,
}

/// Where the value of a site that has become statements goes.
#[derive(PartialEq)]
pub enum Sink {
    Return,
    Discard,
    Variable(Ident),
}
