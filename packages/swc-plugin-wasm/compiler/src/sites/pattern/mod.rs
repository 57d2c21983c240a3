//! `matchPattern`: a decision tree of switches.
//!
//! ```text
//! return matchPattern([state, event], {      const _state = state;
//!   "(Idle, Fetch(url))": (url) => url,      const _event = event;
//!   _: () => "",                        →    const _view = matchPattern.open(_state);
//! });                                        const _view2 = matchPattern.open(_event);
//!                                            switch (_view._variant) {
//!                                              case "Idle":
//!                                                switch (_view2._variant) {
//!                                                  case "Fetch": { const url = _view2.$0; return url; }
//!                                                }
//!                                            }
//!                                            return "";
//! ```

mod expression;
mod forest;
mod outcomes;
mod parse;
mod reader;
mod statements;
mod tree;

use swc_core::ecma::ast::*;

use self::forest::decision_trees;
use self::tree::Tree;
use super::site::KindModule;
use crate::decide::read_arms::{Arm, read_arms_object};
use crate::emit::sink::Sink;
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;

pub struct Pattern;

impl KindModule for Pattern {
    /// The subject plays no part, since other passes may rewrite it before or after this one.
    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason> {
        let arms = read_arms_object(arguments, 2)?;
        decision_trees(&arms, None)?;
        Ok(arms)
    }

    fn subject_parts<'a>(&self, call: &'a mut CallExpr) -> Vec<&'a mut Expr> {
        reader::operands_of(call)
    }

    fn chain_length(&self, arms: &[Arm]) -> usize {
        let trees = decision_trees(arms, None).unwrap_or_default();
        arms.len().max(trees.iter().map(Tree::longest_path).sum())
    }

    fn has_no_choice(&self, arguments: &[ExprOrSpread], arms: &[Arm]) -> bool {
        let trees = decision_trees(arms, reader::written_length(&arguments[0].expr));
        trees.unwrap_or_default().iter().all(|tree| matches!(tree, Tree::Leaf(_)))
    }

    fn as_statements(
        &self,
        plan: Plan,
        call: CallExpr,
        sink: Sink,
        names: &mut Names,
    ) -> Vec<Stmt> {
        statements::as_statements(plan, call, sink, names)
    }

    fn as_expression(
        &self,
        plan: Plan,
        call: CallExpr,
        names: &mut Names,
        temporaries: &mut Vec<Ident>,
    ) -> Expr {
        expression::as_expression(plan, call, names, temporaries)
    }
}
