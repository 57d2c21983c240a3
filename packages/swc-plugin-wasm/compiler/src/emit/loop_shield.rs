//! ES5 may move a loop's body into a function. This keeps what we wrote there right if it does.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use crate::compat::table as compat;
use crate::tree::loops::LoopFacts;
use crate::tree::nodes::{block, unnamed};

/// A `break` that no `switch` holds leaves a labelled block.
fn has_bare_break(statement: &Stmt) -> bool {
    let in_block = |block: &BlockStmt| block.stmts.iter().any(has_bare_break);
    match statement {
        Stmt::Break(_) => true,
        Stmt::Block(block) => in_block(block),
        Stmt::Labeled(labeled) => has_bare_break(&labeled.body),
        Stmt::If(IfStmt { cons, alt, .. }) => {
            has_bare_break(cons) || alt.as_deref().is_some_and(has_bare_break)
        }
        Stmt::Try(attempt) => {
            let handler = attempt.handler.as_ref().map(|handler| &handler.body);
            [&attempt.block].into_iter().chain(handler).chain(&attempt.finalizer).any(in_block)
        }
        _ => false,
    }
}

struct UnnamedReturns;

impl VisitMut for UnnamedReturns {
    fn visit_mut_expr(&mut self, _: &mut Expr) {}
    fn visit_mut_decl(&mut self, _: &mut Decl) {}
    fn visit_mut_pat(&mut self, _: &mut Pat) {}
    fn visit_mut_var_declarator(&mut self, _: &mut VarDeclarator) {}

    fn visit_mut_return_stmt(&mut self, statement: &mut ReturnStmt) {
        statement.arg = statement.arg.take().map(|value| unnamed(*value).into());
    }
}

/// For all that was written for a site in a loop.
pub fn shielded(mut statements: Vec<Stmt>) -> Vec<Stmt> {
    let mut needs_switch = false;
    for statement in &mut statements {
        let facts = LoopFacts::of(statement);
        if compat::names_returned_function(&facts) {
            statement.visit_mut_with(&mut UnnamedReturns);
        }
        needs_switch |= compat::breaks_label_in_loop(&facts) && has_bare_break(statement);
    }
    if !needs_switch {
        return statements;
    }
    let cases = vec![SwitchCase { span: DUMMY_SP, test: None, cons: vec![block(statements)] }];
    vec![SwitchStmt { discriminant: 0.0.into(), cases, ..Default::default() }.into()]
}
