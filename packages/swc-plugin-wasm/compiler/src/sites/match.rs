//! The imported `match`, which also takes plain forms.
//!
//! ```text
//! return match(job, {              const _job = match.open(job);
//!   Log: (text) => text,           switch (_job._variant) {
//!   _: () => "",             →       case "Log": { const text = _job.$0; return text; }
//! });                                default: return "";
//!                                  }
//! ```

use swc_core::ecma::ast::*;

use super::site::KindModule;
use crate::decide::read_arms::{Arm, read_arms_object};
use crate::emit::chain::emit_chain;
use crate::emit::sink::Sink;
use crate::emit::switch::emit_switch;
use crate::emit::variants::{VariantRules, constructor_arguments, open_with_callee, unmatched};
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;

const RULES: VariantRules =
    VariantRules { open: open_with_callee, payload: constructor_arguments, otherwise: unmatched };

pub struct Match;

impl KindModule for Match {
    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason> {
        read_arms_object(arguments, 2)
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
