//! Spells a call so that it stays a call.

use rustc_hash::FxHashMap;
use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::model::plan::Verdict;
use crate::syntax::kinds::SiteKind;
use crate::syntax::reasons::Reason;
use crate::tree::call_ids::{CallId, for_each_call};
use crate::tree::nodes::sequence;
use crate::tree::syntax::method_of;

pub fn sealed_key() -> MemberProp {
    MemberProp::Computed(ComputedPropName { span: DUMMY_SP, expr: "match".into() })
}

/// `x["match"](…)` and `(0, match)(…)` do what the call did, and no later pass compiles them.
fn seal(kind: SiteKind, site: &mut CallExpr) {
    if let Some(method) = method_of(site).filter(|_| kind == SiteKind::Method) {
        method.prop = sealed_key();
    } else if let Callee::Expr(callee) = &mut site.callee {
        **callee = sequence(vec![0.0.into(), *callee.take()]);
    }
}

/// A second pass would find such sites shallow, and compile them.
pub fn seal_too_deep(program: &mut Program, verdicts: &[Verdict]) {
    let kinds: FxHashMap<_, _> = (verdicts.iter())
        .filter(|verdict| matches!(verdict.plan, Err(Reason::NestedGuards | Reason::TooDeep)))
        .filter_map(|verdict| Some((verdict.call?, verdict.kind)))
        .collect();
    if kinds.is_empty() {
        return;
    }
    for_each_call(program, &mut |call| {
        if let Some(kind) = CallId::of(call).and_then(|id| kinds.get(&id)) {
            seal(*kind, call);
        }
    });
}
