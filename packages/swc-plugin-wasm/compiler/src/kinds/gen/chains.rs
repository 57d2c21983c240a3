//! Finds the `?.` that decides whether a `yield*` in an optional chain runs, and takes it away.
//!
//! ```text
//! a?.b?.c(yield* x).d?.e   →   (a?.b).c(yield* x).d?.e      for the caller to test `a?.b` first
//! ```

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::read_body::holds_yield;
use crate::syntax::kinds::KINDS;
use crate::tree::nodes::text;
use crate::tree::operands::operands_of;
use crate::tree::syntax::{unwrap, unwrap_mut};

fn link_before(link: &OptChainExpr) -> Option<&OptChainExpr> {
    let object = link.base.as_member().map(|member| &member.obj);
    unwrap(object.or_else(|| Some(&link.base.as_call()?.callee))?).as_opt_chain()
}

fn holds_own_yield(link: &OptChainExpr) -> bool {
    link.base.as_member().is_some_and(|member| holds_yield(&member.prop))
        || link.base.as_call().is_some_and(|call| holds_yield(&call.args))
}

/// `a?.b.c?.()` cannot be split at its call, which needs the receiver `a?.b`.
fn can_split_at(link: &OptChainExpr) -> bool {
    let follows_member = link_before(link).is_some_and(|before| before.base.is_member());
    link.optional && !(link.base.is_call() && follows_member)
}

fn make_plain(link: &mut Expr) {
    let Expr::OptChain(OptChainExpr { span, base, .. }) = link else { return };
    *link = match &mut **base {
        OptChainBase::Member(member) => {
            // `a?.match({…})` was left to the runtime, and a second pass must leave it too.
            if let MemberProp::Ident(IdentName { span, sym }) = &member.prop
                && KINDS.iter().any(|kind| kind.method == Some(sym))
            {
                let expr = text(*span, sym.clone().into()).into();
                member.prop = MemberProp::Computed(ComputedPropName { span: *span, expr });
            }
            MemberExpr { span: *span, ..member.take() }.into()
        }
        other => {
            let Some(call) = other.as_mut_call() else { return };
            CallExpr { span: *span, ..call.take().into() }.into()
        }
    };
}

/// Gives the member or the call that came right after the `?.`. Nothing if every `yield*` is in the
/// chain's head, which always runs.
pub fn split_chain(chain: &mut Expr) -> Option<&mut Expr> {
    let links: Vec<_> =
        std::iter::successors(chain.as_opt_chain(), |link| link_before(link)).collect();
    let yielding = links.iter().position(|link| holds_own_yield(link))?;
    let at = (yielding..links.len()).find(|&index| can_split_at(links[index]))?;
    let first_plain =
        links[..at].iter().rposition(|link| link.optional).map_or(0, |index| index + 1);

    let mut link = chain;
    for index in 0..=at {
        if index > 0 {
            link = unwrap_mut(operands_of(link).into_iter().next()?.into_expression());
        }
        if index >= first_plain {
            make_plain(link);
        }
    }
    Some(link)
}
