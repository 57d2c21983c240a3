//! Lifts a site out of an expression, so that it can become a `switch`. Whatever ran before the
//! site is saved in a constant first, so the order of evaluation stays.
//!
//! ```text
//! show(title(), match(…));   →   const _show = show; const _value = title();
//!                                let _result; _result = match(…);
//!                                _show(_value, _result);
//! ```

use std::collections::HashSet;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use crate::decide::Decisions;
use crate::place::plan::wants_statement;
use crate::tree::names::Names;
use crate::tree::nodes::{assign, binary, declare_const, declare_let, expression_statement};
use crate::tree::syntax::{unwrap, unwrap_mut};

enum Operand<'a> {
    Expr(&'a mut Expr),
    /// `{ name }`, which has no expression to replace until it is written out.
    Shorthand(&'a mut Prop),
}

fn each<'a>(expressions: impl IntoIterator<Item = &'a mut Box<Expr>>) -> Vec<Operand<'a>> {
    expressions.into_iter().map(|expression| Operand::Expr(expression)).collect()
}

fn until_spread<'a>(
    list: impl IntoIterator<Item = &'a mut ExprOrSpread>,
) -> impl Iterator<Item = &'a mut Box<Expr>> {
    list.into_iter().map_while(|item| item.spread.is_none().then_some(&mut item.expr))
}

fn member_operands(member: &mut MemberExpr) -> impl Iterator<Item = &mut Box<Expr>> {
    [&mut member.obj].into_iter().chain(member.prop.as_mut_computed().map(|key| &mut key.expr))
}

fn property_values(object: &mut ObjectLit) -> Vec<Operand<'_>> {
    let mut values = Vec::new();
    for property in object.props.iter_mut().map_while(PropOrSpread::as_mut_prop) {
        // `{ __proto__ }` is data, but `{ __proto__: _saved }` sets the prototype. And in
        // `{ Row: class {} }` the class takes its name from the key.
        let is_plain = |key: &PropName| {
            !key.is_computed() && key.as_ident().is_none_or(|name| name.sym != "__proto__")
        };
        if property.as_shorthand().is_some_and(|name| name.sym != "__proto__") {
            values.push(Operand::Shorthand(property));
            continue;
        }
        match &mut **property {
            Prop::KeyValue(KeyValueProp { key, value }) => {
                if !is_plain(key) || unwrap(value).is_class() {
                    break;
                }
                values.push(Operand::Expr(value));
            }
            Prop::Method(MethodProp { key, .. })
            | Prop::Getter(GetterProp { key, .. })
            | Prop::Setter(SetterProp { key, .. })
                if is_plain(key) => {}
            _ => break,
        }
    }
    values
}

pub struct Hoister<'a> {
    pub decisions: &'a Decisions,
    pub names: &'a mut Names,
    /// Variables made here. No arm can see them, so arms may always assign to them.
    pub results: &'a mut HashSet<Id>,
}

impl Hoister<'_> {
    /// The statements that must run first, or nothing if `root` holds no site worth lifting.
    pub fn hoist(&mut self, root: &mut Expr, hint: &str) -> Option<Vec<Stmt>> {
        let whole: *const Expr = match unwrap(root) {
            Expr::Assign(AssignExpr { op: op!("="), right, .. }) => unwrap(right),
            other => other,
        };
        self.lift(root, whole, hint)
    }

    /// `whole` is the statement's whole value, which is worth a `switch` whatever its arms.
    fn lift(&mut self, slot: &mut Expr, whole: *const Expr, hint: &str) -> Option<Vec<Stmt>> {
        let node = unwrap_mut(slot);
        let site = self.decisions.site(node);
        if site.is_some_and(|(site, _)| site.stands_apart) {
            return None;
        }
        if site.is_some_and(|(site, call)| std::ptr::eq(node, whole) || wants_statement(site, call))
        {
            let result = self.names.fresh(hint);
            self.results.insert(result.to_id());
            let call = std::mem::replace(node, result.clone().into());
            let assignment = expression_statement(call.span(), assign(&result, call));
            return Some(vec![declare_let(vec![result]), assignment]);
        }

        let mut operands = match (site.map(|(site, _)| site), node) {
            (Some(site), Expr::Call(call)) => vec![Operand::Expr(site.subject(call))],
            (_, Expr::Assign(compound)) if compound.op != op!("=") => {
                return self.lift_from_compound(compound, whole);
            }
            (_, node) => self.operands_of(node),
        };
        while let Some(last) = operands.pop() {
            if let Operand::Expr(last) = last
                && let Some(lifted) = self.lift(last, whole, "result")
            {
                let saved = operands.into_iter().filter_map(|operand| self.save(operand));
                return Some(saved.chain(lifted).collect());
            }
        }
        None
    }

    /// `sum += site` reads `sum` first, so it becomes `sum = _sum + _result`.
    fn lift_from_compound(
        &mut self,
        node: &mut AssignExpr,
        whole: *const Expr,
    ) -> Option<Vec<Stmt>> {
        let operator = node.op.to_update().filter(|_| !node.op.may_short_circuit())?;
        let mut before: Expr = node.left.as_ident()?.id.clone().into();
        let lifted = self.lift(&mut node.right, whole, "result")?;
        let saved = self.save(Operand::Expr(&mut before));
        *node.right = binary(before, operator, *node.right.take());
        node.op = op!("=");
        Some(saved.into_iter().chain(lifted).collect())
    }

    fn save(&mut self, operand: Operand) -> Option<Stmt> {
        let value = match operand {
            Operand::Expr(value) => value,
            Operand::Shorthand(property) => {
                let name = property.as_shorthand()?.clone();
                let key = PropName::Ident(IdentName::new(name.sym.clone(), DUMMY_SP));
                *property = Prop::KeyValue(KeyValueProp { key, value: name.into() });
                &mut property.as_mut_key_value()?.value
            }
        };
        // Evaluating these later changes nothing.
        if matches!(unwrap(value), Expr::Lit(_) | Expr::Fn(_) | Expr::Arrow(_)) {
            return None;
        }
        let name = self.names.fresh_for(value);
        Some(declare_const(&name, std::mem::replace(value, name.clone().into())))
    }

    /// Tools recognise `eval(…)`, `require(…)`, `exports.x = …` and macros by their spelling.
    fn starts_at_global(&self, expression: &Expr) -> bool {
        match unwrap(expression) {
            Expr::Member(member) => self.starts_at_global(&member.obj),
            Expr::Ident(name) => self.names.is_global(name),
            _ => false,
        }
    }

    fn call_operands<'a>(
        &self,
        callee: &'a mut Box<Expr>,
        arguments: &'a mut [ExprOrSpread],
    ) -> Vec<Operand<'a>> {
        // A saved method would lose its `this`.
        let inner = unwrap(callee);
        let can_save = inner.is_call() || (inner.is_ident() && !self.starts_at_global(inner));
        each([callee].into_iter().chain(until_spread(arguments).take_while(|_| can_save)))
    }

    /// The operands that always run, in order, for as long as saving them keeps their meaning.
    fn operands_of<'a>(&self, node: &'a mut Expr) -> Vec<Operand<'a>> {
        match node {
            Expr::Call(CallExpr { callee: Callee::Expr(callee), args, .. }) => {
                self.call_operands(callee, args)
            }
            Expr::New(NewExpr { callee, args, .. }) => {
                self.call_operands(callee, args.as_deref_mut().unwrap_or_default())
            }
            Expr::Member(member) => each(member_operands(member)),
            Expr::Assign(AssignExpr { left, right, .. }) => match left {
                AssignTarget::Pat(_) | AssignTarget::Simple(SimpleAssignTarget::Ident(_)) => {
                    each([right])
                }
                AssignTarget::Simple(SimpleAssignTarget::Member(target)) => {
                    if self.starts_at_global(&target.obj) {
                        return Vec::new();
                    }
                    each(member_operands(target).chain([right]))
                }
                _ => Vec::new(),
            },
            Expr::Bin(BinExpr { op, left, right, .. }) => match op {
                _ if left.is_private_name() => Vec::new(),
                op!("&&") | op!("||") | op!("??") => each([left]),
                _ => each([left, right]),
            },
            Expr::Unary(UnaryExpr { op: op!("delete"), .. }) => Vec::new(),
            Expr::Cond(CondExpr { test: first, .. })
            | Expr::Unary(UnaryExpr { arg: first, .. })
            | Expr::Await(AwaitExpr { arg: first, .. })
            | Expr::Yield(YieldExpr { arg: Some(first), .. }) => each([first]),
            // A template turns each value into a string before it evaluates the next.
            Expr::Tpl(template) => each(template.exprs.first_mut()),
            Expr::Array(array) => each(until_spread(array.elems.iter_mut().flatten())),
            Expr::Object(object) => property_values(object),
            _ => Vec::new(),
        }
    }
}
