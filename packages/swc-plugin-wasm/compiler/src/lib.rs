//! The Rust twin of the Babel plugin. It knows no host. Modules carry the same names as there, and
//! follow the same rules. A folder imports only those before it:
//!
//! ```text
//! syntax  tree  model  compat  analyze  emit  kinds  rewrite
//! ```

mod analyze;
mod compat;
mod emit;
#[cfg(all(target_arch = "wasm32", not(target_feature = "atomics")))]
mod heap;
mod kinds;
mod model;
mod records;
mod rewrite;
pub mod syntax;
mod transform;
mod tree;

pub use emit::comments::has_annotation;
pub use transform::{File, Outcome, transform};
