//! Shorthands for the nodes that the emitters write.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;

use super::syntax::is_anonymous_definition;
use crate::syntax::pattern::model::Literal;

pub fn text(span: Span, value: Wtf8Atom) -> Expr {
    Str { span, value, raw: None }.into()
}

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

pub fn number(value: usize) -> Expr {
    (value as f64).into()
}

pub fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    CondExpr { span: DUMMY_SP, test: test.into(), cons: yes.into(), alt: no.into() }.into()
}

pub fn member(object: Expr, name: &str) -> Expr {
    let prop = MemberProp::Ident(name.into());
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop }.into()
}

pub fn element(list: Expr, index: Expr) -> Expr {
    let key = ComputedPropName { span: DUMMY_SP, expr: index.into() };
    MemberExpr { span: DUMMY_SP, obj: list.into(), prop: key.into() }.into()
}

/// `object.key`, or `object["a key"]` where that is no name.
pub fn field(object: Expr, key: &Wtf8Atom) -> Expr {
    let is_in_name = |one: char| one.is_ascii_alphanumeric() || matches!(one, '_' | '$');
    let is_name = |key: &&str| {
        key.starts_with(|first: char| !first.is_ascii_digit()) && key.chars().all(is_in_name)
    };
    match key.as_str().filter(is_name) {
        Some(name) => member(object, name),
        None => element(object, text(DUMMY_SP, key.clone())),
    }
}

/// `object?.key`.
pub fn optional_field(object: Expr, key: &Wtf8Atom) -> Expr {
    let base = OptChainBase::Member(field(object, key).expect_member()).into();
    OptChainExpr { span: DUMMY_SP, optional: true, base }.into()
}

pub fn call(span: Span, callee: Expr, args: Vec<ExprOrSpread>) -> Expr {
    CallExpr { span, callee: Callee::Expr(callee.into()), args, ..Default::default() }.into()
}

/// `fn.call(void 0, …)`, which other tools do not merge into its caller as they would `fn(…)`.
pub fn indirect_call(span: Span, function: Expr, mut args: Vec<ExprOrSpread>) -> Expr {
    args.insert(0, nothing().into());
    call(span, member(function, "call"), args)
}

pub fn binary(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    BinExpr { span: DUMMY_SP, op, left: left.into(), right: right.into() }.into()
}

pub fn is_same(left: Expr, right: Expr) -> Expr {
    binary(left, op!("==="), right)
}

fn joined(tests: impl IntoIterator<Item = Expr>, op: BinaryOp) -> Expr {
    tests.into_iter().reduce(|left, right| binary(left, op, right)).expect("there is a test")
}

pub fn all_of(tests: impl IntoIterator<Item = Expr>) -> Expr {
    joined(tests, op!("&&"))
}

pub fn any_of(tests: impl IntoIterator<Item = Expr>) -> Expr {
    joined(tests, op!("||"))
}

/// `typeof value === "name"`.
pub fn has_type(value: Expr, name: &str) -> Expr {
    let found = UnaryExpr { span: DUMMY_SP, op: op!("typeof"), arg: value.into() };
    is_same(found.into(), text(DUMMY_SP, name.into()))
}

pub fn not(value: Expr) -> Expr {
    UnaryExpr { span: DUMMY_SP, op: op!("!"), arg: value.into() }.into()
}

pub fn awaited(value: Expr) -> Expr {
    AwaitExpr { span: DUMMY_SP, arg: value.into() }.into()
}

pub fn sequence(expressions: Vec<Expr>) -> Expr {
    SeqExpr { span: DUMMY_SP, exprs: expressions.into_iter().map(Box::new).collect() }.into()
}

/// A sequence, unless there is only one step.
pub fn in_turn(steps: Vec<Expr>) -> Expr {
    <[Expr; 1]>::try_from(steps).map_or_else(sequence, |[only]| only)
}

/// `void 0`, because `undefined` can be shadowed.
pub fn nothing() -> Expr {
    *Expr::undefined(DUMMY_SP)
}

/// Keeps an anonymous function from taking the name of the variable it is stored in.
pub fn unnamed(value: Expr) -> Expr {
    if is_anonymous_definition(&value) { sequence(vec![0.0.into(), value]) } else { value }
}

pub fn assign_to(left: AssignTarget, value: Expr) -> Expr {
    AssignExpr { span: DUMMY_SP, op: op!("="), left, right: value.into() }.into()
}

pub fn assign(name: &Ident, value: Expr) -> Expr {
    assign_to(name.clone().into(), unnamed(value))
}

pub fn expression_statement(span: Span, expression: Expr) -> Stmt {
    ExprStmt { span, expr: expression.into() }.into()
}

pub fn declarator(name: Pat, init: Option<Expr>) -> VarDeclarator {
    VarDeclarator { span: DUMMY_SP, name, init: init.map(Box::new), definite: false }
}

pub fn declare(kind: VarDeclKind, pattern: Pat, value: Expr) -> Stmt {
    let span = pattern.span();
    VarDecl { span, kind, decls: vec![declarator(pattern, Some(value))], ..Default::default() }
        .into()
}

pub fn declare_const(name: &Ident, value: Expr) -> Stmt {
    declare(VarDeclKind::Const, name.clone().into(), unnamed(value))
}

pub fn declare_let_with(name: &Ident, value: Expr) -> Stmt {
    declare(VarDeclKind::Let, name.clone().into(), unnamed(value))
}

pub fn declare_let(names: Vec<Ident>) -> Stmt {
    let decls = names.into_iter().map(|name| declarator(name.into(), None)).collect();
    VarDecl { kind: VarDeclKind::Let, decls, ..Default::default() }.into()
}

pub fn if_statement(test: Expr, yes: Stmt, no: Option<Stmt>) -> Stmt {
    IfStmt { span: DUMMY_SP, test: test.into(), cons: yes.into(), alt: no.map(Box::new) }.into()
}

pub fn switch(span: Span, discriminant: Expr, cases: Vec<SwitchCase>) -> Stmt {
    SwitchStmt { span, discriminant: discriminant.into(), cases, ..Default::default() }.into()
}

pub fn case(test: Option<Expr>, cons: Vec<Stmt>) -> SwitchCase {
    SwitchCase { span: DUMMY_SP, test: test.map(Box::new), cons }
}

pub fn block(stmts: Vec<Stmt>) -> Stmt {
    BlockStmt { stmts, ..Default::default() }.into()
}

pub fn one_statement(statements: Vec<Stmt>) -> Stmt {
    match <[Stmt; 1]>::try_from(statements) {
        Ok([statement]) => statement,
        Err(statements) => block(statements),
    }
}
