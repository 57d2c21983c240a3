//! Walks the program and applies the plans.

mod hoist;
mod layout;
mod lower;
pub mod walk;
pub mod worklist;
