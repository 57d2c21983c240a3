//! Reads a call of `gen`, and plans its body.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::read_body::{BodyFacts, read_body};
use crate::analyze::read_arms::{arm_of, check_arguments};
use crate::analyze::surroundings::Surroundings;
use crate::model::arm::{ArmFacts, Role};
use crate::model::site::{Body, Detail, Reading};
use crate::syntax::reasons::Reason;
use crate::tree::functions::WrittenFunction;
use crate::tree::syntax::{declared_names, root_name, unwrap};

/// The runtime's exports for a plain body, and for an async one.
pub type Supports = [&'static str; 2];

pub struct BodyPlan {
    /// Code can run after a `return`, so the returned value is checked later, outside that code.
    pub checks_later: bool,
    /// What runs before that check stands in a function, not in a labelled block.
    pub is_wrapped: bool,
}

fn declares_function(statement: &Stmt) -> bool {
    match statement {
        Stmt::Labeled(labeled) => declares_function(&labeled.body),
        _ => matches!(statement, Stmt::Decl(Decl::Fn(_))),
    }
}

/// Whether a declaration at the top of the body would mean something else in a block.
fn needs_function(statement: &Stmt, around: &Surroundings) -> bool {
    // A block hoists its functions by other rules: `function f() {} var f;` is an error there.
    declares_function(statement)
        || declared_names(statement).iter().any(|name| around.clashes(name))
}

/// Brings the facts in line with the body as `rewrite_body` will leave it.
fn note_rewriting(facts: &mut ArmFacts, plan: &BodyPlan) {
    if plan.is_wrapped {
        (facts.has_closure, facts.leaks_declaration) = (true, false);
        (facts.locals, facts.labels) = Default::default();
    } else if plan.checks_later {
        // No label of the user's can be spelt so.
        facts.labels.insert("the body's".into());
    }
}

fn keeps_its_this(call: &CallExpr, body: &BodyFacts, around: &Surroundings) -> bool {
    match &*call.args {
        _ if body.uses_new_target => false,
        // Inlining drops the receiver. Before `super()` it would have thrown, and an arm around the
        // site that was left for its `this` must still have one in a second pass.
        [receiver, _] => {
            unwrap(&receiver.expr).is_this() && body.uses_this && !around.ancestry.is_in_constructor
        }
        _ => !body.uses_this,
    }
}

pub fn read_gen<'a>(
    call: &'a CallExpr,
    around: &Surroundings,
    [support, async_support]: Supports,
) -> Result<Reading<'a>, Reason> {
    check_arguments(&call.args, &[1, 2])?;
    let written =
        unwrap(&call.args[call.args.len() - 1].expr).as_fn_expr().ok_or(Reason::NotAGenerator)?;
    let function = WrittenFunction::Function(written.ident.as_ref(), &written.function);

    let mut arm = arm_of("body".into(), function, written.span(), Role::Arm);
    let checks_later = arm.facts.runs_after_return;
    let mut statements = function.statements().unwrap_or_default().iter();
    let is_wrapped = checks_later && statements.any(|one| needs_function(one, around));
    let plan = BodyPlan { checks_later, is_wrapped };
    note_rewriting(&mut arm.facts, &plan);

    let body = read_body(written);
    // `const _gen = Result.gen` would stand in the same block as the body's own `Result`.
    let root = call.callee.as_expr().and_then(|callee| root_name(callee));
    let hides_callee = root.is_some_and(|name| arm.facts.declared.contains(&name.sym));
    let fits_inline = !hides_callee && keeps_its_this(call, &body, around);
    Ok(Reading {
        arms: vec![arm],
        chain_length: 0,
        has_no_choice: true,
        body: Some(Body { hazard: body.hazard, fits_inline }),
        support: Some(if function.is_async() { async_support } else { support }),
        detail: Detail::new(plan),
    })
}
