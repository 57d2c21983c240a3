//! Rewrites one statement so that a site in it becomes a `switch`, or comes a step closer to one.
//!
//! ```text
//! return site;   site;   x = site;   →   switch (…) {…}
//! const x = site;                    →   let _x; _x = site; const x = _x;
//! ```

use std::collections::HashSet;

use swc_core::atoms::Atom;
use swc_core::common::Spanned;
use swc_core::common::comments::Comments;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::decide::Decisions;
use crate::emit::comments::{keep_arm_comments, take_place};
use crate::emit::loop_shield::shielded;
use crate::emit::sink::Sink;
use crate::place::hoist::Hoister;
use crate::place::plan::{can_assign_in_arms, plan_switch};
use crate::place::roots::{first_evaluated, split_declaration};
use crate::sites::bindings::Bindings;
use crate::sites::site::{BodyContext, Site};
use crate::tree::names::Names;
use crate::tree::syntax::unwrap_mut;

/// What matters about the function that a statement is in.
#[derive(Default)]
pub struct Host {
    /// There `return` awaits its value, so an inlined `return` would await inside the arm's `try`.
    pub is_async_generator: bool,
    /// It is a constructor, or is inside one, so evaluating `this` may throw.
    pub is_in_constructor: bool,
    /// The statement is in a loop of that function.
    pub is_in_loop: bool,
    pub labels: Vec<Atom>,
}

fn value_and_sink<'a>(statement: &'a mut Stmt, host: &Host) -> Option<(&'a mut Expr, Sink)> {
    match statement {
        Stmt::Return(ReturnStmt { arg: Some(value), .. }) if !host.is_async_generator => {
            Some((unwrap_mut(value), Sink::Return))
        }
        Stmt::Expr(ExprStmt { expr, .. }) => match unwrap_mut(expr) {
            Expr::Assign(AssignExpr { op, left, right, .. }) => {
                let variable = left.as_ident().filter(|_| *op == op!("="))?;
                Some((unwrap_mut(right), Sink::Variable(variable.id.clone())))
            }
            value => Some((value, Sink::Discard)),
        },
        _ => None,
    }
}

pub struct Lowerer<'a> {
    pub decisions: Decisions,
    pub names: Names,
    pub comments: Option<&'a dyn Comments>,
    bindings: &'a Bindings<'a>,
    results: HashSet<Id>,
}

impl<'a> Lowerer<'a> {
    pub fn new(
        decisions: Decisions,
        names: Names,
        bindings: &'a Bindings<'a>,
        comments: Option<&'a dyn Comments>,
    ) -> Self {
        Self { decisions, names, comments, bindings, results: HashSet::new() }
    }

    /// Does nothing for a kind that has arms rather than a body.
    pub fn rewrite_body(&mut self, site: Site, call: &mut CallExpr) {
        let Self { decisions, names, bindings, .. } = self;
        if let Some(body) = site.body() {
            body.rewrite(site, call, BodyContext { decisions, names, bindings });
        }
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
        let Self { decisions, names, results, .. } = self;
        Hoister { decisions, names, results }.hoist(root, hint)
    }

    fn switch_for(&mut self, statement: &mut Stmt, host: &Host) -> Option<Vec<Stmt>> {
        let (value, sink) = value_and_sink(statement, host)?;
        let (site, _) = self.decisions.site(value).filter(|(site, _)| !site.stands_apart)?;
        if site.body().is_some() && sink != Sink::Return {
            return None;
        }
        let call = value.as_mut_call()?;
        self.rewrite_body(site, call);
        let plan = plan_switch(site, call, &self.names, &host.labels);
        if site.body().is_some_and(|body| !body.can_inline(&plan, call, host.is_in_constructor)) {
            return None;
        }
        if let Sink::Variable(name) = &sink
            && !self.results.contains(&name.to_id())
            && !can_assign_in_arms(&plan, &name.sym)
        {
            return None;
        }
        self.decisions.remove(call);
        keep_arm_comments(self.comments, &plan, call);
        let call = value.take().call()?;
        let statements = site.kind.module.as_statements(plan, call, sink, &mut self.names);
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
