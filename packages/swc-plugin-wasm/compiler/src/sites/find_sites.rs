//! Finds the calls that are spelt as the table of kinds says, outermost first.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::bindings::{Bindings, Meaning};
use super::kinds::KINDS;
use super::site::Kind;
use super::ui_code::UiCode;
use crate::tree::loops::LoopFacts;
use crate::tree::syntax::{loop_body, property_name, skip_types, string_literal, unwrap};

/// How many compiled sites, and how many guarded ones, have a node in their arguments.
#[derive(Clone, Copy, Default)]
pub struct Nesting {
    pub sites: usize,
    pub guards: usize,
}

pub struct Candidate<'a> {
    pub kind: &'static Kind,
    pub arguments: &'a [ExprOrSpread],
    /// The word that marks the site, such as `match`: where reports point.
    pub word: Span,
    /// Whether a method's receiver is provably one of our values.
    pub receiver_is_ours: bool,
    pub is_optional: bool,
    pub is_in_with: bool,
    pub is_in_ui_code: bool,
    pub is_in_fragile_loop: bool,
    pub area: Option<Span>,
    pub nesting: Nesting,
}

fn callee_member(callee: &Expr) -> Option<&MemberExpr> {
    match unwrap(callee) {
        Expr::Member(member) => Some(member),
        Expr::OptChain(chain) => chain.base.as_member(),
        _ => None,
    }
}

/// `x["match"](…)` is how compiled code spells a call that must stay a call.
fn is_sealed(member: &MemberExpr) -> bool {
    let key = member.prop.as_computed().and_then(|key| string_literal(&key.expr));
    key.is_some() && KINDS.iter().any(|kind| kind.method == key)
}

/// The kind of `x.name({…})`.
fn method_kind(member: &MemberExpr, arguments: &[ExprOrSpread]) -> Option<&'static Kind> {
    arguments.first().filter(|first| first.spread.is_none() && unwrap(&first.expr).is_object())?;
    let name = property_name(&member.prop)?;
    KINDS.iter().find(|kind| kind.method == Some(name))
}

struct Finder<'a> {
    bindings: &'a Bindings<'a>,
    on_candidate: &'a mut dyn FnMut(Candidate) -> Nesting,
    ui_code: UiCode,
    is_in_fragile_loop: bool,
    /// The outermost function, unless that is itself an arm.
    area: Option<Span>,
    is_in_with: bool,
    nesting: Nesting,
}

impl Finder<'_> {
    fn enter_function(&mut self, span: Span, function: &impl VisitWith<Self>) {
        let outer = self.area;
        self.area = outer.or((self.nesting.sites == 0 && !span.is_dummy()).then_some(span));
        function.visit_children_with(self);
        self.area = outer;
    }

    fn consider(&mut self, callee: &Expr, arguments: &Vec<ExprOrSpread>, is_optional: bool) {
        let member = callee_member(callee);
        if member.is_some_and(is_sealed) {
            return callee.visit_with(self);
        }
        let imported = match self.bindings.meaning_of(callee) {
            Some(Meaning::Export(path)) => KINDS.iter().find(|kind| kind.functions.contains(&path)),
            _ => None,
        };
        let kind = imported.or_else(|| method_kind(member?, arguments));
        let inside = kind.map_or(self.nesting, |kind| {
            let receiver = member.and_then(|member| self.bindings.meaning_of(&member.obj));
            (self.on_candidate)(Candidate {
                kind,
                arguments,
                word: member.map_or_else(|| unwrap(callee).span(), |member| member.prop.span()),
                receiver_is_ours: receiver == Some(Meaning::Value),
                is_optional: is_optional || unwrap(callee).is_opt_chain(),
                is_in_with: self.is_in_with,
                is_in_ui_code: self.ui_code.contains(callee.span()),
                area: self.area,
                is_in_fragile_loop: self.is_in_fragile_loop,
                nesting: self.nesting,
            })
        });
        callee.visit_with(self);
        let outer = std::mem::replace(&mut self.nesting, inside);
        arguments.visit_with(self);
        self.nesting = outer;
    }
}

impl Visit for Finder<'_> {
    skip_types!();

    fn visit_call_expr(&mut self, call: &CallExpr) {
        match &call.callee {
            Callee::Expr(callee) => self.consider(callee, &call.args, false),
            _ => call.visit_children_with(self),
        }
    }

    fn visit_opt_call(&mut self, call: &OptCall) {
        self.consider(&call.callee, &call.args, true);
    }

    fn visit_function(&mut self, function: &Function) {
        self.enter_function(function.span, function);
    }

    fn visit_constructor(&mut self, constructor: &Constructor) {
        self.enter_function(constructor.span, constructor);
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.enter_function(arrow.span, arrow);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let outer = self.is_in_fragile_loop;
        self.is_in_fragile_loop =
            outer || loop_body(statement).is_some_and(|body| LoopFacts::of(body).is_fragile());
        statement.visit_children_with(self);
        self.is_in_fragile_loop = outer;
    }

    fn visit_with_stmt(&mut self, statement: &WithStmt) {
        let outer = std::mem::replace(&mut self.is_in_with, true);
        statement.visit_children_with(self);
        self.is_in_with = outer;
    }
}

/// `on_candidate` answers with the nesting inside the call's arguments.
pub fn find_sites(
    program: &Program,
    bindings: &Bindings,
    on_candidate: &mut dyn FnMut(Candidate) -> Nesting,
) {
    program.visit_with(&mut Finder {
        bindings,
        on_candidate,
        ui_code: UiCode::of(program),
        area: None,
        is_in_fragile_loop: false,
        is_in_with: false,
        nesting: Nesting::default(),
    });
}
