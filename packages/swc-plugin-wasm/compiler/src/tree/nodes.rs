//! Shorthands for the nodes that the emitters write.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;

use crate::tree::syntax::is_anonymous_definition;

pub fn text(span: Span, value: Wtf8Atom) -> Expr {
    Str { span, value, raw: None }.into()
}

pub fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    CondExpr { span: DUMMY_SP, test: test.into(), cons: yes.into(), alt: no.into() }.into()
}

pub fn member(object: Expr, name: &str) -> Expr {
    let prop = MemberProp::Ident(name.into());
    MemberExpr { span: DUMMY_SP, obj: object.into(), prop }.into()
}

pub fn call(span: Span, callee: Expr, args: Vec<ExprOrSpread>) -> Expr {
    CallExpr { span, callee: Callee::Expr(callee.into()), args, ..Default::default() }.into()
}

/// `fn.call(void 0, …)`. SWC's minifier would inline a direct call, sharing its variables and labels
/// and moving its `yield`, and React Compiler would judge the function's body as part of its caller's.
pub fn indirect_call(span: Span, function: Expr, mut args: Vec<ExprOrSpread>) -> Expr {
    args.insert(0, nothing().into());
    call(span, member(function, "call"), args)
}

pub fn binary(left: Expr, op: BinaryOp, right: Expr) -> Expr {
    BinExpr { span: DUMMY_SP, op, left: left.into(), right: right.into() }.into()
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

pub fn block(stmts: Vec<Stmt>) -> Stmt {
    BlockStmt { stmts, ..Default::default() }.into()
}

pub fn one_statement(statements: Vec<Stmt>) -> Stmt {
    match <[Stmt; 1]>::try_from(statements) {
        Ok([statement]) => statement,
        Err(statements) => block(statements),
    }
}
