//! Writes what stands for one `yield*`, and for one `return`. docs/formats.md lists the members of
//! `gen` that they may call.
//!
//! ```text
//! yield* x   →   const _x = _gen.step(x);
//!                if (_x._variant !== "Ok") return _gen.fail(_x);      and then `_x._data`
//! ```
//!
//! An async body has `let _x = x; while (!_gen.ready(_x)) _x = await _gen.wait(_x);` for the first line.

use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use crate::kinds::kind::Context;
use crate::tree::nodes::{
    assign, awaited, binary, call, declare_const, declare_let_with, expression_statement, member,
    not, text,
};
use crate::tree::operands::operands_of;
use crate::tree::syntax::{unwrap, unwrap_mut};

/// The kind's success and its failure.
pub type Variants = [&'static str; 2];

fn always_awaits(expression: &mut Expr) -> bool {
    let node = unwrap_mut(expression);
    node.is_await_expr()
        || operands_of(node).iter_mut().any(|operand| operand.written().is_some_and(always_awaits))
}

pub fn call_member(object: &Ident, name: &str, arguments: Vec<Expr>) -> Expr {
    let arguments = arguments.into_iter().map(Into::into).collect();
    call(DUMMY_SP, member(object.clone().into(), name), arguments)
}

pub struct Steps<'a> {
    pub context: Context<'a>,
    /// The parameter that holds `Result.gen` or `Option.gen`.
    pub support: Ident,
    /// An async body has certainly paused by now, in this round of any loop. Until then a `yield*`
    /// has to pause even for a plain `Ok`, or what follows would overtake the site's caller.
    pub has_paused: bool,
    pub variants: Variants,
    pub is_async: bool,
    /// Code can run after a `return`, so the returned value is checked later, outside that code.
    pub checks_later: bool,
}

impl Steps<'_> {
    pub fn call_gen(&self, name: &str, arguments: Vec<Expr>) -> Expr {
        call_member(&self.support, name, arguments)
    }

    /// Call this for each expression that is evaluated from here on.
    pub fn note_awaits(&mut self, expression: &mut Expr) {
        self.has_paused = self.has_paused || (self.is_async && always_awaits(expression));
    }

    /// Leaves the step for `yield* operand` in the variable `name`, or ends the body.
    pub fn step(&mut self, name: &Ident, mut operand: Expr, output: &mut Vec<Stmt>) {
        let (span, step) = (operand.span(), || Expr::from(name.clone()));
        self.note_awaits(&mut operand);
        let value = self.apart_if_site(operand, output);
        if self.is_async {
            let wait = |operand| awaited(self.call_gen("wait", vec![operand]));
            output.push(declare_let_with(name, if self.has_paused { value } else { wait(value) }));
            let test = not(self.call_gen("ready", vec![step()])).into();
            let body = expression_statement(DUMMY_SP, assign(name, wait(step()))).into();
            output.push(WhileStmt { span, test, body }.into());
            self.has_paused = true;
        } else {
            let arguments = vec![value.into()];
            let callee = member(self.support.clone().into(), "step");
            output.push(declare_const(name, call(span, callee, arguments)));
        }

        let success = text(DUMMY_SP, self.variants[0].into());
        let fails = binary(member(step(), "_variant"), op!("!=="), success);
        let result = if self.checks_later { step() } else { self.call_gen("fail", vec![step()]) };
        let leave = ReturnStmt { span, arg: Some(result.into()) };
        output.push(IfStmt { span, test: fails.into(), cons: leave.into(), alt: None }.into());
    }

    /// Makes a `return` await and check its value as the generator and `gen` would have.
    pub fn finish(&mut self, statement: &mut ReturnStmt, output: &mut Vec<Stmt>) {
        let mut value = statement.arg.take().map(|value| *value);
        let is_proven = value.as_ref().is_some_and(|value| self.is_of_kind(value));
        // Only clean-up could tell that a known value was not awaited.
        let must_await = self.is_async && (!is_proven || (self.checks_later && !self.has_paused));
        let must_check = !is_proven && !self.checks_later;
        if must_await || must_check {
            value = value.map(|value| self.apart_if_site(value, output));
        }
        if must_await {
            value = value.map(awaited);
        }
        if must_check {
            value = Some(self.call_gen("end", value.into_iter().collect()));
        }
        statement.arg = value.map(Box::new);
    }

    /// `Ok(…)`, or a choice between such calls.
    fn is_of_kind(&self, expression: &Expr) -> bool {
        match unwrap(expression) {
            Expr::Cond(CondExpr { cons, alt, .. }) => self.is_of_kind(cons) && self.is_of_kind(alt),
            node => {
                let made = self.context.bindings.outcome_made_by(node);
                made.is_some_and(|variant| self.variants.contains(&variant))
            }
        }
    }

    /// As an argument of `_gen.step(…)`, a match could not become a `switch`.
    fn apart_if_site(&mut self, value: Expr, output: &mut Vec<Stmt>) -> Expr {
        if self.context.sites.plan_at(unwrap(&value)).is_none_or(|plan| plan.is_body) {
            return value;
        }
        let name = self.context.names.fresh("value");
        output.push(declare_const(&name, value));
        name.into()
    }
}
