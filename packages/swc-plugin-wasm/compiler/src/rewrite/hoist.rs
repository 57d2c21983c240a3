//! Lifts a site out of an expression, so that it can become a `switch`. Whatever ran before the
//! site is saved in a constant first, so the order of evaluation stays.
//!
//! ```text
//! show(title(), match(…));   →   const _show = show; const _value = title();
//!                                let _result; _result = match(…);
//!                                _show(_value, _result);
//! ```

use rustc_hash::FxHashSet;

use swc_core::common::Spanned;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::worklist::{Worklist, operands_of_site};
use crate::emit::lift::save;
use crate::tree::call_ids::CallId;
use crate::tree::nodes::{assign, binary, declare_let, expression_statement};
use crate::tree::operands::{Operand, Use, is_inert, operands_of};
use crate::tree::syntax::{assigned_member, assigned_variable, unwrap, unwrap_mut};

pub struct Hoister<'a, 'file> {
    pub worklist: &'a mut Worklist<'file>,
    /// Variables made here. No arm can see them, so arms may always assign to them.
    pub results: &'a mut FxHashSet<Id>,
}

impl Hoister<'_, '_> {
    /// The statements that must run first, or nothing if `root` holds no site worth lifting.
    pub fn hoist(&mut self, root: &mut Expr, hint: &str) -> Option<Vec<Stmt>> {
        let whole = match unwrap(root) {
            Expr::Assign(AssignExpr { op: op!("="), right, .. }) => unwrap(right),
            other => other,
        };
        let whole = whole.as_call().and_then(CallId::of);
        self.lift(root, whole, hint)
    }

    /// `whole` is the statement's whole value, which is worth a `switch` whatever its arms.
    fn lift(&mut self, slot: &mut Expr, whole: Option<CallId>, hint: &str) -> Option<Vec<Stmt>> {
        let node = unwrap_mut(slot);
        let plan = self.worklist.plan_at(node);
        let plan = plan.as_deref();
        if plan.is_some_and(|plan| plan.is_body || self.worklist.lacks_own_function(plan)) {
            return None;
        }
        if plan.is_some_and(|plan| {
            if whole == Some(plan.call) { plan.lifts_as_whole } else { plan.lifts_as_part }
        }) {
            let result = self.worklist.names.fresh(hint);
            self.results.insert(result.to_id());
            let call = std::mem::replace(node, result.clone().into());
            let assignment = expression_statement(call.span(), assign(&result, call));
            return Some(vec![declare_let(vec![result]), assignment]);
        }

        let mut operands = match (plan, node) {
            (Some(plan), Expr::Call(call)) => {
                let operands = operands_of_site(plan, call).into_iter();
                operands.map(|operand| Operand::new(operand, Use::Value)).collect()
            }
            (_, Expr::Assign(compound)) if compound.op != op!("=") => {
                return self.lift_from_compound(compound, whole);
            }
            (_, node) => self.liftable_operands(node),
        };
        while let Some(mut last) = operands.pop() {
            if let Some(last) = last.written()
                && let Some(lifted) = self.lift(last, whole, "result")
            {
                let saved =
                    operands.into_iter().filter_map(|operand| self.save(operand.into_expression()));
                return Some(saved.chain(lifted).collect());
            }
        }
        None
    }

    /// `sum += site` reads `sum` first, so it becomes `sum = _sum + _result`.
    fn lift_from_compound(
        &mut self,
        node: &mut AssignExpr,
        whole: Option<CallId>,
    ) -> Option<Vec<Stmt>> {
        let operator = node.op.to_update().filter(|_| !node.op.may_short_circuit())?;
        let mut before: Expr = node.left.as_ident()?.id.clone().into();
        let lifted = self.lift(&mut node.right, whole, "result")?;
        let saved = self.save(&mut before);
        *node.right = binary(before, operator, *node.right.take());
        node.op = op!("=");
        Some(saved.into_iter().chain(lifted).collect())
    }

    fn save(&mut self, operand: &mut Expr) -> Option<Stmt> {
        (!is_inert(operand)).then(|| save(operand, &mut self.worklist.names, |value| value).1)
    }

    /// Tools recognise `eval(…)`, `require(…)`, `exports.x = …` and macros by their spelling.
    fn starts_at_global(&self, expression: &Expr) -> bool {
        match unwrap(expression) {
            Expr::Member(member) => self.starts_at_global(&member.obj),
            Expr::Ident(name) => self.worklist.names.is_global(name),
            _ => false,
        }
    }

    /// The operands that always run, for as long as a plain constant keeps their meaning.
    fn liftable_operands<'a>(&self, node: &'a mut Expr) -> Vec<Operand<'a>> {
        let count = match node {
            Expr::Call(CallExpr { callee: Callee::Expr(callee), .. })
            | Expr::New(NewExpr { callee, .. }) => {
                // A saved method would lose its `this`.
                let inner = unwrap(callee);
                let can_save =
                    inner.is_call() || (inner.is_ident() && !self.starts_at_global(inner));
                if can_save { usize::MAX } else { 1 }
            }
            Expr::Assign(AssignExpr { left, .. }) => {
                let is_plain = match assigned_member(left) {
                    Some(target) => !self.starts_at_global(&target.obj),
                    None => {
                        left.as_simple().is_none_or(|target| assigned_variable(target).is_some())
                    }
                };
                if is_plain { usize::MAX } else { 0 }
            }
            Expr::Tpl(_) => return operands_of(node).into_iter().take(1).collect(),
            // Tools know tags and `import()` by their spelling. The others can do without a `switch`.
            Expr::TaggedTpl(_)
            | Expr::Call(_)
            | Expr::OptChain(_)
            | Expr::Seq(_)
            | Expr::Update(_)
            | Expr::Unary(UnaryExpr { op: op!("delete"), .. }) => 0,
            _ => usize::MAX,
        };
        let is_plain = |operand: &Operand| matches!(operand.usage, Use::Value | Use::Reference);
        operands_of(node).into_iter().take(count).take_while(is_plain).collect()
    }
}
