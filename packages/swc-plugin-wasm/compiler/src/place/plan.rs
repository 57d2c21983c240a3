//! Chooses how a compiled site is written where it stands: which arms are inlined and which stay
//! functions, and what needs a temporary. It changes no AST.

use swc_core::atoms::{Atom, Wtf8Atom};
use swc_core::common::Span;
use swc_core::ecma::ast::*;

use crate::decide::read_arms::{Arm, ArmFunction};
use crate::place::arm_facts::{ArmFacts, arm_facts};
use crate::sites::site::Site;
use crate::tree::names::Names;
use crate::tree::syntax::unwrap;

pub struct PlannedArm {
    pub variant: Option<Wtf8Atom>,
    pub span: Span,
    pub facts: ArmFacts,
    pub inline: bool,
    pub parameter_count: usize,
    pub has_rest: bool,
}

pub struct Plan {
    pub site: Site,
    pub arms: Vec<PlannedArm>,
    /// A subject that can be read again instead of being kept in a temporary.
    pub reread_subject: Option<Ident>,
}

/// A chain nests once for each arm, and the tools that run next recurse over it.
const MAX_CHAIN_ARMS: usize = 64;

fn can_inline(arm: &Arm, facts: &ArmFacts) -> bool {
    !facts.needs_function && (arm.variant.is_some() || arm.function.parameters().is_empty())
}

/// `{ log(); return x; }` can be written `(log(), x)`.
fn is_expression_like(function: ArmFunction) -> bool {
    match function.statements().unwrap_or_default() {
        [steps @ .., Stmt::Return(_)] | steps => steps.iter().all(Stmt::is_expr),
    }
}

/// A destructuring can run a getter, which could reassign the subject before the next read.
fn reads_payload_at_once(arm: &Arm) -> bool {
    arm.function.parameters().iter().rev().skip(1).all(|parameter| parameter.is_ident())
}

fn receiver_variable(site: Site, call: &CallExpr) -> Option<&Ident> {
    let member = unwrap(call.callee.as_expr()?).as_member()?;
    unwrap(&member.obj).as_ident().filter(|_| site.kind.method.is_some())
}

fn plan(
    site: Site,
    call: &CallExpr,
    names: &Names,
    fits: &dyn Fn(&Arm, &ArmFacts) -> bool,
) -> Plan {
    let mut reread = receiver_variable(site, call).filter(|name| !names.is_global(name));
    let mut arms = Vec::new();
    for arm in site.arms(call) {
        let facts = arm_facts(arm.function);
        let parameters = arm.function.parameters();
        reread = reread
            .filter(|name| !facts.declared.contains(&name.sym) && reads_payload_at_once(&arm));
        // SWC's ES5 wraps a loop's body if a closure captures one of its names. An inlined
        // `(n) => () => n` would be such a closure, and any local may get the loop's `var` renamed.
        let breaks_loop = site.is_in_fragile_loop && !facts.locals.is_empty();
        arms.push(PlannedArm {
            inline: can_inline(&arm, &facts) && !breaks_loop && fits(&arm, &facts),
            parameter_count: parameters.len(),
            has_rest: parameters.last().is_some_and(|last| last.is_rest()),
            variant: arm.variant,
            span: arm.span,
            facts,
        });
    }
    Plan { site, arms, reread_subject: reread.cloned() }
}

/// `labels` are those around the site, which an inlined arm must not declare again.
pub fn plan_switch(site: Site, call: &CallExpr, names: &Names, labels: &[Atom]) -> Plan {
    plan(site, call, names, &|_, facts| {
        !labels.iter().any(|label| facts.labels.contains(label))
            && !facts.locals.iter().any(|name| names.is_reserved(name, site.area))
    })
}

/// `repeats`: the site is in a loop's head, where all rounds share the same temporaries.
pub fn plan_chain(site: Site, call: &CallExpr, names: &Names, repeats: bool) -> Plan {
    plan(site, call, names, &|arm, facts| {
        let shares_captured = repeats && facts.has_closure && !facts.parameters.is_empty();
        let trips_next_tool =
            (facts.has_closure && facts.has_code_in_pattern) || facts.has_assignment_after_spread;
        is_expression_like(arm.function)
            && !shares_captured
            && !trips_next_tool
            && !facts.parameters.iter().any(|(name, _)| {
                facts.pinned.contains(name) || (facts.has_jsx && names.is_reserved(name, site.area))
            })
    })
}

pub fn is_too_long_for_chain(site: Site, call: &CallExpr) -> bool {
    site.kind.module.chain_length(&site.arms(call)) > MAX_CHAIN_ARMS
}

/// Whether one arm runs whatever the subject is. A `switch` then comes to a bare `_result = …`, which
/// SWC's minifier moves past a destructuring, even one whose default reads it.
pub fn has_no_choice(site: Site, call: &CallExpr) -> bool {
    site.kind.module.has_no_choice(&call.args, &site.arms(call))
}

/// Whether a `switch` would inline an arm that a conditional chain has to call.
pub fn wants_statement(site: Site, call: &CallExpr) -> bool {
    is_too_long_for_chain(site, call)
        || (site.arms(call).iter()).any(|arm| {
            !is_expression_like(arm.function) && can_inline(arm, &arm_facts(arm.function))
        })
}

/// Whether each arm can assign to `name` itself, unseen by the rest of that arm.
pub fn can_assign_in_arms(plan: &Plan, name: &Atom) -> bool {
    let mut inlined = plan.arms.iter().filter(|arm| arm.inline);
    !inlined.any(|arm| arm.facts.declared.contains(name) || arm.facts.runs_after_return)
}
