//! Writes the code. Nothing here makes a decision.

pub mod chain;
pub mod comments;
pub mod parts;
pub mod rename;
pub mod switch;
