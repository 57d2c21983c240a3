//! Plans a site that compiles: the forms that it can take, and in each which arms are inlined.

use std::rc::Rc;

use swc_core::atoms::Atom;

use super::surroundings::Surroundings;
use crate::compat::table as compat;
use crate::model::arm::{Arm, Role};
use crate::model::plan::{Plan, PlannedArm};
use crate::model::site::{Reading, Site};
use crate::syntax::kinds::SiteKind;
use crate::syntax::reasons::KeptReason;
use crate::tree::call_ids::CallId;

/// A chain nests once for each test, and the tools that run next recurse over it.
const MAX_CHAIN_LENGTH: usize = 64;

/// What keeps an arm a function wherever its site stands. A body stops being a generator.
fn kept_anywhere(arm: &Arm, is_body: bool) -> Option<KeptReason> {
    let Arm { function, facts, .. } = arm;
    if function.is_async() || (function.is_generator() && !is_body) {
        return Some(KeptReason::Async);
    }
    if facts.needs_function || facts.leaks_declaration {
        return Some(KeptReason::FunctionScope);
    }
    (arm.role == Role::Wildcard && facts.parameter_count > 0)
        .then_some(KeptReason::WildcardParameter)
}

/// Whether each name can be replaced by a fresh one all through the arm.
fn can_rename(names: &[Atom], Arm { facts, .. }: &Arm, around: &Surroundings) -> bool {
    names.iter().all(|name| {
        let may_be_called_by_jsx = facts.has_jsx && compat::renames_jsx_factory(name, around.names);
        facts.outermost.contains(name) && !facts.pinned.contains(name) && !may_be_called_by_jsx
    })
}

fn kept_in_expression(arm: &Arm, around: &Surroundings) -> Option<KeptReason> {
    let facts = &arm.facts;
    if !arm.function.is_expression_like() {
        return Some(if arm.role == Role::Guard {
            KeptReason::GuardBody
        } else {
            KeptReason::BlockBody
        });
    }
    if (facts.has_closure && compat::misplaces_temporary(facts)) || compat::misreads_array(facts) {
        return Some(KeptReason::NextTool);
    }
    (!can_rename(&facts.parameter_names, arm, around)).then_some(KeptReason::Name)
}

fn plan_arm(arm: Arm, is_body: bool, around: &Surroundings) -> PlannedArm {
    let facts = &arm.facts;
    // An inlined `(n) => () => n` would be a closure over a name of the loop's body.
    let breaks_loop = around.ancestry.is_in_fragile_loop && (is_body || !facts.locals.is_empty());
    let kept = kept_anywhere(&arm, is_body).or(breaks_loop.then_some(KeptReason::FragileLoop));
    let mut clashing: Vec<_> =
        facts.locals.iter().filter(|name| around.clashes(name)).cloned().collect();
    clashing.sort();
    let in_statements = (!can_rename(&clashing, &arm, around)).then_some(KeptReason::Name);
    let in_expression = kept_in_expression(&arm, around);
    PlannedArm {
        kept_in_statements: kept.or(if arm.role == Role::Guard {
            in_expression
        } else {
            in_statements
        }),
        kept_in_expression: kept.or(in_expression),
        may_capture_parameter: facts.has_closure && !facts.parameter_names.is_empty(),
        renamed: clashing,
        reassigns_parameter: facts.parameter_names.iter().any(|name| facts.assigned.contains(name)),
        is_called_indirectly: compat::merges_called_function(facts),
        needs_block: compat::misplaces_temporary(facts),
        key: arm.key,
        role: arm.role,
        span: arm.span,
        facts: arm.facts,
    }
}

/// A destructuring can run a getter, which could reassign the subject before the next read.
fn reads_payload_at_once(Arm { facts, .. }: &Arm) -> bool {
    facts.plain_parameters + 1 >= facts.parameter_count
}

pub fn plan_site(
    &Site { kind, is_imported_directly, .. }: &Site,
    call: CallId,
    reading: Reading,
    guarded: bool,
    around: &Surroundings,
) -> Plan {
    let lifts_as_whole = !compat::moves_assignment(&reading);
    let Reading { arms, body, detail, chain_length, support, .. } = reading;
    let is_body = body.is_some();
    let stays_one_call = around.needs_own_function || around.is_pure;
    let fits_expression = chain_length <= MAX_CHAIN_LENGTH;
    let has_block_to_inline = (arms.iter()).any(|arm| {
        arm.role != Role::Guard
            && !arm.function.is_expression_like()
            && kept_anywhere(arm, false).is_none()
    });
    Plan {
        kind,
        call,
        guarded,
        support: support.filter(|_| is_imported_directly),
        detail,
        is_body,
        needs_own_function: !is_body && stays_one_call,
        fits_statements: body.is_none_or(|body| body.fits_inline && !stays_one_call),
        fits_expression,
        lifts_as_whole,
        lifts_as_part: !fits_expression || has_block_to_inline,
        may_reread_subject: kind == SiteKind::Method && arms.iter().all(reads_payload_at_once),
        arms: arms.into_iter().map(|arm| Rc::new(plan_arm(arm, is_body, around))).collect(),
    }
}
