//! When an expression needs parentheses.

use swc_core::ecma::ast::*;

use super::node::Node;

/// Higher binds tighter. Binary operators lie between `CONDITIONAL` and `UNARY`.
pub type Precedence = u8;

pub const SEQUENCE: Precedence = 0;
pub const ASSIGNMENT: Precedence = 1;
pub const CONDITIONAL: Precedence = 2;
pub const UNARY: Precedence = 20;
pub const OPTIONAL_CHAIN: Precedence = 21;
pub const CALL: Precedence = 22;
pub const MEMBER: Precedence = 23;
pub const PRIMARY: Precedence = 24;

pub fn of_operator(operator: BinaryOp) -> Precedence {
    CONDITIONAL + 1 + operator.precedence()
}

pub fn of(node: Node) -> Precedence {
    let Node::Expression(expression) = node else { return PRIMARY };
    match expression {
        Expr::Seq(_) => SEQUENCE,
        Expr::Assign(_) | Expr::Arrow(_) | Expr::Yield(_) => ASSIGNMENT,
        // A cast binds like `<`, but its type would swallow a `|` or `&` that came after it.
        Expr::Cond(_) | Expr::TsAs(_) | Expr::TsSatisfies(_) | Expr::TsConstAssertion(_) => {
            CONDITIONAL
        }
        Expr::Bin(binary) => of_operator(binary.op),
        Expr::Unary(_) | Expr::Update(_) | Expr::Await(_) | Expr::TsTypeAssertion(_) => UNARY,
        // `1.x`, `new A.x` and `f<T>.x` do not read a member of what they start with.
        Expr::Lit(Lit::Num(_)) | Expr::New(NewExpr { args: None, .. }) => UNARY,
        Expr::TsInstantiation(_) => UNARY,
        Expr::Fn(_) | Expr::Class(_) | Expr::JSXElement(_) | Expr::JSXFragment(_) => UNARY,
        Expr::OptChain(_) => OPTIONAL_CHAIN,
        Expr::TsNonNull(inner) => of((&*inner.expr).into()).clamp(OPTIONAL_CHAIN, CALL),
        Expr::Call(_) | Expr::TaggedTpl(_) => CALL,
        Expr::Member(_) | Expr::SuperProp(_) | Expr::New(_) => MEMBER,
        _ => PRIMARY,
    }
}

/// A place where some first tokens would be taken for the start of something else.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Opening {
    #[default]
    Nothing,
    Statement,
    ArrowBody,
    DefaultExport,
}

fn first_operand(expression: &Expr) -> Option<&Expr> {
    match expression {
        Expr::Bin(BinExpr { left: first, .. })
        | Expr::Cond(CondExpr { test: first, .. })
        | Expr::Member(MemberExpr { obj: first, .. })
        | Expr::Call(CallExpr { callee: Callee::Expr(first), .. })
        | Expr::TaggedTpl(TaggedTpl { tag: first, .. })
        | Expr::Update(UpdateExpr { prefix: false, arg: first, .. })
        | Expr::TsAs(TsAsExpr { expr: first, .. })
        | Expr::TsSatisfies(TsSatisfiesExpr { expr: first, .. })
        | Expr::TsConstAssertion(TsConstAssertion { expr: first, .. })
        | Expr::TsNonNull(TsNonNullExpr { expr: first, .. })
        | Expr::TsInstantiation(TsInstantiation { expr: first, .. }) => Some(first),
        Expr::Seq(sequence) => sequence.exprs.first().map(|first| &**first),
        Expr::Assign(assignment) => Some(&assignment.left.as_simple()?.as_member()?.obj),
        Expr::OptChain(chain) => match chain.base.as_member() {
            Some(member) => Some(&member.obj),
            None => Some(&chain.base.as_call()?.callee),
        },
        _ => None,
    }
}

pub fn is_misread(node: Node, opening: Opening) -> bool {
    let Node::Expression(mut first) = node else { return false };
    if opening == Opening::Nothing {
        return false;
    }
    while let Some(operand) = first_operand(first) {
        first = operand;
    }
    match first {
        Expr::Object(_)
        | Expr::Assign(AssignExpr {
            left: AssignTarget::Pat(AssignTargetPat::Object(_)), ..
        }) => opening != Opening::DefaultExport,
        Expr::Fn(_) | Expr::Class(_) => opening != Opening::ArrowBody,
        _ => false,
    }
}
