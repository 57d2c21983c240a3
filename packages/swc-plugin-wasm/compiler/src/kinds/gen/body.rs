//! Turns the generator into a function of `_gen` that returns the site's checked result.
//!
//! The check may throw, which the body's own `catch` must not see. So in a body with `try`, `for…of`
//! or `using`, each `return v` becomes `_result = v; break _body;` and one check follows.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::expressions::Lifter;
use super::read::BodyPlan;
use super::steps::{Steps, Variants};
use crate::emit::sink::{SinkWriter, can_fall_through, drop_break};
use crate::kinds::kind::Context;
use crate::model::plan::Sink;
use crate::tree::nodes::{awaited, call, declare_let, member};
use crate::tree::syntax::directives;

fn checked_afterwards(mut stmts: Vec<Stmt>, is_wrapped: bool, steps: &mut Steps) -> Vec<Stmt> {
    let end = |steps: &Steps, value| {
        let checked = steps.call_gen("end", vec![value]);
        Stmt::from(ReturnStmt { span: DUMMY_SP, arg: Some(checked.into()) })
    };
    if is_wrapped {
        let body = ArrowFunctionBody::FunctionBody(FunctionBody { span: DUMMY_SP, stmts }).into();
        let arrow = ArrowExpr { body, is_async: steps.is_async, ..Default::default() };
        let called = call(DUMMY_SP, member(arrow.into(), "call"), Vec::new());
        return vec![end(steps, if steps.is_async { awaited(called) } else { called })];
    }
    let result = steps.context.names.fresh("result");
    let mut writer = SinkWriter::new(Sink::Variable(result.clone()), steps.context.names);
    writer.label_hint = "body";
    writer.finish_body(&mut stmts, true);
    drop_break(&mut stmts);
    let mut checked = vec![declare_let(vec![result.clone()])];
    checked.extend(writer.labelled(stmts));
    checked.push(end(steps, result.into()));
    checked
}

pub fn rewrite_body(
    function: &mut Function,
    plan: &BodyPlan,
    variants: Variants,
    context: Context,
) {
    let BodyPlan { checks_later, is_wrapped } = *plan;
    let support = context.names.fresh("gen");
    function.params = vec![Pat::from(support.clone()).into()];
    (function.is_generator, function.this_param, function.return_type) = (false, None, None);
    let Some(body) = &mut function.body else { return };

    let mut statements = body.stmts.split_off(directives(&body.stmts).count());
    if !checks_later && can_fall_through(statements.last()) {
        statements.push(ReturnStmt { span: DUMMY_SP, arg: None }.into());
    }
    let is_async = function.is_async;
    let steps = Steps { context, support, has_paused: false, variants, is_async, checks_later };
    let mut lifter = Lifter::new(steps);
    lifter.list(&mut statements);
    if checks_later {
        statements = checked_afterwards(statements.take(), is_wrapped, &mut lifter.steps);
    }
    body.stmts.extend(statements);
}
