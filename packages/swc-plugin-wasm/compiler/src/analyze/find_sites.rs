//! Finds the calls that are spelt as the table of kinds says, outermost first.

use std::mem::replace;

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::bindings::{Bindings, Meaning};
use super::surroundings::{Ancestry, is_fragile};
use crate::model::site::{Nesting, Site};
use crate::syntax::kinds::{KINDS, SiteKind};
use crate::tree::functions::{WrittenFunction, as_function};
use crate::tree::syntax::{
    callee_member, loop_body, property_name, skip_types, string_literal, unwrap,
};

/// `x["match"](…)` is how compiled code spells a call that must stay a call.
fn is_sealed(member: &MemberExpr) -> bool {
    let key = member.prop.as_computed().and_then(|key| string_literal(&key.expr));
    key.is_some() && KINDS.iter().any(|row| row.method == key)
}

fn argument_at(arguments: &[ExprOrSpread], index: usize) -> Option<&Expr> {
    arguments.get(index).filter(|one| one.spread.is_none()).map(|one| unwrap(&one.expr))
}

fn kind_of_function(meaning: Option<Meaning>) -> Option<SiteKind> {
    let Some(Meaning::Export(path)) = meaning else { return None };
    Some(KINDS.iter().find(|row| row.functions.contains(&path))?.kind)
}

/// The kind of `x.name({…})`.
fn kind_of_method(member: &MemberExpr, arguments: &[ExprOrSpread]) -> Option<SiteKind> {
    argument_at(arguments, 0)?.as_object()?;
    let name = property_name(&member.prop)?;
    Some(KINDS.iter().find(|row| row.method == Some(name))?.kind)
}

/// Other libraries use our names too, but seldom with arms or a generator written in place.
fn is_shaped_like_ours(arguments: &[ExprOrSpread]) -> bool {
    let function_at = |index| argument_at(arguments, index).and_then(as_function);
    (1..3).any(|index| argument_at(arguments, index).is_some_and(Expr::is_object))
        || function_at(2).is_some()
        || (0..arguments.len()).filter_map(function_at).any(WrittenFunction::is_generator)
}

struct Finder<'a> {
    bindings: &'a Bindings<'a>,
    on_site: &'a mut dyn FnMut(Site, Ancestry) -> Nesting,
    ancestry: Ancestry,
    is_in_with: bool,
    nesting: Nesting,
}

impl Finder<'_> {
    fn enter(&mut self, inside: Ancestry, node: &impl VisitWith<Self>) {
        let outer = replace(&mut self.ancestry, inside);
        node.visit_children_with(self);
        self.ancestry = outer;
    }

    fn in_function(&self, span: Span) -> Ancestry {
        let own = (self.nesting.sites == 0 && !span.is_dummy()).then_some(span);
        Ancestry { area: self.ancestry.area.or(own), ..self.ancestry }
    }

    fn consider(&mut self, callee: &Expr, arguments: &Vec<ExprOrSpread>, call: Option<&CallExpr>) {
        let member = callee_member(callee);
        if member.is_some_and(is_sealed) {
            return callee.visit_with(self);
        }
        let ours = kind_of_function(self.bindings.meaning_of(callee))
            .or_else(|| kind_of_method(member?, arguments));
        let kind = ours.or_else(|| {
            is_shaped_like_ours(arguments)
                .then(|| kind_of_function(self.bindings.imported_as(callee)))?
        });
        let inside = kind.map_or(self.nesting, |kind| {
            let receiver = member.and_then(|member| self.bindings.meaning_of(&member.obj));
            let site = Site {
                kind,
                call: call.filter(|_| !unwrap(callee).is_opt_chain()),
                arguments,
                word: member.map_or_else(|| unwrap(callee).span(), |member| member.prop.span()),
                is_foreign: ours.is_none(),
                is_imported_directly: self.bindings.is_imported_directly(callee),
                receiver_is_ours: receiver == Some(Meaning::Value),
                is_in_with: self.is_in_with,
                nesting: self.nesting,
            };
            (self.on_site)(site, self.ancestry)
        });
        callee.visit_with(self);
        let outer = replace(&mut self.nesting, inside);
        arguments.visit_with(self);
        self.nesting = outer;
    }
}

impl Visit for Finder<'_> {
    skip_types!();

    fn visit_call_expr(&mut self, call: &CallExpr) {
        match &call.callee {
            Callee::Expr(callee) => self.consider(callee, &call.args, Some(call)),
            _ => call.visit_children_with(self),
        }
    }

    fn visit_opt_call(&mut self, call: &OptCall) {
        self.consider(&call.callee, &call.args, None);
    }

    fn visit_function(&mut self, function: &Function) {
        self.enter(self.in_function(function.span), function);
    }

    fn visit_constructor(&mut self, node: &Constructor) {
        self.enter(Ancestry { is_in_constructor: true, ..self.in_function(node.span) }, node);
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.enter(self.in_function(arrow.span), arrow);
    }

    fn visit_paren_expr(&mut self, node: &ParenExpr) {
        let around = self.ancestry.parentheses.filter(|(_, inside)| *inside == node.span.lo);
        let opening = around.map_or(node.span.lo, |(opening, _)| opening);
        let parentheses = Some((opening, node.expr.span_lo()));
        self.enter(Ancestry { parentheses, ..self.ancestry }, node);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let is_in_fragile_loop =
            self.ancestry.is_in_fragile_loop || loop_body(statement).is_some_and(is_fragile);
        self.enter(Ancestry { is_in_fragile_loop, ..self.ancestry }, statement);
    }

    fn visit_with_stmt(&mut self, statement: &WithStmt) {
        let outer = replace(&mut self.is_in_with, true);
        statement.visit_children_with(self);
        self.is_in_with = outer;
    }
}

/// `on_site` answers with the nesting inside the call's arguments.
pub fn find_sites(
    program: &Program,
    bindings: &Bindings,
    on_site: &mut dyn FnMut(Site, Ancestry) -> Nesting,
) {
    let (ancestry, nesting) = Default::default();
    program.visit_with(&mut Finder { bindings, on_site, ancestry, is_in_with: false, nesting });
}
