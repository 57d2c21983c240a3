//! What the shared phases need from each kind of site.

use swc_core::common::Span;
use swc_core::ecma::ast::*;

use super::bindings::Bindings;
use crate::decide::Decisions;
use crate::decide::read_arms::Arm;
use crate::emit::sink::Sink;
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;

pub struct BodyContext<'a> {
    pub decisions: &'a mut Decisions,
    pub names: &'a mut Names,
    pub bindings: &'a Bindings<'a>,
}

/// For a kind whose one arm is a whole function, with a `this` of its own. Such a site needs no
/// temporaries: it is inlined where it is returned, and is a call of that function elsewhere.
pub trait BodyRules {
    /// What keeps the function from being rewritten.
    fn hazard(&self, arguments: &[ExprOrSpread]) -> Option<Reason>;

    /// Rewrites the function in place, before the site is planned. A second call does nothing.
    fn rewrite(&self, site: Site, call: &mut CallExpr, context: BodyContext);

    fn can_inline(&self, plan: &Plan, call: &CallExpr, is_in_constructor: bool) -> bool;
}

pub trait KindModule: Sync {
    fn body(&self) -> Option<&dyn BodyRules> {
        None
    }

    /// The functions that the call is given, or why they cannot be compiled.
    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason>;

    /// The operand that the call evaluates before any arm runs.
    fn subject<'a>(&self, call: &'a mut CallExpr) -> &'a mut Expr {
        &mut call.args[0].expr
    }

    /// What a function of the site's own is given.
    fn subject_parts<'a>(&self, call: &'a mut CallExpr) -> Vec<&'a mut Expr> {
        vec![self.subject(call)]
    }

    /// How many tests in a row a chain of conditionals would make.
    fn chain_length(&self, arms: &[Arm]) -> usize {
        arms.len()
    }

    /// Whether one arm runs whatever the subject is.
    fn has_no_choice(&self, _arguments: &[ExprOrSpread], arms: &[Arm]) -> bool {
        arms.iter().all(|arm| arm.variant.is_none())
    }

    /// The site as statements that hand its value to `sink`.
    fn as_statements(&self, plan: Plan, call: CallExpr, sink: Sink, names: &mut Names)
    -> Vec<Stmt>;

    /// The site as an expression. Its temporaries go into `temporaries`, for the caller to declare.
    fn as_expression(
        &self,
        plan: Plan,
        call: CallExpr,
        names: &mut Names,
        temporaries: &mut Vec<Ident>,
    ) -> Expr;
}

pub struct Kind {
    pub name: &'static str,
    /// The runtime's functions whose calls are sites, however they were imported.
    pub functions: &'static [&'static str],
    /// A method whose calls are sites on any receiver, if they are given an object literal.
    pub method: Option<&'static str>,
    pub module: &'static dyn KindModule,
}

/// A call that will be compiled.
#[derive(Clone, Copy)]
pub struct Site {
    pub kind: &'static Kind,
    pub guarded: bool,
    /// A function that its inlined arms cannot end up outside of, if there is one.
    pub area: Option<Span>,
    /// In a loop with a `var` or a labelled block, which SWC's ES5 gets wrong if it wraps the body.
    pub is_in_fragile_loop: bool,
    /// It must be compiled in a function of its own, as in the places that ui_code.rs finds.
    pub stands_apart: bool,
}

impl Site {
    pub fn body(self) -> Option<&'static dyn BodyRules> {
        self.kind.module.body()
    }

    pub fn subject(self, call: &mut CallExpr) -> &mut Expr {
        self.kind.module.subject(call)
    }

    pub fn arms(self, call: &CallExpr) -> Vec<Arm<'_>> {
        self.kind.module.read_arms(&call.args).ok().expect("the site was read when it was decided")
    }
}
