//! Carries comments over from the nodes that compiling removes. SWC files a comment under the
//! position of a token, so one that sits at a removed token would never be printed.

use swc_core::common::comments::Comments;
use swc_core::common::{BytePos, Span, Spanned};
use swc_core::ecma::ast::*;

use crate::place::plan::Plan;
use crate::tree::syntax::unwrap;

fn move_before(comments: &dyn Comments, trailing: &[BytePos], leading: &[BytePos], to: BytePos) {
    let behind = trailing.iter().filter_map(|&from| comments.take_trailing(from));
    let ahead = leading.iter().filter_map(|&from| comments.take_leading(from));
    let moved: Vec<_> = behind.chain(ahead).flatten().collect();
    if !moved.is_empty() {
        comments.add_leading_comments(to, moved);
    }
}

/// Gathers the comments at the braces and commas around each arm in front of that arm.
pub fn keep_arm_comments(comments: Option<&dyn Comments>, plan: &Plan, call: &CallExpr) {
    let (Some(comments), Some(last)) = (comments, call.args.last()) else { return };
    let (Expr::Object(object), one) = (unwrap(&last.expr), BytePos(1)) else { return };
    let Span { lo: open, hi: close } = object.span;
    for (index, (arm, property)) in plan.arms.iter().zip(&object.props).enumerate() {
        let Span { lo, hi } = arm.span;
        if arm.span.is_dummy() || object.span.is_dummy() {
            return;
        }
        let value = property.as_prop().and_then(|property| property.as_key_value());
        let (mut trailing, mut leading) = (vec![hi, hi + one], Vec::new());
        if let Some(KeyValueProp { key, value }) = value {
            trailing.push(key.span_hi() + one);
            leading.push(value.span_lo());
        }
        if index == 0 {
            trailing.push(open + one);
        }
        if index + 1 == plan.arms.len() {
            leading.push(close - one);
        }
        move_before(comments, &trailing, &leading, lo);
    }
}

/// Gives a new statement the place of the one it replaces, and with it that one's comments.
pub fn take_place(statement: &mut Stmt, place: Span) {
    match statement {
        Stmt::Block(block) => {
            block.stmts.iter_mut().take(1).for_each(|first| take_place(first, place))
        }
        Stmt::Decl(Decl::Var(declaration)) => declaration.span = place,
        Stmt::Switch(SwitchStmt { span, .. })
        | Stmt::If(IfStmt { span, .. })
        | Stmt::Labeled(LabeledStmt { span, .. })
        | Stmt::Expr(ExprStmt { span, .. })
        | Stmt::Break(BreakStmt { span, .. }) => *span = place,
        _ => {}
    }
}
