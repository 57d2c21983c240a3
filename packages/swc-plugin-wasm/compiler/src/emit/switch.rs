//! Writes a site as a `switch` on its subject's variant.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::branches::{Outcome, as_cases};
use super::sink::{SinkWriter, drop_break};
use super::variants::{VariantRules, guard, original_call, take_branches};
use crate::model::plan::{Layout, Sink};
use crate::tree::names::Names;
use crate::tree::nodes::{block, declare_const, member};

pub fn emit_switch(
    rules: &VariantRules,
    layout: &Layout,
    mut call: CallExpr,
    sink: Sink,
    names: &mut Names,
) -> Vec<Stmt> {
    let mut statements = Vec::new();
    let subject = layout.reread_subject.clone().unwrap_or_else(|| {
        let name = names.fresh_for((rules.subject)(&mut call));
        statements.push(declare_const(&name, rules.take_opened_subject(&mut call)));
        name
    });

    let fallback = original_call(layout, &call, &subject);
    let mut branches = take_branches(rules, layout, &mut call, &subject);
    // Every case returns, so a variant with no arm can run on into the original call, which throws.
    let runs_on = layout.plan.guarded && sink == Sink::Return;
    branches.pop_if(|last| runs_on && matches!(last.outcome, Outcome::Failure(_)));

    let mut writer = SinkWriter::new(sink, names);
    let mut cases = as_cases(branches, &mut writer);
    let has_added_default = cases.len() > layout.arms.len();
    cases.pop_if(|last| last.cons.is_empty() && has_added_default);

    let (span, discriminant) = (call.span, member(subject.clone().into(), "_variant").into());
    let mut dispatch: Stmt = SwitchStmt { span, discriminant, cases, ..Default::default() }.into();
    let mut otherwise = fallback.map_or_else(Vec::new, |call| writer.finish(Some(call), false));
    if layout.plan.guarded {
        drop_break(&mut otherwise);
        let test = guard(subject.clone().into(), &subject).into();
        let alt = (!runs_on).then(|| block(otherwise.take()).into());
        dispatch = IfStmt { span, test, cons: block(vec![dispatch]).into(), alt }.into();
    }
    statements.extend(writer.labelled(vec![dispatch]));
    statements.extend(otherwise);
    statements
}
