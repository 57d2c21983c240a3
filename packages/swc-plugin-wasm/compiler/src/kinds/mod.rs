//! One folder for each kind of site. Each reads its call, and writes its code.

mod by_variant;
mod r#gen;
mod if_let;
pub mod kind;
mod r#match;
mod method;
mod pattern;
pub mod table;
mod tag;
