//! Helpers over the syntax tree, for every phase.

pub mod call_ids;
pub mod copy;
pub mod declarations;
pub mod functions;
pub mod loops;
pub mod names;
pub mod nodes;
pub mod operands;
pub mod syntax;
pub mod type_scopes;
