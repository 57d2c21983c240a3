//! Turns the generator into a function of `_gen` that returns the site's checked result.
//!
//! The check may throw, which the body's own `catch` must not see. So in a body with `try`, `for…of`
//! or `using`, each `return v` becomes `_result = v; break _body;` and one check follows.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::expressions::Lifter;
use super::steps::{Steps, Variants};
use crate::decide::read_arms::ArmFunction;
use crate::emit::sink::{Sink, SinkWriter, can_fall_through, drop_break};
use crate::place::arm_facts::arm_facts;
use crate::sites::site::{BodyContext, Site};
use crate::tree::names::Names;
use crate::tree::nodes::{awaited, call, declare_let, member};
use crate::tree::syntax::{bound_ids, directives};

fn declares_function(statement: &Stmt) -> bool {
    match statement {
        Stmt::Labeled(labeled) => declares_function(&labeled.body),
        _ => matches!(statement, Stmt::Decl(Decl::Fn(_))),
    }
}

/// Whether a declaration at the top of the body would mean something else in a block.
fn needs_function(statement: &Stmt, names: &Names, site: Site) -> bool {
    let variables = |list: &[VarDeclarator]| -> Vec<Id> {
        list.iter().flat_map(|declarator| bound_ids(&declarator.name)).collect()
    };
    let declared = match statement.as_decl() {
        Some(Decl::Class(class)) => vec![class.ident.to_id()],
        Some(Decl::Var(list)) => variables(&list.decls),
        Some(Decl::Using(list)) => variables(&list.decls),
        // A block hoists its functions by other rules: `function f() {} var f;` is an error there.
        _ => return declares_function(statement),
    };
    declared.iter().any(|(name, _)| names.is_reserved(name, site.area))
}

fn checked_afterwards(mut stmts: Vec<Stmt>, site: Site, steps: &mut Steps) -> Vec<Stmt> {
    let end = |steps: &Steps, value| {
        let checked = steps.call_gen("end", vec![value]);
        Stmt::from(ReturnStmt { span: DUMMY_SP, arg: Some(checked.into()) })
    };
    if stmts.iter().any(|statement| needs_function(statement, steps.context.names, site)) {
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

pub fn rewrite_body(site: Site, function: &mut Function, variants: Variants, context: BodyContext) {
    if !function.is_generator {
        return;
    }
    let checks_later = arm_facts(ArmFunction::Function(None, function)).runs_after_return;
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
        statements = checked_afterwards(statements.take(), site, &mut lifter.steps);
    }
    body.stmts.extend(statements);
}
