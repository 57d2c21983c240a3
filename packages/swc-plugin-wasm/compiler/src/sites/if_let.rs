//! `ifLet`: one arm, which gets the whole `_data`, and `null` for any other variant.
//!
//! ```text
//! return ifLet(job, "Log",         const _job = ifLet.open(job);
//!   (text) => text);         →     switch (_job._variant) {
//!                                    case "Log": { const text = _job._data; return text; }
//!                                    default: return null;
//!                                  }
//! ```

use swc_core::atoms::Wtf8Atom;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::site::KindModule;
use crate::decide::read_arms::{Arm, as_function, check_arguments};
use crate::emit::arms::Payload;
use crate::emit::chain::emit_chain;
use crate::emit::sink::Sink;
use crate::emit::switch::emit_switch;
use crate::emit::variants::{Outcome, VariantRules, open_with_callee, read_member};
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;
use crate::tree::syntax::unwrap;

const RULES: VariantRules = VariantRules {
    open: open_with_callee,
    payload: |_, subject| Payload::Each(vec![read_member(subject, "_data")]),
    otherwise: |_, _, _| Outcome::Value(Null { span: DUMMY_SP }.into()),
};

fn literal_text(expression: &Expr) -> Option<Wtf8Atom> {
    match expression {
        Expr::Lit(Lit::Str(text)) => Some(text.value.clone()),
        Expr::Tpl(template) if template.exprs.is_empty() => template.quasis.first()?.cooked.clone(),
        _ => None,
    }
}

pub struct IfLet;

impl KindModule for IfLet {
    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason> {
        check_arguments(arguments, 3)?;
        let (name, arm) = (&arguments[1], &arguments[2]);
        let variant = literal_text(unwrap(&name.expr)).ok_or(Reason::DynamicVariant)?;
        let function = as_function(&arm.expr)?;
        Ok(vec![Arm { variant: Some(variant), function, span: arm.span() }])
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
