//! Finds the sites, decides and plans. Nothing here changes the tree.

pub mod arm_facts;
pub mod bindings;
pub mod decide;
pub mod find_sites;
pub mod hazards;
pub mod plan;
pub mod read_arms;
pub mod surroundings;
