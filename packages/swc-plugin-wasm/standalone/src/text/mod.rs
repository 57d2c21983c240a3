//! Text, with no knowledge of syntax trees: the source, the pieces of the output, and its map.

pub mod comments;
mod mappings;
pub mod pieces;
pub mod render;
pub mod source;
