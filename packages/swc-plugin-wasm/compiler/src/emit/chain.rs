//! Writes a site that stands inside an expression as a chain of conditionals.
//!
//! ```text
//! f(match(job, {                   let _job, _text;
//!   Log: (text) => text,     →     f((_job = match.open(job))._variant === "Log"
//!   _: () => "",                     ? (_text = _job.$0, _text)
//! }));                               : "");
//! ```

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::branches::as_conditionals;
use super::variants::{VariantRules, guard, original_call, take_branches};
use crate::model::plan::Layout;
use crate::tree::names::Names;
use crate::tree::nodes::{assign, conditional, member, sequence};

pub fn emit_chain(
    rules: &VariantRules,
    layout: &Layout,
    mut call: CallExpr,
    names: &mut Names,
    temporaries: &mut Vec<Ident>,
) -> Expr {
    let (first, subject) = match layout.reread_subject.clone() {
        Some(name) => (name.clone().into(), name),
        None => {
            let name = names.fresh_for((rules.subject)(&mut call));
            temporaries.push(name.clone());
            (assign(&name, rules.take_opened_subject(&mut call)), name)
        }
    };
    let fallback = original_call(layout, &call, &subject);
    let branches = take_branches(rules, layout, &mut call, &subject);

    let has_tests = branches.len() > 1;
    let mut first = Some(first);
    let is_ours = first.take_if(|_| layout.plan.guarded).map(|first| guard(first, &subject));
    let again = Ident { span: DUMMY_SP, ..subject };
    let mut read_variant =
        || member(first.take().unwrap_or_else(|| again.clone().into()), "_variant");

    let chain = as_conditionals(branches, &mut read_variant, names, temporaries);
    match is_ours.zip(fallback) {
        Some((test, fallback)) => conditional(test, chain, fallback),
        None if has_tests => chain,
        // With no test, the subject is still evaluated, and the result must not become a reference.
        None => sequence(vec![read_variant(), chain]),
    }
}
