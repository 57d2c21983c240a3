//! Writes a choice by one value among branches: as the cases of a `switch`, or as conditionals.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use super::arms::{BoundArm, arm_as_expression, arm_as_statements};
use super::sink::{SinkWriter, drop_break};
use crate::tree::names::Names;
use crate::tree::nodes::{any_of, case, conditional, is_same, nothing};

pub enum Outcome {
    Arm(Box<BoundArm>),
    Value(Expr),
    /// A call that always throws.
    Failure(Expr),
}

pub struct Branch {
    pub span: Span,
    /// The values that it is taken for. The last branch has none, and takes the rest.
    pub tests: Vec<Expr>,
    pub outcome: Outcome,
}

impl Branch {
    /// For a last branch that no arm was written for.
    pub fn for_the_rest(site: Span, outcome: Outcome) -> Self {
        // Without a place of its own, it would seem to belong to the arm before it.
        Self { span: site.shrink_to_lo(), tests: Vec::new(), outcome }
    }
}

pub fn as_cases(branches: Vec<Branch>, writer: &mut SinkWriter) -> Vec<SwitchCase> {
    let mut cases = Vec::new();
    for Branch { span, mut tests, outcome } in branches {
        let body = match outcome {
            Outcome::Arm(arm) => arm_as_statements(*arm, writer, false),
            Outcome::Value(value) => writer.finish(Some(value), false),
            Outcome::Failure(failure) => vec![writer.fail(failure)],
        };
        let (first, last) = (cases.len(), tests.pop());
        cases.extend(tests.into_iter().map(|test| case(Some(test), Vec::new())));
        cases.push(case(last, body));
        cases[first].span = span;
    }
    if let Some(last) = cases.last_mut() {
        drop_break(&mut last.cons);
    }
    cases
}

/// `a ? b : c ? d : otherwise`, from the links `(a, b)` and `(c, d)`.
pub fn chain_of(links: Vec<(Expr, Expr)>, otherwise: Expr) -> Expr {
    links.into_iter().rfold(otherwise, |rest, (test, result)| conditional(test, result, rest))
}

/// `read` gives the value to compare. It is called for each comparison, in the order that they run.
pub fn as_conditionals(
    branches: Vec<Branch>,
    read: &mut dyn FnMut() -> Expr,
    names: &mut Names,
    temporaries: &mut Vec<Ident>,
) -> Expr {
    let (mut links, mut otherwise) = (Vec::new(), nothing());
    for Branch { tests, outcome, .. } in branches {
        let result = match outcome {
            Outcome::Arm(arm) => arm_as_expression(*arm, names, temporaries),
            Outcome::Value(value) | Outcome::Failure(value) => value,
        };
        if tests.is_empty() {
            otherwise = result;
            continue;
        }
        let comparisons = tests.into_iter().map(|expected| {
            let span = expected.span();
            let mut comparison = is_same(read(), expected);
            comparison.set_span(span);
            comparison
        });
        links.push((any_of(comparisons), result));
    }
    chain_of(links, otherwise)
}
