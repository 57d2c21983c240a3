//! Other tools' faults, each a named predicate.

pub mod table;
pub mod ui_code;
