use rustc_hash::FxHashSet;
use swc_core::atoms::{Atom, Wtf8Atom};
use swc_core::common::Span;

use crate::tree::functions::WrittenFunction;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Arm,
    /// A `_` that is called with no arguments.
    Wildcard,
    /// It comes just before its arm, and is always written as an expression.
    Guard,
}

impl Role {
    /// For a site that has wildcards.
    pub fn under(key: &Wtf8Atom) -> Self {
        if *key == "_" { Self::Wildcard } else { Self::Arm }
    }
}

/// A function that a site is given, and that compiling may inline.
pub struct Arm<'a> {
    /// The variant's name, the pattern or the tag that it stands under.
    pub key: Wtf8Atom,
    pub role: Role,
    pub function: WrittenFunction<'a>,
    /// The whole arm as written, for its place and its comments.
    pub span: Span,
    pub facts: ArmFacts,
}

/// What an arm does that matters once it is no longer a function. Facts go by name and ignore
/// shadowing: a false alarm costs a temporary, never a wrong result. Hygiene could settle a clash
/// instead, but it does so by renaming, which shows in a function's `name`.
#[derive(Default)]
pub struct ArmFacts {
    pub parameter_names: Vec<Atom>,
    pub parameter_count: usize,
    /// How many parameters at the start are bare names. Any other can run code as it is bound.
    pub plain_parameters: usize,
    /// Every name declared in the arm, at any depth.
    pub declared: FxHashSet<Atom>,
    /// Those of them that inlining would move into the function around the site.
    pub locals: FxHashSet<Atom>,
    /// Those locals whose scope is the whole arm, so that every use of the name is theirs.
    pub outermost: FxHashSet<Atom>,
    pub assigned: FxHashSet<Atom>,
    /// Names that must not be renamed, mostly because a function takes them as its `name`.
    pub pinned: FxHashSet<Atom>,
    pub labels: FxHashSet<Atom>,
    pub uses_arguments: bool,
    /// It can see any number of arguments, through `arguments` or a rest parameter.
    pub takes_all: bool,
    /// It has a directive, refers to itself or its `arguments`, or has parameters that interfere.
    pub needs_function: bool,
    /// It declares a `var`, a function or an enum, which would leak out of a block.
    pub leaks_declaration: bool,
    /// Code can run between a `return` and the arm's end: `finally`, an iterator's or a disposal.
    pub runs_after_return: bool,
    pub has_closure: bool,
    /// A default or a computed key stands in a pattern.
    pub has_code_in_pattern: bool,
    /// `[...a, b = c]`.
    pub has_assignment_after_spread: bool,
    pub has_jsx: bool,
    /// It uses a name such as `await`, which only some places allow.
    pub has_fragile_name: bool,
}
