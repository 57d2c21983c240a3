//! Lifts each `yield*` out of an expression. What ran before it is saved, and a branch becomes an `if`.
//!
//! ```text
//! a() + (ok && (yield* b))   →   const _value = a();
//!                                let _result = ok;
//!                                if (_result) { <step>; _result = _b._data; }
//!                                and then `_value + _result`
//! ```

use rustc_hash::FxHashSet;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::chains::split_chain;
use super::read_body::holds_yield;
use super::steps::{Steps, call_member};
use crate::emit::lift::save;
use crate::tree::nodes::{
    assign, binary, block, declare_let, declare_let_with, expression_statement, if_statement,
    member, not, nothing, sequence, text,
};
use crate::tree::operands::{Operand, Use, depends_on_key, is_inert, member_operands, operands_of};
use crate::tree::syntax::{assigned_member, assigned_variable, unwrap, unwrap_mut};

/// Not `== null`, which `document.all` passes.
fn is_nullish(name: &Ident) -> Expr {
    let equals = |value| binary(name.clone().into(), op!("==="), value);
    binary(equals(Null { span: DUMMY_SP }.into()), op!("||"), equals(nothing()))
}

/// The test under which `name && …`, `name || …` or `name ?? …` goes on to its right side.
fn goes_on(operator: BinaryOp, name: &Ident) -> Expr {
    match operator {
        op!("&&") => name.clone().into(),
        op!("||") => not(name.clone().into()),
        _ => is_nullish(name),
    }
}

fn text_of(value: Expr) -> Expr {
    let empty = |tail| TplElement { span: DUMMY_SP, tail, cooked: Some("".into()), raw: "".into() };
    Tpl { span: DUMMY_SP, exprs: vec![value.into()], quasis: vec![empty(false), empty(true)] }
        .into()
}

fn array_of(items: Vec<ExprOrSpread>) -> Expr {
    ArrayLit { span: DUMMY_SP, elems: items.into_iter().map(Some).collect() }.into()
}

fn object_of(property: PropOrSpread) -> Expr {
    ObjectLit { span: DUMMY_SP, props: vec![property] }.into()
}

fn spread(value: Expr) -> PropOrSpread {
    SpreadElement { dot3_token: DUMMY_SP, expr: value.into() }.into()
}

/// Writes `{ __proto__ }` as `{ ["__proto__"]: __proto__ }`, and `{ Row: class {} }` as a spread.
fn make_savable(property: &mut PropOrSpread) {
    let Some(written) = property.as_mut_prop().filter(|written| depends_on_key(written)) else {
        return;
    };
    if let Prop::Shorthand(name) = &**written {
        let expr = text(DUMMY_SP, "__proto__".into()).into();
        let key = PropName::Computed(ComputedPropName { span: DUMMY_SP, expr });
        **written = Prop::KeyValue(KeyValueProp { key, value: name.clone().into() });
    } else {
        *property = spread(object_of(property.take()));
    }
}

/// `(...args) => args`: as a tag, it gives what a tag would be given.
fn collector(name: Ident) -> Expr {
    let arg = Pat::from(name.clone()).into();
    let rest = RestPat { span: DUMMY_SP, dot3_token: DUMMY_SP, arg, type_ann: None };
    let body = ArrowFunctionBody::Expr(name.into()).into();
    ArrowExpr { params: vec![rest.into()], body, ..Default::default() }.into()
}

/// The callee of a call, or the tag of a template.
fn callee_of(node: &Expr) -> Option<&Expr> {
    let callee = node.as_call().and_then(|call| call.callee.as_expr());
    callee.or_else(|| Some(&node.as_tagged_tpl()?.tag)).map(|callee| unwrap(callee))
}

/// Its methods for statements are in statements.rs.
pub struct Lifter<'a> {
    pub steps: Steps<'a>,
    /// Temporaries made here, which keep their value once they are used.
    settled: FxHashSet<Id>,
    statements: Vec<Stmt>,
}

impl<'a> Lifter<'a> {
    pub fn new(steps: Steps<'a>) -> Self {
        Self { steps, settled: FxHashSet::default(), statements: Vec::new() }
    }

    /// For code that may not run.
    pub fn perhaps<Out>(&mut self, write: impl FnOnce(&mut Self) -> Out) -> Out {
        let has_paused = self.steps.has_paused;
        let written = write(self);
        self.steps.has_paused = has_paused;
        written
    }

    /// The statements that must run first. What is left of the expression stays in `slot`.
    pub fn lift(&mut self, slot: &mut Expr, hint: Option<&str>) -> Vec<Stmt> {
        let outer = self.statements.take();
        match unwrap_mut(slot) {
            node @ Expr::Yield(_) => self.lift_yield(node, hint),
            node => self.lift_from(node),
        }
        std::mem::replace(&mut self.statements, outer)
    }

    fn lift_from(&mut self, slot: &mut Expr) {
        let node = unwrap_mut(slot);
        if !holds_yield(node) {
            return;
        }
        let sites = self.steps.context.sites;
        if sites.plan_at(node).is_some() {
            let operands = sites.operands_at(node).into_iter();
            let values = operands.map(|operand| Operand::new(operand, Use::Value));
            return self.lift_operands(values.collect(), false);
        }
        if node.is_opt_chain() && self.lift_from_chain(node) {
            return;
        }
        let stays_callee = self.stays_callee(node);
        let loses_receiver = !stays_callee && callee_of(node).is_some_and(Expr::is_member);
        match node {
            Expr::Yield(_) => return self.lift_yield(node, None),
            Expr::Bin(BinExpr { op, left, right, .. })
                if op.may_short_circuit() && holds_yield(right) =>
            {
                self.lift_from(left);
                *node = self.short_circuit(*op, *left.take(), *right.take());
                return;
            }
            Expr::Cond(choice) if holds_yield(&choice.cons) || holds_yield(&choice.alt) => {
                *node = self.choice(choice.take());
                return;
            }
            Expr::Assign(assignment)
                if assignment.op != op!("=") && holds_yield(&assignment.right) =>
            {
                *node = self.compound(assignment.take());
                return;
            }
            Expr::Call(call) if loses_receiver && holds_yield(&call.args) => {
                self.detach(node);
                return self.lift_from(node);
            }
            Expr::TaggedTpl(template) if loses_receiver && holds_yield(&template.tpl) => {
                self.detach(node);
                return self.lift_from(node);
            }
            Expr::Object(object) if object.props.len() > 1 => {
                object.props.iter_mut().for_each(make_savable);
            }
            _ => {}
        }
        self.lift_operands(operands_of(node), stays_callee);
    }

    fn lift_yield(&mut self, node: &mut Expr, hint: Option<&str>) {
        let span = node.span();
        let Some(mut operand) = node.as_mut_yield_expr().and_then(|node| node.arg.take()) else {
            return;
        };
        let written = unwrap(&operand);
        let awaited = written.as_await_expr().map_or(written, |node| unwrap(&node.arg));
        let callee = awaited.as_call().and_then(|call| call.callee.as_expr());
        let names = &mut self.steps.context.names;
        let name = match hint {
            Some(hint) => names.fresh(hint),
            None => names.fresh_for(callee.map_or(awaited, |callee| callee)),
        };
        self.lift_from(&mut operand);
        self.steps.step(&name, *operand, &mut self.statements);
        *node = member(name.into(), "_data");
        node.set_span(span);
    }

    fn lift_operands(&mut self, mut operands: Vec<Operand>, stays_callee: bool) {
        let holds = |operand: &mut Operand| operand.written().is_some_and(|node| holds_yield(node));
        let Some(last) = operands.iter_mut().rposition(holds) else { return };
        for (index, mut operand) in operands.into_iter().enumerate().take(last + 1) {
            let is_reference = operand.usage == Use::Reference;
            if let Some(node) = operand.written() {
                let is_place =
                    |node: &Expr| matches!(unwrap(node), Expr::Member(_) | Expr::Ident(_));
                let was_place = is_place(node);
                self.lift_from(node);
                // `(yield* f)()` must not call `_f._data` as a method, nor `delete` take it for a property.
                if is_reference && !was_place && is_place(node) {
                    *node = sequence(vec![0.0.into(), node.take()]);
                }
            }
            if index < last && !(is_reference && stays_callee) {
                self.keep(operand);
            }
        }
    }

    /// Does now what the operand's place would do with it.
    fn keep(&mut self, operand: Operand) {
        let (usage, support) = (operand.usage, self.steps.support.clone());
        let node = operand.into_expression();
        let can_wait = match usage {
            Use::Items | Use::Entries => false,
            Use::Text | Use::Key => is_inert(node),
            _ => is_inert(node) || self.is_settled(node) || (usage == Use::Value && node.is_this()),
        };
        if can_wait {
            return;
        }
        self.save_as(node, &|value| match usage {
            Use::Items => {
                array_of(vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: value.into() }])
            }
            Use::Entries => object_of(spread(value)),
            Use::Text => text_of(value),
            Use::Key => call_member(&support, "key", vec![value]),
            _ => value,
        });
    }

    fn save_as(&mut self, slot: &mut Expr, convert: &dyn Fn(Expr) -> Expr) -> Ident {
        let (name, declaration) = save(slot, self.steps.context.names, convert);
        self.settled.insert(name.to_id());
        self.statements.push(declaration);
        name
    }

    fn is_settled(&self, node: &Expr) -> bool {
        unwrap(node).as_ident().is_some_and(|name| self.settled.contains(&name.to_id()))
    }

    /// Our own functions never change, and bundlers find `require(…)` by its spelling.
    fn stays_callee(&self, call: &Expr) -> bool {
        let context = &self.steps.context;
        match callee_of(call) {
            Some(Expr::Member(member)) if member.obj.is_ident_ref_to(&self.steps.support.sym) => {
                true
            }
            Some(Expr::Ident(name)) if name.sym == "require" => context.names.is_global(name),
            _ => context.bindings.outcome_made_by(call).is_some(),
        }
    }

    /// Evaluates the object and the key of `a[b]`, so that it can be written more than once.
    fn pin(&mut self, target: &mut MemberExpr) {
        for operand in member_operands(target) {
            let node = operand.into_expression();
            self.lift_from(node);
            let is_fixed =
                matches!(unwrap(node), Expr::This(_) | Expr::Lit(Lit::Str(_) | Lit::Num(_)));
            if !is_fixed && !self.is_settled(node) {
                self.save_as(node, &|value| value);
            }
        }
    }

    /// Reads the method of `a.b(…)` now, and writes `_gen.apply(_b, _a, […])`. Gives `_b`.
    fn detach(&mut self, node: &mut Expr) -> Ident {
        let span = node.span();
        let (mut callee, arguments) = match node.take() {
            Expr::Call(call) => (call.callee.expect_expr(), array_of(call.args)),
            other => {
                let mut template = other.expect_tagged_tpl();
                let tag = collector(self.steps.context.names.fresh("args"));
                (std::mem::replace(&mut template.tag, tag.into()), template.into())
            }
        };
        let method = unwrap_mut(&mut callee);
        let target = method.as_mut_member().expect("only a method is detached");
        self.pin(target);
        let receiver = *target.obj.clone();
        let name = self.save_as(method, &|value| value);
        *node = self.steps.call_gen("apply", vec![name.clone().into(), receiver, arguments]);
        node.set_span(span);
        name
    }

    /// Declares a variable that the branches after it assign.
    fn result(&mut self, first: Option<Expr>) -> Ident {
        let name = self.steps.context.names.fresh("result");
        self.settled.insert(name.to_id());
        self.statements.push(match first {
            Some(first) => declare_let_with(&name, first),
            None => declare_let(vec![name.clone()]),
        });
        name
    }

    fn branch(&mut self, result: &Ident, mut node: Expr) -> Stmt {
        let mut statements = self.perhaps(|this| this.lift(&mut node, None));
        statements.push(expression_statement(DUMMY_SP, assign(result, node)));
        block(statements)
    }

    fn short_circuit(&mut self, operator: BinaryOp, left: Expr, right: Expr) -> Expr {
        let result = self.result(Some(left));
        let branch = self.branch(&result, right);
        self.statements.push(if_statement(goes_on(operator, &result), branch, None));
        result.into()
    }

    fn choice(&mut self, CondExpr { mut test, cons, alt, .. }: CondExpr) -> Expr {
        self.lift_from(&mut test);
        let result = self.result(None);
        let (yes, no) = (self.branch(&result, *cons), self.branch(&result, *alt));
        self.statements.push(if_statement(*test, yes, Some(no)));
        result.into()
    }

    /// `a += b` is `a = a + b`, and `a ||= b` is `a || (a = b)`, once `a` can be written twice.
    fn compound(&mut self, mut node: AssignExpr) -> Expr {
        let current: Expr = match assigned_member(&mut node.left) {
            Some(target) => {
                self.pin(target);
                target.clone().into()
            }
            None => {
                let variable = node.left.as_simple().and_then(assigned_variable);
                variable.expect("a generator cannot assign to `super`").clone().into()
            }
        };
        node.left = Box::new(current.clone()).try_into().expect("it is a variable or a member");
        let operator = node.op.to_update().expect("it is no plain assignment");
        node.op = op!("=");
        if operator.may_short_circuit() {
            return self.short_circuit(operator, current, node.into());
        }
        *node.right = binary(current, operator, *node.right.take());
        let mut assignment = node.into();
        self.lift_from(&mut assignment);
        assignment
    }

    /// `a?.b(yield* c)` runs the rest of the chain in an `if`. Gives whether there was such a rest.
    fn lift_from_chain(&mut self, chain: &mut Expr) -> bool {
        let Some(link) = split_chain(chain) else { return false };
        let tested = if callee_of(link).is_some_and(Expr::is_member) {
            self.detach(link)
        } else {
            let head = operands_of(link).swap_remove(0).into_expression();
            self.lift_from(head);
            self.save_as(head, &|value| value)
        };
        let result = self.result(None);
        let branch = self.branch(&result, std::mem::replace(chain, result.clone().into()));
        self.statements.push(if_statement(not(is_nullish(&tested)), branch, None));
        true
    }
}
