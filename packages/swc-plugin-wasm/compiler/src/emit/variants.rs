//! What a `switch` and a chain of conditionals on a value's variant share. docs/formats.md lists the
//! members of a value that they may read.

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::arms::{BoundArm, Payload, take_functions};
use super::branches::{Branch, Outcome};
use super::runtime::keys_in_order;
use super::seal::sealed_key;
use crate::model::arm::Role;
use crate::model::plan::{Layout, PlacedArm};
use crate::tree::copy::copy_with_own_variables;
use crate::tree::nodes::{
    all_of, binary, call, conditional, has_type, is_same, member, number, text,
};

/// `$0` to `$3`.
pub const ACCESSOR_COUNT: usize = 4;
const FORMAT_VERSION: f64 = 1.0;

/// How one kind of site differs from the others. The `Ident` is the variable with the value.
pub struct VariantRules {
    pub subject: fn(&mut CallExpr) -> &mut Expr,
    /// The subject as a value whose members can be read.
    pub open: fn(&mut CallExpr, Expr) -> Expr,
    pub payload: fn(&PlacedArm, &Ident) -> Payload,
    /// For a variant that has no arm.
    pub otherwise: fn(&Layout, Span, &Ident) -> Outcome,
}

impl VariantRules {
    pub fn take_opened_subject(&self, site: &mut CallExpr) -> Expr {
        let written = (self.subject)(site).take();
        (self.open)(site, written)
    }
}

pub fn first_argument(site: &mut CallExpr) -> &mut Expr {
    &mut site.args[0].expr
}

/// `match.open(x)`, which also takes plain forms.
pub fn open_with_callee(site: &mut CallExpr, written: Expr) -> Expr {
    let callee = *site.callee.take().expect_expr();
    call(DUMMY_SP, member(callee, "open"), vec![written.into()])
}

/// With the span of the receiver, the source map would leave the arm.
pub fn read_member(subject: &Ident, name: &str) -> Expr {
    member(Ident { span: DUMMY_SP, ..subject.clone() }.into(), name)
}

/// `x != null && x.$enum === 1 && typeof x.$unmatched === "function"`, where `first` is the first
/// read of x. JSON can say `$enum` too, but holds no functions. In V8 the shorter `x?.$enum` costs a
/// third of a match, and testing `match` itself can cost half of one.
pub fn guard(first: Expr, subject: &Ident) -> Expr {
    let read = |name| member(subject.clone().into(), name);
    all_of([
        binary(first, op!("!="), Null { span: DUMMY_SP }.into()),
        is_same(read("$enum"), FORMAT_VERSION.into()),
        has_type(read("$unmatched"), "function"),
    ])
}

/// What a guard falls back on. Call this before taking the arms: it copies them.
pub fn original_call(layout: &Layout, site: &CallExpr, subject: &Ident) -> Option<Expr> {
    let callee = MemberExpr { span: DUMMY_SP, obj: subject.clone().into(), prop: sealed_key() };
    layout.plan.guarded.then(|| call(site.span, callee.into(), copy_with_own_variables(&site.args)))
}

pub fn unmatched(layout: &Layout, span: Span, subject: &Ident) -> Outcome {
    let names = keys_in_order(layout.arms.iter().map(|arm| &arm.key)).map(Into::into).collect();
    Outcome::Failure(call(span, member(subject.clone().into(), "$unmatched"), names))
}

pub fn constructor_arguments(arm: &PlacedArm, subject: &Ident) -> Payload {
    let read = |name: &str| read_member(subject, name);
    let count = arm.facts.parameter_count;
    if count > 1 && arm.facts.plain_parameters == count && arm.kept.is_none() {
        // One test for the whole tuple. Each of `$0` and `$1` would be a call, and make the test again.
        let is_tuple = binary(read("_arity"), op!(">"), number(1));
        Payload::All(conditional(is_tuple, read("_data"), read("$args")))
    } else if arm.facts.takes_all || count > ACCESSOR_COUNT {
        Payload::All(read("$args"))
    } else {
        Payload::Each((0..count).map(|index| read(&format!("${index}"))).collect())
    }
}

pub fn take_branches(
    rules: &VariantRules,
    layout: &Layout,
    site: &mut CallExpr,
    subject: &Ident,
) -> Vec<Branch> {
    let otherwise = (rules.otherwise)(layout, site.span, subject);
    let functions = site.args.last_mut().map(take_functions).unwrap_or_default();
    let (mut branches, mut rest) = (Vec::new(), Branch::for_the_rest(site.span, otherwise));
    for (arm, function) in layout.arms.iter().cloned().zip(functions) {
        let (span, key, is_wildcard) = (arm.span, arm.key.clone(), arm.role == Role::Wildcard);
        let payload =
            if is_wildcard { Payload::Each(Vec::new()) } else { (rules.payload)(&arm, subject) };
        let outcome = Outcome::Arm(Box::new(BoundArm { plan: arm, function, payload }));
        if is_wildcard {
            rest = Branch { span, tests: Vec::new(), outcome };
        } else {
            branches.push(Branch { span, tests: vec![text(span.shrink_to_lo(), key)], outcome });
        }
    }
    branches.push(rest);
    branches
}
