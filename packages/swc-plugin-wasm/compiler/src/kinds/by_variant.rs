//! A kind that chooses its arm by the subject's variant alone.

use swc_core::ecma::ast::*;

use super::kind::{Context, Kind};
use crate::analyze::decide::CallReader;
use crate::analyze::surroundings::Surroundings;
use crate::emit::chain::emit_chain;
use crate::emit::switch::emit_switch;
use crate::emit::variants::VariantRules;
use crate::model::plan::{Layout, Sink};
use crate::model::site::{Detail, Reading};
use crate::syntax::reasons::Reason;

pub struct ByVariant {
    pub read: fn(&CallExpr) -> Result<Reading, Reason>,
    pub rules: VariantRules,
}

impl CallReader for ByVariant {
    fn read<'a>(&self, call: &'a CallExpr, _: &Surroundings) -> Result<Reading<'a>, Reason> {
        (self.read)(call)
    }
}

impl Kind for ByVariant {
    fn operands<'a>(&self, call: &'a mut CallExpr, _: &Detail) -> Vec<&'a mut Expr> {
        vec![(self.rules.subject)(call)]
    }

    fn as_statements(
        &self,
        layout: &Layout,
        call: CallExpr,
        sink: Sink,
        context: Context,
    ) -> Vec<Stmt> {
        emit_switch(&self.rules, layout, call, sink, context.names)
    }

    fn as_expression(
        &self,
        layout: &Layout,
        call: CallExpr,
        temporaries: &mut Vec<Ident>,
        context: Context,
    ) -> Expr {
        emit_chain(&self.rules, layout, call, context.names, temporaries)
    }
}
