//! Looks up in a plan how its site is written in the place where it has come to stand.

use std::rc::Rc;

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;

use super::worklist::operands_of_site;
use crate::model::plan::{Layout, PlacedArm, Plan, PlannedArm};
use crate::syntax::reasons::KeptReason;
use crate::tree::names::Names;
use crate::tree::syntax::unwrap;

/// The plan knows names as they were written, and an arm around the site may have changed them.
fn declares(arm: &PlannedArm, name: &Atom, names: &Names) -> bool {
    arm.facts.declared.contains(names.as_written(name))
}

fn reread_subject(plan: &Plan, call: &mut CallExpr, names: &Names) -> Option<Ident> {
    let operand = plan.may_reread_subject.then(|| operands_of_site(plan, call).pop())??;
    let subject = unwrap(operand).as_ident().filter(|name| !names.is_global(name))?;
    (!plan.arms.iter().any(|arm| declares(arm, &subject.sym, names))).then(|| subject.clone())
}

fn lay_out(
    plan: Rc<Plan>,
    call: &mut CallExpr,
    names: &Names,
    keeps: &dyn Fn(&PlannedArm) -> Option<KeptReason>,
) -> Layout {
    let arms = plan.arms.iter().map(|arm| PlacedArm { planned: arm.clone(), kept: keeps(arm) });
    Layout { arms: arms.collect(), reread_subject: reread_subject(&plan, call, names), plan }
}

/// `labels` are those around the site, which an inlined arm must not declare again.
pub fn as_statements(
    plan: Rc<Plan>,
    call: &mut CallExpr,
    names: &Names,
    labels: &[Atom],
) -> Layout {
    lay_out(plan, call, names, &|arm| {
        let repeats_label = labels.iter().any(|label| arm.facts.labels.contains(label));
        arm.kept_in_statements.or(repeats_label.then_some(KeptReason::Label))
    })
}

/// `repeats`: the site is in a loop's head, where all rounds share the same temporaries.
pub fn as_expression(plan: Rc<Plan>, call: &mut CallExpr, names: &Names, repeats: bool) -> Layout {
    lay_out(plan, call, names, &|arm| {
        let shares_parameter = repeats && arm.may_capture_parameter;
        arm.kept_in_expression.or(shares_parameter.then_some(KeptReason::LoopHead))
    })
}

/// Whether each arm can assign to `name` itself, unseen by the rest of that arm.
pub fn can_assign_in_arms(layout: &Layout, name: &Atom, names: &Names) -> bool {
    let mut inlined = layout.arms.iter().filter(|arm| arm.kept.is_none());
    !inlined.any(|arm| declares(arm, name, names) || arm.facts.runs_after_return)
}
