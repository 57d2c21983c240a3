//! `Result.gen` and `Option.gen`. The generator becomes a plain function, which is inlined where the
//! site is returned and called on the spot elsewhere.
//!
//! ```text
//! return Result.gen(function* () {     const _gen = Result.gen;
//!   const user = yield* load(id);      const _user = _gen.step(load(id));
//!   return Ok(user.name);          →   if (_user._variant !== "Ok") return _gen.fail(_user);
//! });                                  const user = _user._data;
//!                                      return Ok(user.name);
//! ```

mod body;
mod chains;
mod expressions;
mod read_body;
mod statements;
mod steps;

use swc_core::atoms::Atom;
use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use self::body::rewrite_body;
use self::read_body::read_body;
use self::steps::Variants;
use super::site::{BodyContext, BodyRules, KindModule, Site};
use crate::decide::read_arms::{Arm, ArmFunction};
use crate::emit::arms::{BoundArm, Payload, arm_as_expression, arm_as_statements, take_functions};
use crate::emit::sink::{Sink, SinkWriter};
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;
use crate::tree::nodes::{call, member};
use crate::tree::syntax::{unwrap, unwrap_mut};

pub struct Gen(Variants);

pub static RESULT_GEN: Gen = Gen(["Ok", "Err"]);
pub static OPTION_GEN: Gen = Gen(["Some", "None"]);

fn function_in(arguments: &[ExprOrSpread]) -> Option<&FnExpr> {
    unwrap(&arguments.last()?.expr).as_fn_expr()
}

fn root_name(callee: &Expr) -> Option<&Atom> {
    match unwrap(callee) {
        Expr::Member(member) => root_name(&member.obj),
        Expr::Call(call) => root_name(call.callee.as_expr()?),
        other => other.as_ident().map(|name| &name.sym),
    }
}

struct Parts {
    callee: Expr,
    /// The `self` of `gen(self, function* …)`.
    receiver: Option<ExprOrSpread>,
    function: Expr,
}

fn take_apart(mut site: CallExpr) -> Parts {
    let function = take_functions(&mut site).remove(0);
    site.args.pop();
    Parts { callee: *site.callee.expect_expr(), receiver: site.args.pop(), function }
}

fn bound_arm(mut plan: Plan, function: Expr, callee: Expr) -> BoundArm {
    BoundArm { plan: plan.arms.remove(0), function, payload: Payload::Each(vec![callee]) }
}

impl KindModule for Gen {
    fn body(&self) -> Option<&dyn BodyRules> {
        Some(self)
    }

    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason> {
        if !matches!(arguments.len(), 1 | 2) || arguments.iter().any(|item| item.spread.is_some()) {
            return Err(Reason::ArgumentCount);
        }
        let written = function_in(arguments).ok_or(Reason::NotAGenerator)?;
        let function = ArmFunction::Function(written.ident.as_ref(), &written.function);
        // Any name will do: an arm without one would be a `_` arm, which gets no arguments.
        Ok(vec![Arm { variant: Some("body".into()), function, span: written.span() }])
    }

    fn as_statements(
        &self,
        plan: Plan,
        site: CallExpr,
        sink: Sink,
        names: &mut Names,
    ) -> Vec<Stmt> {
        let Parts { callee, function, .. } = take_apart(site);
        let arm = bound_arm(plan, function, callee);
        arm_as_statements(arm, &mut SinkWriter::new(sink, names), false)
    }

    fn as_expression(
        &self,
        mut plan: Plan,
        site: CallExpr,
        names: &mut Names,
        temporaries: &mut Vec<Ident>,
    ) -> Expr {
        let span = site.span;
        let Parts { callee, receiver, function } = take_apart(site);
        if function.as_fn_expr().is_some_and(|written| written.function.is_async) {
            let arguments = [function.into()].into_iter().chain(receiver).collect();
            return call(span, member(callee, "start"), arguments);
        }
        if let Some(receiver) = receiver {
            return call(span, member(function, "call"), vec![receiver, callee.into()]);
        }
        plan.arms[0].inline = false;
        let mut called = arm_as_expression(bound_arm(plan, function, callee), names, temporaries);
        called.set_span(span);
        called
    }
}

impl BodyRules for Gen {
    fn hazard(&self, arguments: &[ExprOrSpread]) -> Option<Reason> {
        read_body(function_in(arguments)?).hazard
    }

    fn rewrite(&self, site: Site, call: &mut CallExpr, context: BodyContext) {
        let last = call.args.last_mut().map(|last| unwrap_mut(&mut last.expr));
        if let Some(Expr::Fn(written)) = last {
            rewrite_body(site, &mut written.function, self.0, context);
        }
    }

    fn can_inline(&self, plan: &Plan, site: &CallExpr, is_in_constructor: bool) -> bool {
        let (arm, Some(written)) = (&plan.arms[0], function_in(&site.args)) else { return false };
        // `const _gen = Result.gen` would stand in the same block as the body's own `Result`.
        let root = site.callee.as_expr().and_then(|callee| root_name(callee));
        if !arm.inline || root.is_some_and(|name| arm.facts.declared.contains(name)) {
            return false;
        }
        let facts = read_body(written);
        match &*site.args {
            _ if facts.uses_new_target => false,
            // Inlining drops the receiver. Before `super()` it would have thrown, and an arm around
            // the site that was left for its `this` must still have one in a second pass.
            [receiver, _] => {
                unwrap(&receiver.expr).is_this() && facts.uses_this && !is_in_constructor
            }
            _ => !facts.uses_this,
        }
    }
}
