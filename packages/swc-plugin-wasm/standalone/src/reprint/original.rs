//! Notes the shells of the tree as parsed, and where in the text their holes are.

use rustc_hash::FxHashMap;
use swc_core::common::Span;
use swc_core::ecma::ast::Program;

use super::lists::takes_else;
use super::node::{List, Node};
use super::precedence::{self, Precedence};
use super::shell::Shell;
use crate::text::source::{Extent, Source};

#[derive(Default)]
pub struct WrittenHole {
    /// Among the holes of a `Shell`, which are not in the order of the text.
    pub index: usize,
    pub extent: Extent,
    /// Of the node that filled it.
    pub span: Span,
    pub precedence: Precedence,
    pub takes_else: bool,
    /// Its statements, if that was a list.
    pub statements: Vec<WrittenHole>,
}

pub struct WrittenShell {
    pub extent: Extent,
    /// In the order of the text.
    pub holes: Vec<WrittenHole>,
}

#[derive(Default)]
pub struct Original {
    shells: FxHashMap<(Span, u64), WrittenShell>,
    pub top_level: WrittenHole,
    /// Those that span lines, in the order of the text.
    pub literals: Vec<Extent>,
}

/// A node's span can leave out its children, such as the class's decorators before an `export`.
fn cover(extent: Extent, holes: &[WrittenHole]) -> Extent {
    holes.iter().fold(extent, |all, hole| Extent {
        start: all.start.min(hole.extent.start),
        end: all.end.max(hole.extent.end),
    })
}

impl Original {
    pub fn of(program: &Program, source: &Source) -> Self {
        let mut original = Self::default();
        original.top_level = original.note(Node::List(List::of(program)), source);
        original.top_level.extent = Extent { start: 0, end: source.text.len() };
        original.literals.sort_unstable_by_key(|literal| literal.start);
        original
    }

    pub fn find(&self, node: Node, shell: &Shell) -> Option<&WrittenShell> {
        self.shells.get(&(node.span(), shell.fingerprint))
    }

    fn note(&mut self, node: Node, source: &Source) -> WrittenHole {
        if let Node::List(list) = node {
            let statements: Vec<_> = list.nodes().iter().map(|&s| self.note(s, source)).collect();
            let first = statements.first().map(|first| first.extent).unwrap_or_default();
            return WrittenHole {
                extent: cover(first, &statements),
                statements,
                ..Default::default()
            };
        }

        let (span, shell) = (node.span(), Shell::of(node));
        let literals = shell.literals.iter().map(|&span| Extent::from(span));
        self.literals.extend(literals.filter(|&literal| source.slice(literal).contains('\n')));
        let mut holes = Vec::with_capacity(shell.holes.len());
        for (index, hole) in shell.holes.iter().enumerate() {
            holes.push(WrittenHole { index, ..self.note(hole.node, source) });
        }
        if let (Node::Block(..), [inside]) = (node, &mut *holes) {
            let braces = Extent::from(span);
            inside.extent = Extent { start: braces.start + 1, end: braces.end - 1 };
        }
        holes.sort_unstable_by_key(|hole| hole.extent.start);

        let extent = cover(shell.full_span.into(), &holes);
        self.shells.insert((span, shell.fingerprint), WrittenShell { extent, holes });
        let takes_else = matches!(node, Node::Statement(statement) if takes_else(statement));
        let precedence = precedence::of(node);
        WrittenHole { extent, span, precedence, takes_else, ..Default::default() }
    }
}
