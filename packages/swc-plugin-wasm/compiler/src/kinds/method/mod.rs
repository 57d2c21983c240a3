//! The `match` method. Unless the receiver is known to be ours, the switch stands behind a guard.
//!
//! ```text
//! return job.match({               if (job != null && job.$enum === 1 && …) {
//!   Idle: () => 0,           →       switch (job._variant) { case "Idle": return 0; }
//! });                              }
//!                                  return job["match"]({ Idle: () => 0 });
//! ```

use super::by_variant::ByVariant;
use crate::analyze::read_arms::read_variant_arms;
use crate::emit::variants::{VariantRules, constructor_arguments, unmatched};
use crate::tree::syntax::method_of;

pub static METHOD: ByVariant = ByVariant {
    read: |call| read_variant_arms(call, 1),
    rules: VariantRules {
        subject: |call| &mut method_of(call).expect("a method's site was found by its member").obj,
        open: |_, subject| subject,
        payload: constructor_arguments,
        otherwise: unmatched,
    },
};
