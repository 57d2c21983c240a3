//! The imported `match`, which also takes plain forms.
//!
//! ```text
//! return match(job, {              const _job = match.open(job);
//!   Log: (text) => text,           switch (_job._variant) {
//!   _: () => "",             →       case "Log": { const text = _job.$0; return text; }
//! });                                default: return "";
//!                                  }
//! ```

use super::by_variant::ByVariant;
use crate::analyze::read_arms::read_variant_arms;
use crate::emit::variants::{
    VariantRules, constructor_arguments, first_argument, open_with_callee, unmatched,
};

pub static MATCH: ByVariant = ByVariant {
    read: |call| read_variant_arms(call, 2),
    rules: VariantRules {
        subject: first_argument,
        open: open_with_callee,
        payload: constructor_arguments,
        otherwise: unmatched,
    },
};
