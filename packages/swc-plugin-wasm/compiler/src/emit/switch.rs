//! Writes a site as a `switch` on its subject's variant.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::arms::arm_as_statements;
use super::sink::{Sink, SinkWriter, drop_break};
use super::variants::{Branch, Outcome, VariantRules, guard, original_call, take_branches};
use crate::place::plan::Plan;
use crate::tree::names::Names;
use crate::tree::nodes::{block, declare_const, member};

fn write_case(Branch { span, test, outcome }: Branch, writer: &mut SinkWriter) -> SwitchCase {
    let cons = match outcome {
        Outcome::Arm(arm) => arm_as_statements(*arm, writer, false),
        Outcome::Value(value) => writer.finish(Some(value), false),
        Outcome::Failure(failure) => vec![writer.fail(failure)],
    };
    SwitchCase { span, test: test.map(Box::new), cons }
}

pub fn emit_switch(
    rules: &VariantRules,
    plan: Plan,
    mut call: CallExpr,
    sink: Sink,
    names: &mut Names,
) -> Vec<Stmt> {
    let (site, arm_count) = (plan.site, plan.arms.len());
    let mut statements = Vec::new();
    let subject = plan.reread_subject.clone().unwrap_or_else(|| {
        let name = names.fresh_for(site.subject(&mut call));
        statements.push(declare_const(&name, rules.take_opened_subject(&plan, &mut call)));
        name
    });

    let fallback = original_call(&plan, &call, &subject);
    let mut branches = take_branches(rules, plan, &mut call, &subject);
    // Every case returns, so a variant with no arm can run on into the original call, which throws.
    let runs_on = site.guarded && sink == Sink::Return;
    branches.pop_if(|last| runs_on && matches!(last.outcome, Outcome::Failure(_)));

    let mut writer = SinkWriter::new(sink, names);
    let mut cases: Vec<_> =
        branches.into_iter().map(|branch| write_case(branch, &mut writer)).collect();
    if let Some(last) = cases.last_mut() {
        drop_break(&mut last.cons);
    }
    let has_added_default = cases.len() > arm_count;
    cases.pop_if(|last| last.cons.is_empty() && has_added_default);

    let (span, discriminant) = (call.span, member(subject.clone().into(), "_variant").into());
    let mut dispatch: Stmt = SwitchStmt { span, discriminant, cases, ..Default::default() }.into();
    let mut otherwise = fallback.map_or_else(Vec::new, |call| writer.finish(Some(call), false));
    if site.guarded {
        drop_break(&mut otherwise);
        let test = guard(subject.clone().into(), &subject).into();
        let alt = (!runs_on).then(|| block(otherwise.take()).into());
        dispatch = IfStmt { span, test, cons: block(vec![dispatch]).into(), alt }.into();
    }
    statements.extend(writer.labelled(vec![dispatch]));
    statements.extend(otherwise);
    statements
}
