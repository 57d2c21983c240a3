//! The Rust twin of the Babel plugin. It knows no host. Modules carry the same names as there, and
//! follow the same rules.

mod decide;
mod emit;
pub mod options;
mod place;
pub mod reasons;
pub mod report;
mod sites;
mod transform;
mod tree;

pub use sites::kinds::is_site_word;
pub use transform::{Outcome, transform};
