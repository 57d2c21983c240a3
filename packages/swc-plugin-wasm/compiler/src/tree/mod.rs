//! Helpers over the syntax tree, for every phase.

pub mod names;
pub mod nodes;
pub mod syntax;
