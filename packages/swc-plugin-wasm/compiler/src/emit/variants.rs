//! What a `switch` and a chain of conditionals on a value's variant share. docs/formats.md lists the
//! members of a value that they may read.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::arms::{BoundArm, Payload, take_functions};
use super::seal::sealed_key;
use crate::place::plan::{Plan, PlannedArm};
use crate::tree::copy::copy_with_own_variables;
use crate::tree::nodes::{binary, call, member, text};

/// `$0` to `$3`.
pub const ACCESSOR_COUNT: usize = 4;
const FORMAT_VERSION: f64 = 1.0;

pub enum Outcome {
    Arm(Box<BoundArm>),
    Value(Expr),
    Failure(Expr),
}

pub struct Branch {
    pub span: Span,
    /// Absent on the last branch, which takes the rest.
    pub test: Option<Expr>,
    pub outcome: Outcome,
}

/// How one kind of site differs from the others. The `Ident` is the variable with the value.
pub struct VariantRules {
    /// The subject as a value whose members can be read.
    pub open: fn(&mut CallExpr, Expr) -> Expr,
    pub payload: fn(&PlannedArm, &Ident) -> Payload,
    /// For a variant that has no arm.
    pub otherwise: fn(&Plan, Span, &Ident) -> Outcome,
}

impl VariantRules {
    pub fn take_opened_subject(&self, plan: &Plan, site: &mut CallExpr) -> Expr {
        let written = plan.site.subject(site).take();
        (self.open)(site, written)
    }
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

/// `x != null && x.$enum === 1`, where `first` is the first read of x. The shorter `x?.$enum` keeps
/// V8 from folding the test into its shape check, and costs a third of a match.
pub fn guard(first: Expr, subject: &Ident) -> Expr {
    let is_ours =
        binary(member(subject.clone().into(), "$enum"), op!("==="), FORMAT_VERSION.into());
    binary(binary(first, op!("!="), Null { span: DUMMY_SP }.into()), op!("&&"), is_ours)
}

/// What a guard falls back on. Call this before taking the arms: it copies them.
pub fn original_call(plan: &Plan, site: &CallExpr, subject: &Ident) -> Option<Expr> {
    let callee = MemberExpr { span: DUMMY_SP, obj: subject.clone().into(), prop: sealed_key() };
    plan.site.guarded.then(|| call(site.span, callee.into(), copy_with_own_variables(&site.args)))
}

fn array_index(key: &Wtf8Atom) -> Option<u32> {
    let key = key.as_str()?;
    key.parse().ok().filter(|index: &u32| *index < u32::MAX && index.to_string() == key)
}

/// Lists the arms as `Object.keys` would, integer keys first, so the error reads the same.
pub fn unmatched(plan: &Plan, span: Span, subject: &Ident) -> Outcome {
    let mut keys: Vec<_> = plan.arms.iter().filter_map(|arm| arm.variant.clone()).collect();
    keys.sort_by_key(|key| array_index(key).unwrap_or(u32::MAX));
    let names = keys.into_iter().map(|key| text(DUMMY_SP, key).into()).collect();
    Outcome::Failure(call(span, member(subject.clone().into(), "$unmatched"), names))
}

pub fn constructor_arguments(arm: &PlannedArm, subject: &Ident) -> Payload {
    let read = |name: &str| read_member(subject, name);
    if arm.facts.uses_arguments || arm.has_rest || arm.parameter_count > ACCESSOR_COUNT {
        Payload::All(read("$args"))
    } else {
        Payload::Each((0..arm.parameter_count).map(|index| read(&format!("${index}"))).collect())
    }
}

pub fn take_branches(
    rules: &VariantRules,
    plan: Plan,
    site: &mut CallExpr,
    subject: &Ident,
) -> Vec<Branch> {
    let otherwise = (rules.otherwise)(&plan, site.span, subject);
    let (mut branches, wildcard): (Vec<_>, Vec<_>) = (plan.arms.into_iter())
        .zip(take_functions(site))
        .map(|(arm, function)| {
            let payload = match arm.variant {
                Some(_) => (rules.payload)(&arm, subject),
                None => Payload::Each(Vec::new()),
            };
            let test = arm.variant.clone().map(|variant| text(arm.span.shrink_to_lo(), variant));
            let span = arm.span;
            Branch {
                span,
                test,
                outcome: Outcome::Arm(Box::new(BoundArm { plan: arm, function, payload })),
            }
        })
        .partition(|branch| branch.test.is_some());

    if wildcard.is_empty() {
        branches.push(Branch { span: DUMMY_SP, test: None, outcome: otherwise });
    }
    branches.extend(wildcard);
    branches
}
