//! Rewrites one statement so that a site in it becomes a `switch`, or comes a step closer to one.
//!
//! ```text
//! return site;   site;   x = site;   →   switch (…) {…}
//! const x = site;                    →   let _x; _x = site; const x = _x;
//! ```

use rustc_hash::FxHashSet;

use swc_core::atoms::Atom;
use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::hoist::Hoister;
use super::layout::{as_statements, can_assign_in_arms};
use super::worklist::Worklist;
use crate::emit::comments::take_place;
use crate::emit::lift::split_declaration;
use crate::emit::loop_shield::shielded;
use crate::model::plan::Sink;
use crate::tree::operands::first_evaluated;
use crate::tree::syntax::unwrap_mut;

/// What matters about the function that a statement is in.
#[derive(Default)]
pub struct Host {
    /// There `return` awaits its value, so an inlined `return` would await inside the arm's `try`.
    pub is_async_generator: bool,
    /// The statement is in a loop of that function.
    pub is_in_loop: bool,
    pub labels: Vec<Atom>,
}

/// `x` in `x = …` and in `(x) = …`.
fn plain_variable(target: &AssignTarget) -> Option<&Ident> {
    match target.as_simple()? {
        SimpleAssignTarget::Paren(inner) => inner.expr.unwrap_parens().as_ident(),
        target => target.as_ident().map(|name| &name.id),
    }
}

fn value_and_sink<'a>(statement: &'a mut Stmt, host: &Host) -> Option<(&'a mut Expr, Sink)> {
    match statement {
        Stmt::Return(ReturnStmt { arg: Some(value), .. }) if !host.is_async_generator => {
            Some((unwrap_mut(value), Sink::Return))
        }
        Stmt::Expr(ExprStmt { expr, .. }) => match unwrap_mut(expr) {
            Expr::Assign(AssignExpr { op, left, right, .. }) => {
                let variable = plain_variable(left).filter(|_| *op == op!("="))?;
                Some((unwrap_mut(right), Sink::Variable(variable.clone())))
            }
            value => Some((value, Sink::Discard)),
        },
        _ => None,
    }
}

pub struct Lowerer<'a, 'file> {
    pub worklist: &'a mut Worklist<'file>,
    results: FxHashSet<Id>,
}

impl<'a, 'file> Lowerer<'a, 'file> {
    pub fn new(worklist: &'a mut Worklist<'file>) -> Self {
        Self { worklist, results: FxHashSet::default() }
    }

    /// The statements that replace this one, which may hold further sites.
    pub fn lower(&mut self, statement: &mut Stmt, host: &Host) -> Option<Vec<Stmt>> {
        let place = statement.span();
        let mut lowered =
            self.switch_for(statement, host).or_else(|| self.hoist_from(statement))?;
        take_place(&mut lowered[0], place);
        Some(lowered)
    }

    /// The same for `export const` and `export default`.
    pub fn lower_export(&mut self, export: &mut ModuleDecl) -> Option<Vec<ModuleItem>> {
        match export {
            ModuleDecl::ExportDecl(ExportDecl { span, decl }) => {
                self.split(decl, |decl| ExportDecl { span: *span, decl }.into())
            }
            ModuleDecl::ExportDefaultExpr(default) => {
                let lifted = self.hoist(&mut default.expr, "result")?.into_iter();
                Some(lifted.map(Into::into).chain([export.take().into()]).collect())
            }
            _ => None,
        }
    }

    fn hoist(&mut self, root: &mut Expr, hint: &str) -> Option<Vec<Stmt>> {
        Hoister { worklist: self.worklist, results: &mut self.results }.hoist(root, hint)
    }

    fn switch_for(&mut self, statement: &mut Stmt, host: &Host) -> Option<Vec<Stmt>> {
        let (value, sink) = value_and_sink(statement, host)?;
        let worklist = &mut *self.worklist;
        let plan = worklist.plan_at(value)?;
        if !plan.fits_statements || worklist.lacks_own_function(&plan) {
            return None;
        }
        let layout = as_statements(plan, value.as_mut_call()?, &worklist.names, &host.labels);
        if layout.plan.is_body && (sink != Sink::Return || layout.arms[0].kept.is_some()) {
            return None;
        }
        if let Sink::Variable(name) = &sink
            && !self.results.contains(&name.to_id())
            && !can_assign_in_arms(&layout, &name.sym, &worklist.names)
        {
            return None;
        }
        let statements = worklist.write_statements(layout, value.take().call()?, sink);
        Some(if host.is_in_loop { shielded(statements) } else { statements })
    }

    fn hoist_from(&mut self, statement: &mut Stmt) -> Option<Vec<Stmt>> {
        if let Stmt::Decl(declaration) = statement {
            return self.split(declaration, Stmt::Decl);
        }
        let mut lifted = self.hoist(first_evaluated(statement)?, "result")?;
        lifted.push(statement.take());
        Some(lifted)
    }

    fn split<Item: From<Stmt>>(
        &mut self,
        declaration: &mut Decl,
        wrap: impl Fn(Decl) -> Item,
    ) -> Option<Vec<Item>> {
        let hoist = |init: &mut Expr, hint: Option<&str>| {
            self.hoist(init, hint.unwrap_or("result")).unwrap_or_default()
        };
        split_declaration(declaration, hoist, wrap)
    }
}
