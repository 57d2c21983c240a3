//! Writes a site that stands inside an expression as a chain of conditionals.
//!
//! ```text
//! f(match(job, {                   let _job, _text;
//!   Log: (text) => text,     →     f((_job = match.open(job))._variant === "Log"
//!   _: () => "",                     ? (_text = _job.$0, _text)
//! }));                               : "");
//! ```

use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::arms::arm_as_expression;
use super::variants::{Branch, Outcome, VariantRules, guard, original_call, take_branches};
use crate::place::plan::Plan;
use crate::tree::names::Names;
use crate::tree::nodes::{assign, conditional, member, nothing, sequence};

pub fn emit_chain(
    rules: &VariantRules,
    plan: Plan,
    mut call: CallExpr,
    names: &mut Names,
    temporaries: &mut Vec<Ident>,
) -> Expr {
    let site = plan.site;
    let (first, subject) = match plan.reread_subject.clone() {
        Some(name) => (name.clone().into(), name),
        None => {
            let name = names.fresh_for(site.subject(&mut call));
            temporaries.push(name.clone());
            (assign(&name, rules.take_opened_subject(&plan, &mut call)), name)
        }
    };
    let fallback = original_call(&plan, &call, &subject);
    let branches = take_branches(rules, plan, &mut call, &subject);

    let mut links: Vec<_> = branches
        .into_iter()
        .map(|Branch { test, outcome, .. }| match outcome {
            Outcome::Arm(arm) => (test, arm_as_expression(*arm, names, temporaries)),
            Outcome::Value(value) | Outcome::Failure(value) => (test, value),
        })
        .collect();
    let mut chain = links.pop().map_or_else(nothing, |(_, result)| result);
    let mut reads = vec![Expr::from(Ident { span: DUMMY_SP, ..subject.clone() }); links.len()];
    let mut test = None;
    match reads.first_mut() {
        _ if site.guarded => test = Some(guard(first, &subject)),
        Some(read) => *read = first,
        // With no test, the subject is still evaluated, and the result must not become a reference.
        None => return sequence(vec![member(first, "_variant"), chain]),
    }
    for ((expected, result), read) in links.into_iter().zip(reads).rev() {
        let right = Box::new(expected.unwrap_or_else(nothing));
        let left = member(read, "_variant").into();
        let test = BinExpr { span: right.span(), op: op!("==="), left, right };
        chain = conditional(test.into(), result, chain);
    }
    match test.zip(fallback) {
        Some((test, fallback)) => conditional(test, chain, fallback),
        None => chain,
    }
}
