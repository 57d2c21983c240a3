//! Hands a site's value to where it is wanted, from inside a `switch`. An arm's early `return` becomes
//!
//! ```text
//! return v;   →   return v;   or   v; break;   or   x = v; break;
//! ```

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::comments::take_place;
use crate::compat::table as compat;
use crate::model::plan::Sink;
use crate::tree::names::Names;
use crate::tree::nodes::{
    assign, block, declare_const, expression_statement, nothing, one_statement,
};

pub fn can_fall_through(statement: Option<&Stmt>) -> bool {
    match statement {
        Some(Stmt::Return(_) | Stmt::Throw(_)) => false,
        Some(Stmt::Block(block)) => can_fall_through(block.stmts.last()),
        Some(Stmt::If(IfStmt { cons, alt, .. })) => {
            can_fall_through(Some(cons)) || can_fall_through(alt.as_deref())
        }
        _ => true,
    }
}

/// For code that has nothing after it to fall into.
pub fn drop_break(statements: &mut Vec<Stmt>) {
    statements.pop_if(|last| last.is_break_stmt());
}

pub struct SinkWriter<'a> {
    pub sink: Sink,
    pub names: &'a mut Names,
    /// Set once an arm has to leave from inside a loop or a `switch` of its own.
    label: Option<Ident>,
    pub label_hint: &'static str,
    replaced_returns: usize,
    /// How many `try` statements the replacing has entered.
    tries: usize,
}

impl<'a> SinkWriter<'a> {
    pub fn new(sink: Sink, names: &'a mut Names) -> Self {
        Self { sink, names, label: None, label_hint: "match", replaced_returns: 0, tries: 0 }
    }

    /// Hands `value` to the sink and leaves: the nearest `switch`, or if `is_nested` the whole site.
    pub fn finish(&mut self, value: Option<Expr>, is_nested: bool) -> Vec<Stmt> {
        let span = value.span();
        let effect = match &self.sink {
            Sink::Return => return vec![ReturnStmt { span, arg: value.map(Box::new) }.into()],
            Sink::Variable(name) => Some(assign(name, value.unwrap_or_else(nothing))),
            Sink::Discard => value.filter(|value| !value.is_null()),
        };
        let label = is_nested
            .then(|| self.label.get_or_insert_with(|| self.names.fresh(self.label_hint)).clone());
        let effect = effect.map(|effect| expression_statement(span, effect));
        effect.into_iter().chain([BreakStmt { span: DUMMY_SP, label }.into()]).collect()
    }

    /// For a call that always throws.
    pub fn fail(&self, failure: Expr) -> Stmt {
        match self.sink {
            Sink::Return => ReturnStmt { span: failure.span(), arg: Some(failure.into()) }.into(),
            _ => expression_statement(DUMMY_SP, failure),
        }
    }

    /// Makes a function's body hand over what it would have returned.
    pub fn finish_body(&mut self, body: &mut Vec<Stmt>, is_nested: bool) {
        let falls_through = can_fall_through(body.last());
        if self.sink != Sink::Return {
            self.replace_returns_in(body, is_nested);
        }
        if falls_through {
            body.extend(self.finish(None, is_nested));
        }
    }

    /// Call this last, on all that was written.
    pub fn labelled(self, statements: Vec<Stmt>) -> Vec<Stmt> {
        let Some(label) = self.label else { return statements };
        let body = one_statement(statements);
        let body = if compat::drops_label(&body) { block(vec![body]) } else { body };
        vec![LabeledStmt { span: DUMMY_SP, label, body: body.into() }.into()]
    }

    fn replace_returns_in(&mut self, list: &mut Vec<Stmt>, is_nested: bool) {
        let statements = list.take().into_iter();
        *list =
            statements.flat_map(|statement| self.replace_returns(statement, is_nested)).collect();
    }

    /// A `return` in a `finally` can itself be called off, by a `throw` that is caught there. The
    /// block then runs to its end, and the earlier `return` stands, so its value is put back.
    fn replace_in_finally(&mut self, list: &mut Vec<Stmt>, is_nested: bool) {
        let (returns, tries) = (self.replaced_returns, self.tries);
        self.replace_returns_in(list, is_nested);
        if let Sink::Variable(variable) = &self.sink
            && self.replaced_returns > returns
            && self.tries > tries
        {
            let pending = self.names.fresh("pending");
            list.insert(0, declare_const(&pending, variable.clone().into()));
            list.push(expression_statement(DUMMY_SP, assign(variable, pending.into())));
        }
    }

    fn replace_returns_at(&mut self, slot: &mut Stmt, is_nested: bool) {
        *slot = one_statement(self.replace_returns(slot.take(), is_nested));
    }

    fn replace_returns(&mut self, mut statement: Stmt, is_nested: bool) -> Vec<Stmt> {
        let is_nested = is_nested || compat::strands_break(&statement);
        match &mut statement {
            Stmt::Return(ReturnStmt { span, arg }) => {
                self.replaced_returns += 1;
                let mut replacement = self.finish(arg.take().map(|value| *value), is_nested);
                take_place(&mut replacement[0], *span);
                return replacement;
            }
            Stmt::Block(block) => self.replace_returns_in(&mut block.stmts, is_nested),
            Stmt::If(IfStmt { cons, alt, .. }) => {
                for branch in [cons].into_iter().chain(alt) {
                    self.replace_returns_at(branch, is_nested);
                }
            }
            Stmt::Try(attempt) => {
                let TryStmt { block, handler, finalizer, .. } = &mut **attempt;
                let handler = handler.as_mut().map(|handler| &mut handler.body);
                self.tries += 1;
                for block in [block].into_iter().chain(handler) {
                    self.replace_returns_in(&mut block.stmts, is_nested);
                }
                if let Some(finalizer) = finalizer {
                    self.replace_in_finally(&mut finalizer.stmts, is_nested);
                }
            }

            Stmt::Switch(switch) => {
                for case in &mut switch.cases {
                    self.replace_returns_in(&mut case.cons, true);
                }
            }
            Stmt::Labeled(LabeledStmt { body, .. }) => self.replace_returns_at(body, is_nested),
            Stmt::For(ForStmt { body, .. })
            | Stmt::ForIn(ForInStmt { body, .. })
            | Stmt::ForOf(ForOfStmt { body, .. })
            | Stmt::While(WhileStmt { body, .. })
            | Stmt::DoWhile(DoWhileStmt { body, .. }) => self.replace_returns_at(body, true),
            _ => {}
        }
        vec![statement]
    }
}
