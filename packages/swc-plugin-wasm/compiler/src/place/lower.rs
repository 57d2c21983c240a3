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
use crate::emit::sink::Sink;
use crate::place::hoist::Hoister;
use crate::place::plan::{can_assign_in_arms, plan_switch};
use crate::tree::names::Names;
use crate::tree::syntax::unwrap_mut;

/// What matters about the function that a statement is in.
#[derive(Default)]
pub struct Host {
    /// There `return` awaits its value, so an inlined `return` would await inside the arm's `try`.
    pub is_async_generator: bool,
    pub labels: Vec<Atom>,
}

/// The expression that each kind of statement evaluates first, and once.
fn first_evaluated(statement: &mut Stmt) -> Option<&mut Expr> {
    match statement {
        Stmt::Expr(ExprStmt { expr: first, .. })
        | Stmt::Return(ReturnStmt { arg: Some(first), .. })
        | Stmt::Throw(ThrowStmt { arg: first, .. })
        | Stmt::If(IfStmt { test: first, .. })
        | Stmt::Switch(SwitchStmt { discriminant: first, .. }) => Some(first),
        _ => None,
    }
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

fn declarators_of(declaration: &mut Decl) -> Option<&mut Vec<VarDeclarator>> {
    match declaration {
        Decl::Var(declaration) => Some(&mut declaration.decls),
        Decl::Using(declaration) => Some(&mut declaration.decls),
        _ => None,
    }
}

pub struct Lowerer<'a> {
    pub decisions: Decisions,
    pub names: Names,
    pub comments: Option<&'a dyn Comments>,
    results: HashSet<Id>,
}

impl<'a> Lowerer<'a> {
    pub fn new(decisions: Decisions, names: Names, comments: Option<&'a dyn Comments>) -> Self {
        Self { decisions, names, comments, results: HashSet::new() }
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
        let (site, call) = self.decisions.site(value).filter(|(site, _)| !site.stands_apart)?;
        let plan = plan_switch(site, call, &self.names, &host.labels);
        if let Sink::Variable(name) = &sink
            && !self.results.contains(&name.to_id())
            && !can_assign_in_arms(&plan, &name.sym)
        {
            return None;
        }
        self.decisions.remove(call);
        keep_arm_comments(self.comments, &plan, call);
        Some(site.kind.module.as_statements(plan, value.take().call()?, sink, &mut self.names))
    }

    fn hoist_from(&mut self, statement: &mut Stmt) -> Option<Vec<Stmt>> {
        if let Stmt::Decl(declaration) = statement {
            return self.split(declaration, Stmt::Decl);
        }
        let mut lifted = self.hoist(first_evaluated(statement)?, "result")?;
        lifted.push(statement.take());
        Some(lifted)
    }

    /// Breaks `const a = 1, b = site` before each declarator that has something lifted out.
    fn split<Item: From<Stmt>>(
        &mut self,
        declaration: &mut Decl,
        wrap: impl Fn(Decl) -> Item,
    ) -> Option<Vec<Item>> {
        let mut lifted = Vec::new();
        for VarDeclarator { name, init, .. } in declarators_of(declaration)? {
            let hint = name.as_ident().map_or("result", |name| &name.sym);
            lifted.push(init.as_mut().and_then(|init| self.hoist(init, hint)));
        }
        if lifted.iter().all(Option::is_none) {
            return None;
        }

        let mut rest = declarators_of(declaration)?.take().into_iter().zip(lifted).peekable();
        let mut items = Vec::new();
        while let Some((first, before)) = rest.next() {
            let mut part = declaration.clone();
            let declarators = declarators_of(&mut part)?;
            declarators.push(first);
            while let Some((next, _)) = rest.next_if(|(_, before)| before.is_none()) {
                declarators.push(next);
            }
            items.extend(before.into_iter().flatten().map(Item::from));
            items.push(wrap(part));
        }
        Some(items)
    }
}
