//! When SWC moves a loop's body into a function, it takes `a: { break a; }` there for a jump out of
//! the loop, and writes a file that does not parse. Inside a `switch` it leaves the `break` alone.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use crate::tree::nodes::block;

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

/// For all that was written for a site in a loop.
pub fn shielded(statements: Vec<Stmt>) -> Vec<Stmt> {
    if !statements.iter().any(has_bare_break) {
        return statements;
    }
    let cases = vec![SwitchCase { span: DUMMY_SP, test: None, cons: vec![block(statements)] }];
    vec![SwitchStmt { discriminant: 0.0.into(), cases, ..Default::default() }.into()]
}
