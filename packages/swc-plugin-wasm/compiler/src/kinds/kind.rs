//! What the shared phases need from each kind of site.

use swc_core::ecma::ast::*;

use crate::analyze::bindings::Bindings;
use crate::analyze::decide::CallReader;
use crate::model::plan::{Layout, Plan, Sink};
use crate::model::site::Detail;
use crate::tree::names::Names;

/// The sites that are still to be written.
pub trait Pending {
    fn plan_at(&self, node: &Expr) -> Option<&Plan>;

    /// The operands of the site that `node` is.
    fn operands_at<'a>(&self, node: &'a mut Expr) -> Vec<&'a mut Expr>;
}

/// What a kind may ask about the file while it writes.
pub struct Context<'a> {
    pub names: &'a mut Names,
    pub bindings: &'a Bindings<'a>,
    pub sites: &'a dyn Pending,
}

pub trait Kind: CallReader + Sync {
    /// What the call evaluates before any arm runs, in order.
    fn operands<'a>(&self, call: &'a mut CallExpr, detail: &Detail) -> Vec<&'a mut Expr>;

    /// The site as statements that hand its value to `sink`.
    fn as_statements(
        &self,
        layout: &Layout,
        call: CallExpr,
        sink: Sink,
        context: Context,
    ) -> Vec<Stmt>;

    /// The site as an expression. Its temporaries go into `temporaries`, for the caller to declare.
    fn as_expression(
        &self,
        layout: &Layout,
        call: CallExpr,
        temporaries: &mut Vec<Ident>,
        context: Context,
    ) -> Expr;
}
