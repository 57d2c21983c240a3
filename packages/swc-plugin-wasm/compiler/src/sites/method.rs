//! The `match` method. Unless the receiver is known to be ours, the switch stands behind a guard.
//!
//! ```text
//! return job.match({               if (job != null && job.$enum === 1) {
//!   Idle: () => 0,           →       switch (job._variant) { case "Idle": return 0; }
//! });                              }
//!                                  return job["match"]({ Idle: () => 0 });
//! ```

use swc_core::ecma::ast::*;

use super::site::KindModule;
use crate::decide::read_arms::{Arm, read_arms_object};
use crate::emit::chain::emit_chain;
use crate::emit::sink::Sink;
use crate::emit::switch::emit_switch;
use crate::emit::variants::{VariantRules, constructor_arguments, unmatched};
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;
use crate::tree::syntax::method_of;

const RULES: VariantRules = VariantRules {
    open: |_, subject| subject,
    payload: constructor_arguments,
    otherwise: unmatched,
};

pub struct Method;

impl KindModule for Method {
    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason> {
        read_arms_object(arguments, 1)
    }

    fn subject<'a>(&self, call: &'a mut CallExpr) -> &'a mut Expr {
        &mut method_of(call).expect("a method's site was found by its member").obj
    }

    fn as_statements(
        &self,
        plan: Plan,
        call: CallExpr,
        sink: Sink,
        names: &mut Names,
    ) -> Vec<Stmt> {
        emit_switch(&RULES, plan, call, sink, names)
    }

    fn as_expression(
        &self,
        plan: Plan,
        call: CallExpr,
        names: &mut Names,
        temporaries: &mut Vec<Ident>,
    ) -> Expr {
        emit_chain(&RULES, plan, call, names, temporaries)
    }
}
