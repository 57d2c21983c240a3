//! Writes the code. Nothing here makes a decision.

pub mod arms;
pub mod branches;
pub mod chain;
pub mod comments;
pub mod lift;
pub mod loop_shield;
pub mod rename;
pub mod runtime;
pub mod seal;
pub mod sink;
pub mod switch;
pub mod variants;
