//! Patterns as text: what they say, with no syntax tree.

mod condition;
pub mod model;
pub mod parse_arm;
mod tokens;
pub mod unreachable;
