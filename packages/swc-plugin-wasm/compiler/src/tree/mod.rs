//! Helpers over the syntax tree, for every phase.

pub mod copy;
pub mod declarations;
pub mod loops;
pub mod names;
pub mod nodes;
pub mod syntax;
pub mod type_scopes;
