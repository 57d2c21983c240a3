//! Spells a call so that it stays a call.

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::sites::site::Kind;
use crate::tree::nodes::sequence;
use crate::tree::syntax::method_of;

pub fn sealed_key() -> MemberProp {
    MemberProp::Computed(ComputedPropName { span: DUMMY_SP, expr: "match".into() })
}

/// `x["match"](…)` and `(0, match)(…)` do what the call did, and no later pass compiles them.
pub fn seal(kind: &Kind, site: &mut CallExpr) {
    if let Some(method) = method_of(site).filter(|_| kind.method.is_some()) {
        method.prop = sealed_key();
    } else if let Callee::Expr(callee) = &mut site.callee {
        **callee = sequence(vec![0.0.into(), *callee.take()]);
    }
}
