//! Prints a transformed tree by copying whatever it still shares with the source.
//!
//! A node is a *shell* with *holes*: `f(a, b)` is the shell `_(_, _)` with three holes. A shell that
//! the source has at the same span is copied, with its comments, types and spacing, and its holes
//! are filled in the same way. Only the shells that the compiler made are written anew. So this
//! needs to know nothing of sites, nor how to write classes, JSX or types.

mod expressions;
mod lists;
mod node;
mod original;
mod patterns;
mod precedence;
mod printer;
mod shell;
mod statements;

pub use original::Original;
pub use printer::reprint;
