//! Which calls are ours, and one module for each kind of them.

pub mod bindings;
pub mod find_sites;
mod r#gen;
mod if_let;
pub mod kinds;
mod r#match;
mod method;
mod pattern;
pub mod site;
mod ui_code;
