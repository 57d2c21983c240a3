//! What an expression evaluates first, and in which order. To lift one operand out into statements,
//! those before it must be saved.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::syntax::{assigned_member, unwrap, unwrap_mut};

/// What is done with an operand before the next one is evaluated. Only a `Value` just waits.
#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Value,
    /// A callee, a tag, or what `delete` is given: `a.b` there is more than its value.
    Reference,
    /// Spread into a list.
    Items,
    /// Spread into an object.
    Entries,
    /// Turned into a string by a template.
    Text,
    /// Turned into a property key.
    Key,
    /// A value that depends on its key: see `depends_on_key`.
    Keyed,
}

enum Slot<'a> {
    Expr(&'a mut Expr),
    /// `{ name }`, which has no expression to replace until it is written out.
    Shorthand(&'a mut Prop),
}

pub struct Operand<'a> {
    slot: Slot<'a>,
    pub usage: Use,
}

impl<'a> Operand<'a> {
    pub fn new(expression: &'a mut Expr, usage: Use) -> Self {
        Self { slot: Slot::Expr(expression), usage }
    }

    /// Nothing for a shorthand property, from which there is nothing to lift.
    pub fn written(&mut self) -> Option<&mut Expr> {
        match &mut self.slot {
            Slot::Expr(expression) => Some(expression),
            Slot::Shorthand(_) => None,
        }
    }

    /// Writes a shorthand property out in full.
    pub fn into_expression(self) -> &'a mut Expr {
        match self.slot {
            Slot::Expr(expression) => expression,
            Slot::Shorthand(property) => key_and_value(property).1,
        }
    }
}

/// For a property that is no method. A shorthand is written out in full.
pub fn key_and_value(property: &mut Prop) -> (&mut PropName, &mut Expr) {
    if let Prop::Shorthand(name) = property {
        let key = PropName::Ident(IdentName::new(name.sym.clone(), DUMMY_SP));
        *property = Prop::KeyValue(KeyValueProp { key, value: name.clone().into() });
    }
    let KeyValueProp { key, value } = property.as_mut_key_value().expect("it is no method");
    (key, value)
}

/// Those of an object literal that has no spread.
pub fn properties_of(object: &mut Expr) -> impl Iterator<Item = &mut Prop> {
    let entries = unwrap_mut(object).as_mut_object().into_iter().flat_map(|all| &mut all.props);
    entries.filter_map(|entry| entry.as_mut_prop().map(Box::as_mut))
}

fn value(expression: &mut Expr) -> Operand<'_> {
    Operand::new(expression, Use::Value)
}

fn each(expressions: &mut [Box<Expr>], usage: Use) -> impl Iterator<Item = Operand<'_>> {
    expressions.iter_mut().map(move |expression| Operand::new(expression, usage))
}

fn listed(item: &mut ExprOrSpread) -> Operand<'_> {
    Operand::new(&mut item.expr, if item.spread.is_some() { Use::Items } else { Use::Value })
}

pub fn member_operands(member: &mut MemberExpr) -> Vec<Operand<'_>> {
    let key = member.prop.as_mut_computed().map(|key| value(&mut key.expr));
    [value(&mut member.obj)].into_iter().chain(key).collect()
}

/// `{ __proto__ }` is data, but `{ __proto__: _saved }` sets the prototype. And in
/// `{ Row: class {} }` the class takes its name from the key.
pub fn depends_on_key(property: &Prop) -> bool {
    match property {
        Prop::Shorthand(name) => name.sym == "__proto__",
        Prop::KeyValue(KeyValueProp { key, value }) => {
            let sets_prototype = key.as_ident().is_some_and(|name| name.sym == "__proto__")
                || key.as_str().is_some_and(|text| text.value == "__proto__");
            !sets_prototype && unwrap(value).is_class()
        }
        _ => false,
    }
}

fn property_operands(property: &mut PropOrSpread) -> Vec<Operand<'_>> {
    if let PropOrSpread::Spread(spread) = property {
        return vec![Operand::new(&mut spread.expr, Use::Entries)];
    }
    let Some(property) = property.as_mut_prop().map(Box::as_mut) else { return Vec::new() };
    let usage = if depends_on_key(property) { Use::Keyed } else { Use::Value };
    let (key, value) = match property {
        Prop::Shorthand(_) => return vec![Operand { slot: Slot::Shorthand(property), usage }],
        Prop::KeyValue(KeyValueProp { key, value }) => (key, Some(Operand::new(value, usage))),
        Prop::Method(MethodProp { key, .. })
        | Prop::Getter(GetterProp { key, .. })
        | Prop::Setter(SetterProp { key, .. }) => (key, None),
        _ => return Vec::new(),
    };
    let key = key.as_mut_computed().map(|key| Operand::new(&mut key.expr, Use::Key));
    key.into_iter().chain(value).collect()
}

/// The operands that always run. What `a += b` reads between its two sides is not among them.
pub fn operands_of(node: &mut Expr) -> Vec<Operand<'_>> {
    let reference = |expression| Operand::new(expression, Use::Reference);
    match node {
        Expr::Call(CallExpr { callee, args, .. }) => {
            let callee = callee.as_mut_expr().map(|callee| reference(callee));
            callee.into_iter().chain(args.iter_mut().map(listed)).collect()
        }
        Expr::New(NewExpr { callee, args, .. }) => {
            [value(callee)].into_iter().chain(args.iter_mut().flatten().map(listed)).collect()
        }
        Expr::TaggedTpl(TaggedTpl { tag, tpl, .. }) => {
            [reference(tag)].into_iter().chain(each(&mut tpl.exprs, Use::Value)).collect()
        }
        Expr::Member(member) => member_operands(member),
        Expr::OptChain(link) => match &mut *link.base {
            OptChainBase::Member(member) => vec![value(&mut member.obj)],
            base => {
                base.as_mut_call().map(|call| reference(&mut call.callee)).into_iter().collect()
            }
        },
        Expr::Assign(AssignExpr { op, left, right, .. }) => {
            let mut operands = assigned_member(left).map(member_operands).unwrap_or_default();
            operands.extend((!op.may_short_circuit()).then(|| value(right)));
            operands
        }
        Expr::Bin(BinExpr { op, left, right, .. }) => [value(left)]
            .into_iter()
            .chain((!op.may_short_circuit()).then(|| value(right)))
            .collect(),
        Expr::Unary(UnaryExpr { op: op!("delete"), arg, .. }) => vec![reference(arg)],
        Expr::Cond(CondExpr { test: first, .. })
        | Expr::Unary(UnaryExpr { arg: first, .. })
        | Expr::Update(UpdateExpr { arg: first, .. })
        | Expr::Await(AwaitExpr { arg: first, .. })
        | Expr::Yield(YieldExpr { arg: Some(first), .. }) => vec![value(first)],
        Expr::Seq(sequence) => each(&mut sequence.exprs, Use::Value).collect(),
        Expr::Tpl(template) => each(&mut template.exprs, Use::Text).collect(),
        Expr::Array(array) => array.elems.iter_mut().flatten().map(listed).collect(),
        Expr::Object(object) => object.props.iter_mut().flat_map(property_operands).collect(),
        _ => Vec::new(),
    }
}

/// Whether evaluating it later changes nothing.
pub fn is_inert(expression: &Expr) -> bool {
    matches!(unwrap(expression), Expr::Lit(_) | Expr::Fn(_) | Expr::Arrow(_) | Expr::PrivateName(_))
}

/// The expression that a statement evaluates first, and once.
pub fn first_evaluated(statement: &mut Stmt) -> Option<&mut Expr> {
    match statement {
        Stmt::Expr(ExprStmt { expr: first, .. })
        | Stmt::Return(ReturnStmt { arg: Some(first), .. })
        | Stmt::Throw(ThrowStmt { arg: first, .. })
        | Stmt::If(IfStmt { test: first, .. })
        | Stmt::Switch(SwitchStmt { discriminant: first, .. }) => Some(first),
        _ => None,
    }
}
