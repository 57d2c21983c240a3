//! Which calls are ours.

pub mod bindings;
pub mod find_sites;
