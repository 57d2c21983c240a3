use std::any::Any;
use std::rc::Rc;

use swc_core::common::Span;
use swc_core::ecma::ast::{CallExpr, ExprOrSpread};

use super::arm::Arm;
use crate::syntax::kinds::SiteKind;
use crate::syntax::reasons::Reason;

/// How many compiled sites, and how many guarded ones, have a node in their arguments.
#[derive(Clone, Copy, Default)]
pub struct Nesting {
    pub sites: usize,
    pub guards: usize,
}

/// A call that is spelt as one of ours.
pub struct Site<'a> {
    pub kind: SiteKind,
    /// Absent if it is part of an optional chain.
    pub call: Option<&'a CallExpr>,
    pub arguments: &'a [ExprOrSpread],
    /// The word that marks it, such as `match`: where reports point.
    pub word: Span,
    /// Its function has our name, but comes from a module that is not known to be the runtime.
    pub is_foreign: bool,
    /// Its function comes by `import` from rusty-enum itself, so the output can import from there too.
    pub is_imported_directly: bool,
    /// Whether a method's receiver is provably one of our values.
    pub receiver_is_ours: bool,
    pub is_in_with: bool,
    pub nesting: Nesting,
}

/// What only one kind's writers read.
#[derive(Clone)]
pub struct Detail(Rc<dyn Any>);

impl Detail {
    pub fn new(detail: impl Any) -> Self {
        Self(Rc::new(detail))
    }

    pub fn get<Own: Any>(&self) -> &Own {
        self.0.downcast_ref().expect("a kind gets back the detail that it made")
    }
}

/// For a site whose one arm is a whole function body, with a `this` of its own.
pub struct Body {
    /// What keeps it from being compiled, beside the hazards that all arms share.
    pub hazard: Option<Reason>,
    /// Whether it can stand in place of a `return`, rather than be called.
    pub fits_inline: bool,
}

/// What a kind of site has read from a call.
pub struct Reading<'a> {
    pub arms: Vec<Arm<'a>>,
    /// The most tests in a row that a chain of conditionals would make.
    pub chain_length: usize,
    /// One arm runs whatever the subject is.
    pub has_no_choice: bool,
    pub body: Option<Body>,
    /// The runtime's export that has all the members which the output reads. Reading them from the
    /// site's own function would keep that, and all that it needs, in the bundle.
    pub support: Option<&'static str>,
    pub detail: Detail,
}
