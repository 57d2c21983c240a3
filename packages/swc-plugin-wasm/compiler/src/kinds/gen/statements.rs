//! Rewrites the statements of a body so that no `yield*` is left in them.
//!
//! ```text
//! while (yield* more()) {…}   →   for (;;) { <step>; if (!_more._data) break; {…} }
//! ```

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Mark, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::VisitMutWith;

use super::expressions::Lifter;
use super::read_body::holds_yield;
use crate::emit::comments::take_place;
use crate::emit::lift::split_declaration;
use crate::emit::rename::Renames;
use crate::tree::nodes::{
    assign, block, declarator, declare_const, declare_let_with, expression_statement, if_statement,
    not, one_statement,
};
use crate::tree::operands::first_evaluated;
use crate::tree::syntax::{bound_ids, unwrap_mut};

/// Whether the statement is a `for` whose declarations must move out in front of it.
fn loses_declarations(statement: &Stmt) -> bool {
    match statement {
        Stmt::Labeled(labeled) => loses_declarations(&labeled.body),
        Stmt::For(ForStmt { init: Some(VarDeclOrExpr::VarDecl(init)), .. }) => holds_yield(init),
        _ => false,
    }
}

impl Lifter<'_> {
    pub fn list(&mut self, statements: &mut Vec<Stmt>) {
        for statement in statements.take() {
            let (place, needs_block) = (statement.span(), loses_declarations(&statement));
            let mut parts = self.parts(statement);
            if parts.len() > 1 {
                take_place(&mut parts[0], place);
            }
            statements.extend(if needs_block { vec![block(parts)] } else { parts });
        }
    }

    fn substatement(&mut self, statement: &mut Stmt) {
        let mut statements = vec![statement.take()];
        self.perhaps(|this| this.list(&mut statements));
        *statement = one_statement(statements);
    }

    fn root(&mut self, slot: &mut Expr, hint: Option<&str>) -> Vec<Stmt> {
        let statements = self.lift(slot, hint);
        self.steps.note_awaits(slot);
        statements
    }

    /// For an expression whose value is dropped.
    fn effects(&mut self, mut expression: Expr) -> Vec<Stmt> {
        let node = unwrap_mut(&mut expression);
        if let Expr::Seq(sequence) = node {
            return sequence
                .exprs
                .take()
                .into_iter()
                .flat_map(|part| self.effects(*part))
                .collect();
        }
        let (span, is_yield) = (node.span(), node.is_yield_expr());
        let mut statements = self.root(&mut expression, None);
        statements.extend((!is_yield).then(|| expression_statement(span, expression)));
        statements
    }

    /// What replaces the statement. A label belongs on the last part.
    fn parts(&mut self, mut statement: Stmt) -> Vec<Stmt> {
        if let Stmt::Expr(ExprStmt { expr, .. }) = &mut statement
            && holds_yield(expr)
        {
            return self.effects(*expr.take());
        }
        let root = first_evaluated(&mut statement);
        let mut before = root.map_or_else(Vec::new, |root| self.root(root, None));
        match &mut statement {
            Stmt::Return(statement) => self.steps.finish(statement, &mut before),
            Stmt::Decl(declaration) => {
                let lift = |init: &mut Expr, hint: Option<&str>| self.root(init, hint);
                if let Some(parts) = split_declaration(declaration, lift, Stmt::Decl) {
                    return parts;
                }
            }
            Stmt::Labeled(LabeledStmt { body, .. }) => {
                before = self.perhaps(|this| this.parts(*body.take()));
                **body = before.pop().expect("a statement is never replaced by none");
            }
            Stmt::While(WhileStmt { test, body, .. })
            | Stmt::DoWhile(DoWhileStmt { test, body, .. }) => {
                self.round(|this| this.substatement(body));
                if holds_yield(test) {
                    let (test, body) = (Some(test.take()), body.take());
                    let span = statement.span();
                    let as_for = ForStmt { span, init: None, test, update: None, body };
                    return self.move_head(as_for, statement.is_do_while());
                }
            }
            Stmt::For(node) => {
                before = self.init(node);
                self.round(|this| this.substatement(&mut node.body));
                if holds_yield(&node.test) || holds_yield(&node.update) {
                    before.extend(self.move_head(statement.expect_for_stmt(), false));
                    return before;
                }
            }
            Stmt::ForIn(ForInStmt { right, body, .. })
            | Stmt::ForOf(ForOfStmt { right, body, .. }) => {
                before = self.root(right, None);
                self.round(|this| this.substatement(body));
            }
            Stmt::Block(block) => self.list(&mut block.stmts),
            Stmt::If(IfStmt { cons, alt, .. }) => {
                for branch in [cons].into_iter().chain(alt) {
                    self.substatement(branch);
                }
            }
            Stmt::Switch(switch) => {
                for case in &mut switch.cases {
                    self.perhaps(|this| this.list(&mut case.cons));
                }
            }
            Stmt::Try(attempt) => {
                let TryStmt { block, handler, finalizer, .. } = &mut **attempt;
                let handler = handler.as_mut().map(|handler| &mut handler.body);
                for block in [block].into_iter().chain(handler).chain(finalizer) {
                    self.perhaps(|this| this.list(&mut block.stmts));
                }
            }
            _ => {}
        }
        before.push(statement);
        before
    }

    /// Each round pauses if it did before: `while (!done) yield* poll();` lets other tasks run.
    fn round<Out>(&mut self, write: impl FnOnce(&mut Self) -> Out) -> Out {
        self.perhaps(|this| {
            this.steps.has_paused = false;
            write(this)
        })
    }

    /// The head moves to the top of the round, where a `continue` still reaches it, and where the
    /// update still changes the next round's `let`, not the one that closures have captured.
    fn move_head(&mut self, mut node: ForStmt, tests_last: bool) -> Vec<Stmt> {
        let update = node.update.take_if(|update| holds_yield(update));
        let mut after_first_round =
            update.map_or_else(Vec::new, |update| self.round(|this| this.effects(*update)));
        let mut head = Vec::new();
        if let Some(mut test) = node.test.take() {
            let target = if tests_last { &mut after_first_round } else { &mut head };
            target.extend(self.round(|this| this.root(&mut test, None)));
            let leave = BreakStmt { span: DUMMY_SP, label: None };
            target.push(if_statement(not(*test), leave.into(), None));
        }

        let mut statements = Vec::new();
        if !after_first_round.is_empty() {
            let again = self.steps.context.names.fresh("again");
            statements.push(declare_let_with(&again, false.into()));
            node.update = Some(assign(&again, true.into()).into());
            head.insert(0, if_statement(again.into(), block(after_first_round), None));
        }
        head.push(*node.body.take());
        *node.body = block(head);
        statements.push(node.into());
        statements
    }

    /// Moves a first clause that holds a `yield*` out in front of its loop.
    fn init(&mut self, node: &mut ForStmt) -> Vec<Stmt> {
        let mut init = match node.init.take_if(|init| holds_yield(init)) {
            Some(VarDeclOrExpr::Expr(init)) => return self.effects(*init),
            Some(VarDeclOrExpr::VarDecl(init)) => init,
            _ => return Vec::new(),
        };
        if init.kind != VarDeclKind::Let {
            return self.parts(init.into());
        }

        // Each round has its own copy of a `let`, so the loop declares it again. To SWC the two are
        // one variable unless their contexts differ.
        let outside = SyntaxContext::empty().apply_mark(Mark::new());
        let variables = init.decls.iter().flat_map(|declarator| bound_ids(&declarator.name));
        let moved = variables.map(|id| (Ident::new(id.0.clone(), DUMMY_SP, outside), id));
        let mut renames = Renames(moved.collect());
        init.visit_mut_with(&mut renames);
        let mut statements = self.parts(init.into());
        let mut decls = Vec::new();
        for (outer, id) in renames.0 {
            let first = self.steps.context.names.fresh(&id.0);
            statements.push(declare_const(&first, outer.into()));
            decls.push(declarator(Ident::from(id).into(), Some(first.into())));
        }
        if !decls.is_empty() {
            let copies = VarDecl { kind: VarDeclKind::Let, decls, ..Default::default() };
            node.init = Some(VarDeclOrExpr::VarDecl(copies.into()));
        }
        statements
    }
}
