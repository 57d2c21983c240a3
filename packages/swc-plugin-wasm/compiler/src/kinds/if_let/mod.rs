//! `ifLet`: one arm, which gets the whole `_data`, and `null` for any other variant.
//!
//! ```text
//! return ifLet(job, "Log",         const _job = ifLet.open(job);
//!   (text) => text);         →     switch (_job._variant) {
//!                                    case "Log": { const text = _job._data; return text; }
//!                                    default: return null;
//!                                  }
//! ```

use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;

use super::by_variant::ByVariant;
use crate::analyze::read_arms::{arm_of, check_arguments};
use crate::emit::arms::Payload;
use crate::emit::branches::Outcome;
use crate::emit::variants::{VariantRules, first_argument, open_with_callee, read_member};
use crate::model::arm::Role;
use crate::model::site::{Detail, Reading};
use crate::syntax::reasons::Reason;
use crate::tree::functions::as_function;
use crate::tree::syntax::literal_text;

fn read(call: &CallExpr) -> Result<Reading<'_>, Reason> {
    check_arguments(&call.args, &[3])?;
    let (name, arm) = (&call.args[1].expr, &call.args[2].expr);
    let variant = literal_text(name).ok_or(Reason::DynamicVariant)?;
    let arms =
        vec![arm_of(variant, as_function(arm).ok_or(Reason::NotAFunction)?, arm.span(), Role::Arm)];
    Ok(Reading {
        arms,
        chain_length: 1,
        has_no_choice: false,
        body: None,
        support: None,
        detail: Detail::new(()),
    })
}

pub static IF_LET: ByVariant = ByVariant {
    read,
    rules: VariantRules {
        subject: first_argument,
        open: open_with_callee,
        payload: |_, subject| Payload::Each(vec![read_member(subject, "_data")]),
        otherwise: |_, _, _| Outcome::Value(Null { span: DUMMY_SP }.into()),
    },
};
