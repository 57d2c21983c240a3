//! What the phases hand to one another. Data only.

pub mod arm;
pub mod plan;
pub mod site;
