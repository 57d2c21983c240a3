//! The expressions that read a subject's positions, and the variables that they need.
//! docs/formats.md lists what they may read from the runtime.

use std::collections::HashMap;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::parse::{Literal, Test};
use super::tree::{Position, Switch};
use crate::emit::variants::ACCESSOR_COUNT;
use crate::tree::names::Names;
use crate::tree::nodes::{assign, call, member, nothing, text};
use crate::tree::syntax::{unwrap, unwrap_mut};

pub fn literal(key: &Literal, span: Span) -> Expr {
    match *key {
        Literal::Undefined => nothing(),
        Literal::Null => Null { span }.into(),
        Literal::Text(ref value) => text(span, value.clone()),
        Literal::Bool(value) => Bool { span, value }.into(),
        Literal::Number(bits) => {
            let value = f64::from_bits(bits);
            let size = Expr::from(Number { span, value: value.abs(), raw: None });
            if value < 0.0 {
                UnaryExpr { span, op: op!(unary, "-"), arg: size.into() }.into()
            } else {
                size
            }
        }
    }
}

/// The length of a subject written `[a, b]`, which is then never built.
pub fn written_length(subject: &Expr) -> Option<usize> {
    let elements = &unwrap(subject).as_array()?.elems;
    let is_plain =
        |element: &Option<ExprOrSpread>| element.as_ref().is_some_and(|one| one.spread.is_none());
    elements.iter().all(is_plain).then_some(elements.len())
}

/// The elements of such a subject, or else the subject.
pub fn operands_of(site: &mut CallExpr) -> Vec<&mut Expr> {
    let subject = &mut *site.args[0].expr;
    if written_length(subject).is_none() {
        return vec![subject];
    }
    let elements = unwrap_mut(subject).as_mut_array().into_iter().flat_map(|all| &mut all.elems);
    elements.flatten().map(|element| &mut *element.expr).collect()
}

pub struct Reader {
    /// Set in this order, before the first test.
    pub constants: Vec<(Ident, Expr)>,
    /// Set on the way down the tree.
    pub variables: Vec<Ident>,
    pub subject_length: Option<usize>,
    pub span: Span,
    callee: Expr,
    /// The variables that hold the subject, or its elements.
    operands: Vec<Ident>,
    /// The variables that hold an opened value or an array.
    holders: HashMap<(Position, Test), Ident>,
}

impl Reader {
    /// Takes the callee and the subject out of `site`.
    pub fn new(site: &mut CallExpr, names: &mut Names) -> Self {
        let subject_length = written_length(&site.args[0].expr);
        let values = operands_of(site).into_iter().map(Take::take);
        let constants: Vec<_> = values.map(|value| (names.fresh_for(&value), value)).collect();
        Self {
            operands: constants.iter().map(|(name, _)| name.clone()).collect(),
            constants,
            variables: Vec::new(),
            subject_length,
            span: site.span,
            callee: unwrap_mut(&mut site.callee.take().expect_expr()).take(),
            holders: HashMap::new(),
        }
    }

    pub fn variable(&mut self, hint: &str, names: &mut Names) -> Ident {
        let name = names.fresh(hint);
        self.variables.push(name.clone());
        name
    }

    /// `matchPattern.name(…)`.
    pub fn runtime(&self, name: &str, arguments: Vec<Expr>) -> Expr {
        let arguments = arguments.into_iter().map(Into::into).collect();
        call(DUMMY_SP, member(self.callee.clone(), name), arguments)
    }

    /// Valid once the switches above this position have run.
    pub fn value(&mut self, position: &[(Test, usize)], names: &mut Names) -> Expr {
        if let Some(operand) = self.operand(position) {
            return operand.into();
        }
        let Some((&(test, index), parent)) = position.split_last() else {
            let elems = self.operands.iter().map(|name| Some(Expr::from(name.clone()).into()));
            return ArrayLit { span: DUMMY_SP, elems: elems.collect() }.into();
        };
        let holder = self.holder(parent, test, names).into();
        let list = match test {
            Test::Variant if index < ACCESSOR_COUNT => return member(holder, &format!("${index}")),
            Test::Variant => member(holder, "$args"),
            _ => holder,
        };
        let key = ComputedPropName { span: DUMMY_SP, expr: (index as f64).into() };
        MemberExpr { span: DUMMY_SP, obj: list.into(), prop: key.into() }.into()
    }

    /// What a switch compares with its keys. The first read also fills the position's variable.
    pub fn discriminant(&mut self, switch: &Switch, is_first: bool, names: &mut Names) -> Expr {
        let (position, test) = (&switch.position, switch.test);
        if test == Test::Value {
            return self.value(position, names);
        }
        let holder = self.holder(position, test, names);
        let held = if is_first && self.operand(position).is_none() {
            assign(&holder, self.opened(position, test, names))
        } else {
            holder.into()
        };
        match test {
            Test::Variant => member(held, "_variant"),
            _ => self.runtime("lengthOf", vec![held]),
        }
    }

    fn operand(&self, position: &[(Test, usize)]) -> Option<Ident> {
        match (position, self.subject_length) {
            ([], None) => Some(self.operands[0].clone()),
            ([(_, index)], Some(_)) => Some(self.operands[*index].clone()),
            _ => None,
        }
    }

    fn opened(&mut self, position: &[(Test, usize)], test: Test, names: &mut Names) -> Expr {
        let value = self.value(position, names);
        if test == Test::Variant { self.runtime("open", vec![value]) } else { value }
    }

    /// An operand is opened once, up front, since many cases may switch on it.
    fn holder(&mut self, position: &[(Test, usize)], test: Test, names: &mut Names) -> Ident {
        let key = (position.to_vec(), test);
        if let Some(name) = self.holders.get(&key) {
            return name.clone();
        }
        let name = match (self.operand(position), test) {
            (Some(_), Test::Variant) => {
                let (name, view) = (names.fresh("view"), self.opened(position, test, names));
                self.constants.push((name.clone(), view));
                name
            }
            (Some(operand), _) => operand,
            (None, Test::Variant) => self.variable("view", names),
            (None, _) => self.variable("list", names),
        };
        self.holders.insert(key, name.clone());
        name
    }
}
