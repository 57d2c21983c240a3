//! Brings each site to a form that is safe where it stands.

pub mod arm_facts;
pub mod hoist;
pub mod lower;
pub mod operands;
pub mod plan;
pub mod rewrite;
pub mod roots;
