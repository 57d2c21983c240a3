//! `matchPattern`: each pattern is lowered to primitive tests, and those become decision trees.
//!
//! ```text
//! return matchPattern([state, event], {      const _state = state;
//!   "(Idle, Fetch(url))": (url) => url,      const _event = event;
//!   _: () => "",                        →    const _view = _patterns.open(_state);
//! });                                        const _view2 = _patterns.open(_event);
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
mod lower;
mod outcomes;
mod primitives;
mod read;
mod reader;
mod statements;
mod subject;
mod tree;

use swc_core::ecma::ast::*;

use super::kind::{Context, Kind};
use crate::analyze::decide::CallReader;
use crate::analyze::surroundings::Surroundings;
use crate::model::plan::{Layout, Sink};
use crate::model::site::{Detail, Reading};
use crate::syntax::reasons::Reason;
use crate::syntax::report::Warning;

pub struct MatchPattern;

impl CallReader for MatchPattern {
    fn read<'a>(&self, call: &'a CallExpr, _: &Surroundings) -> Result<Reading<'a>, Reason> {
        read::read(call)
    }

    fn warnings(&self, arguments: &[ExprOrSpread]) -> Vec<Warning> {
        read::warnings(arguments)
    }
}

impl Kind for MatchPattern {
    fn operands<'a>(&self, call: &'a mut CallExpr, detail: &Detail) -> Vec<&'a mut Expr> {
        read::operands(call, detail.get())
    }

    fn as_statements(
        &self,
        layout: &Layout,
        call: CallExpr,
        sink: Sink,
        context: Context,
    ) -> Vec<Stmt> {
        statements::as_statements(layout, call, sink, context.names)
    }

    fn as_expression(
        &self,
        layout: &Layout,
        call: CallExpr,
        temporaries: &mut Vec<Ident>,
        context: Context,
    ) -> Expr {
        expression::as_expression(layout, call, context.names, temporaries)
    }
}
