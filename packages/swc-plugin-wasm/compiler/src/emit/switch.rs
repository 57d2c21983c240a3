//! Writes a site as a `switch` statement.
//!
//! ```text
//! return match(job, {              const _job = match.open(job);
//!   Log: (text) => text,           switch (_job._variant) {
//!   _: () => "",             →       case "Log": { const text = _job.$0; return text; }
//! });                                default: return "";
//!                                  }
//! ```

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use crate::emit::comments::take_place;
use crate::emit::parts::{
    Branch, InlinedArm, Outcome, guard, original_call, take_branches, take_opened_subject,
};
use crate::place::plan::{Plan, subject_of};
use crate::sites::find_sites::Kind;
use crate::tree::names::Names;
use crate::tree::nodes::{
    assign, block, declare, declare_const, expression_statement, member, nothing, one_statement,
};

/// Where the site's value goes.
#[derive(PartialEq)]
pub enum Sink {
    Return,
    Discard,
    Variable(Ident),
}

fn can_fall_through(statement: Option<&Stmt>) -> bool {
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
fn drop_break(statements: &mut Vec<Stmt>) {
    statements.pop_if(|last| last.is_break_stmt());
}

struct SwitchWriter<'a> {
    sink: Sink,
    names: &'a mut Names,
    /// Set once an arm has to leave from inside a loop or a `switch` of its own.
    label: Option<Ident>,
}

impl SwitchWriter<'_> {
    fn write_case(&mut self, Branch { span, test, outcome }: Branch) -> SwitchCase {
        let cons = match outcome {
            Outcome::Arm(arm) => self.inline(*arm),
            Outcome::Failure(failure) if self.sink != Sink::Return => {
                vec![expression_statement(DUMMY_SP, failure)]
            }
            Outcome::Value(value) | Outcome::Failure(value) => self.finish(Some(value), false),
        };
        SwitchCase { span, test: test.map(Box::new), cons }
    }

    /// Hands `value` to the sink and leaves the `switch`.
    fn finish(&mut self, value: Option<Expr>, is_nested: bool) -> Vec<Stmt> {
        let span = value.span();
        let effect = match &self.sink {
            Sink::Return => return vec![ReturnStmt { span, arg: value.map(Box::new) }.into()],
            Sink::Variable(name) => Some(assign(name, value.unwrap_or_else(nothing))),
            Sink::Discard => value.filter(|value| !value.is_null()),
        };
        let label =
            is_nested.then(|| self.label.get_or_insert_with(|| self.names.fresh("match")).clone());
        let effect = effect.map(|effect| expression_statement(span, effect));
        effect.into_iter().chain([BreakStmt { span: DUMMY_SP, label }.into()]).collect()
    }

    fn inline(&mut self, InlinedArm { plan, bindings, body, scope }: InlinedArm) -> Vec<Stmt> {
        let facts = plan.facts;
        let is_assigned = facts.parameters.iter().any(|(name, _)| facts.assigned.contains(name));
        let kind = if is_assigned { VarDeclKind::Let } else { VarDeclKind::Const };
        let mut stmts: Vec<_> =
            bindings.into_iter().map(|(pattern, value)| declare(kind, pattern, value)).collect();

        let mut span = DUMMY_SP;
        match body {
            ArrowFunctionBody::FunctionBody(mut body) => {
                span = body.span;
                let falls_through = can_fall_through(body.stmts.last());
                if self.sink != Sink::Return {
                    self.replace_returns_in(&mut body.stmts, false);
                }
                stmts.extend(body.stmts);
                if falls_through {
                    stmts.extend(self.finish(None, false));
                }
            }
            body => {
                let end = self.finish(body.expr().map(|value| *value), false);
                if stmts.is_empty() {
                    return end;
                }
                stmts.extend(end);
            }
        }
        vec![BlockStmt { span, ctxt: scope, stmts }.into()]
    }

    fn replace_returns_in(&mut self, list: &mut Vec<Stmt>, is_nested: bool) {
        let statements = list.take().into_iter();
        *list =
            statements.flat_map(|statement| self.replace_returns(statement, is_nested)).collect();
    }

    fn replace_returns_at(&mut self, slot: &mut Stmt, is_nested: bool) {
        *slot = one_statement(self.replace_returns(slot.take(), is_nested));
    }

    fn replace_returns(&mut self, mut statement: Stmt, is_nested: bool) -> Vec<Stmt> {
        match &mut statement {
            Stmt::Return(ReturnStmt { span, arg }) => {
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
                for block in [block].into_iter().chain(handler).chain(finalizer) {
                    self.replace_returns_in(&mut block.stmts, is_nested);
                }
            }

            Stmt::Switch(switch) => {
                for case in &mut switch.cases {
                    self.replace_returns_in(&mut case.cons, true);
                }
            }
            // A label needs no labelled `break`, but SWC's minifier strands a plain one under it.
            Stmt::Labeled(LabeledStmt { body, .. })
            | Stmt::For(ForStmt { body, .. })
            | Stmt::ForIn(ForInStmt { body, .. })
            | Stmt::ForOf(ForOfStmt { body, .. })
            | Stmt::While(WhileStmt { body, .. })
            | Stmt::DoWhile(DoWhileStmt { body, .. }) => self.replace_returns_at(body, true),
            _ => {}
        }
        vec![statement]
    }
}

pub fn emit_switch(plan: Plan, mut call: CallExpr, sink: Sink, names: &mut Names) -> Vec<Stmt> {
    let site = plan.site;
    let mut statements = Vec::new();
    let subject = plan.reread_subject.clone().unwrap_or_else(|| {
        let name = names.fresh_for(subject_of(site, &mut call));
        statements.push(declare_const(&name, take_opened_subject(&plan, &mut call)));
        name
    });

    let fallback = original_call(&plan, &call, &subject);
    let mut branches = take_branches(plan, &mut call, &subject);
    // Every case returns, so a variant with no arm can run on into the original call, which throws.
    let runs_on = site.guarded && sink == Sink::Return;
    branches.pop_if(|last| runs_on && matches!(last.outcome, Outcome::Failure(_)));

    let mut writer = SwitchWriter { sink, names, label: None };
    let mut cases: Vec<_> = branches.into_iter().map(|branch| writer.write_case(branch)).collect();
    if let Some(last) = cases.last_mut() {
        drop_break(&mut last.cons);
    }
    cases.pop_if(|last| last.cons.is_empty() && site.kind == Kind::IfLet);

    let (span, discriminant) = (call.span, member(subject.clone().into(), "_variant").into());
    let mut dispatch: Stmt = SwitchStmt { span, discriminant, cases, ..Default::default() }.into();
    let mut otherwise = fallback.map_or_else(Vec::new, |call| writer.finish(Some(call), false));
    if site.guarded {
        drop_break(&mut otherwise);
        let test = guard(subject.clone().into(), &subject).into();
        let alt = (!runs_on).then(|| block(otherwise.take()).into());
        dispatch = IfStmt { span, test, cons: block(vec![dispatch]).into(), alt }.into();
    }
    // On a block: SWC's minifier drops a label from a `switch` that it then removes.
    if let Some(label) = writer.label {
        dispatch = LabeledStmt { span: DUMMY_SP, label, body: block(vec![dispatch]).into() }.into();
    }
    statements.push(dispatch);
    statements.extend(otherwise);
    statements
}
