//! Carries comments over from the nodes that compiling removes. SWC files a comment under the
//! position of a token, so one that sits at a removed token would never be printed.

use swc_core::common::comments::Comments;
use swc_core::common::{BytePos, DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;

use crate::model::plan::Layout;
use crate::tree::syntax::{span_of, unwrap};

fn move_before(comments: &dyn Comments, trailing: &[BytePos], leading: &[BytePos], to: BytePos) {
    let behind = trailing.iter().filter_map(|&from| comments.take_trailing(from));
    let ahead = leading.iter().filter_map(|&from| comments.take_leading(from));
    let moved: Vec<_> = behind.chain(ahead).flatten().collect();
    if !moved.is_empty() {
        comments.add_leading_comments(to, moved);
    }
}

/// Gathers the comments at the braces and commas around each arm in front of that arm.
pub fn keep_arm_comments(comments: Option<&dyn Comments>, layout: &Layout, call: &CallExpr) {
    let (Some(comments), Some(first)) = (comments, layout.arms.first()) else { return };
    let mut objects = call.args.iter().filter_map(|argument| unwrap(&argument.expr).as_object());
    let Some(object) = objects.find(|object| object.span.contains(first.span)) else { return };
    let (Span { lo: open, hi: close }, one) = (object.span, BytePos(1));
    for (index, property) in object.props.iter().filter_map(PropOrSpread::as_prop).enumerate() {
        let Span { lo, hi } = span_of(property);
        if lo.is_dummy() || object.span.is_dummy() {
            return;
        }
        let value = property.as_key_value();
        let (mut trailing, mut leading) = (vec![hi, hi + one], Vec::new());
        if let Some(KeyValueProp { key, value }) = value {
            trailing.push(key.span_hi() + one);
            leading.push(value.span_lo());
        }
        if index == 0 {
            trailing.push(open + one);
        }
        if index + 1 == object.props.len() {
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

/// A new statement often starts where its value does. SWC would print the value's `/* @__PURE__ */`
/// before the statement, where it means nothing and bundlers warn of it.
pub fn leave_annotation_to_call(comments: Option<&dyn Comments>, statement: &mut Stmt) {
    let span = match statement {
        Stmt::Decl(Decl::Var(declaration)) => &mut declaration.span,
        Stmt::Return(ReturnStmt { span, .. })
        | Stmt::Expr(ExprStmt { span, .. })
        | Stmt::If(IfStmt { span, .. })
        | Stmt::While(WhileStmt { span, .. }) => span,
        _ => return,
    };
    if !span.is_dummy() && comments.is_some_and(|all| has_annotation(all, span.lo)) {
        *span = DUMMY_SP;
    }
}

pub fn has_annotation(comments: &dyn Comments, position: BytePos) -> bool {
    let mut leading = comments.get_leading(position).into_iter().flatten();
    leading.any(|comment| ["@__PURE__", "#__PURE__"].iter().any(|mark| comment.text.contains(mark)))
}
