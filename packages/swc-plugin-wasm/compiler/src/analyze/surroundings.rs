//! What the code around a site means for its output.

use swc_core::atoms::Atom;
use swc_core::common::{BytePos, Span};
use swc_core::ecma::ast::*;

use crate::compat::table as compat;
use crate::compat::ui_code::UiCode;
use crate::tree::loops::LoopFacts;
use crate::tree::names::Names;

/// What the walk that finds sites has passed through on its way to a node.
#[derive(Clone, Copy, Default)]
pub struct Ancestry {
    /// The outermost function, unless that is itself an arm. No inlined arm ends up outside it.
    pub area: Option<Span>,
    /// In a constructor, or inside one, where evaluating `this` may throw.
    pub is_in_constructor: bool,
    /// In a loop that ES5 gets wrong once a closure captures a name of its body.
    pub is_in_fragile_loop: bool,
    /// The innermost parentheses: where the first of them opens, and where what they hold starts.
    pub parentheses: Option<(BytePos, BytePos)>,
}

pub struct Surroundings<'a> {
    pub names: &'a Names,
    pub ancestry: Ancestry,
    /// The tools that run next must still see one call here.
    pub needs_own_function: bool,
    /// An annotation says that the call can be dropped, so the output must be one call too.
    pub is_pure: bool,
}

impl Surroundings<'_> {
    /// Whether ES5 could go wrong if this name moved from an arm into the function around it.
    pub fn clashes(&self, name: &Atom) -> bool {
        compat::renames_definition(name, self.ancestry.area, self.names)
            || compat::renames_jsx_factory(name, self.names)
    }
}

pub fn is_fragile(loop_body: &Stmt) -> bool {
    let body = LoopFacts::of(loop_body);
    compat::loses_var_in_loop(&body)
        || compat::breaks_label_in_loop(&body)
        || compat::names_returned_function(&body)
}

pub struct Surveyor<'a> {
    names: &'a Names,
    is_classic_script: bool,
    is_annotated: &'a dyn Fn(BytePos) -> bool,
    ui_code: UiCode,
}

impl<'a> Surveyor<'a> {
    pub fn new(
        program: &Program,
        names: &'a Names,
        is_classic_script: bool,
        is_annotated: &'a dyn Fn(BytePos) -> bool,
    ) -> Self {
        Self { names, is_classic_script, is_annotated, ui_code: UiCode::of(program) }
    }

    pub fn around(&self, CallExpr { span, .. }: &CallExpr, ancestry: Ancestry) -> Surroundings<'a> {
        let opening = ancestry.parentheses.filter(|(_, inside)| *inside == span.lo);
        let mut starts = opening.map(|(opening, _)| opening).into_iter().chain([span.lo]);
        Surroundings {
            names: self.names,
            ancestry,
            needs_own_function: compat::caches_condition(*span, &self.ui_code)
                || compat::gives_up_on_component(*span, &self.ui_code)
                || compat::leaks_global(self.is_classic_script, ancestry.area),
            is_pure: !span.is_dummy() && starts.any(self.is_annotated),
        }
    }
}
