//! The twin of packages/syntax: options, kinds of site, reasons, reports and patterns.

pub mod kinds;
pub mod options;
pub mod pattern;
mod places;
pub mod reasons;
pub mod report;
