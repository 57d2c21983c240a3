//! What the shared phases need from each kind of site.

use swc_core::common::Span;
use swc_core::ecma::ast::*;

use crate::decide::read_arms::Arm;
use crate::emit::sink::Sink;
use crate::place::plan::Plan;
use crate::reasons::Reason;
use crate::tree::names::Names;

pub trait KindModule: Sync {
    /// The functions that the call is given, or why they cannot be compiled.
    fn read_arms<'a>(&self, arguments: &'a [ExprOrSpread]) -> Result<Vec<Arm<'a>>, Reason>;

    /// The operand that the call evaluates before any arm runs.
    fn subject<'a>(&self, call: &'a mut CallExpr) -> &'a mut Expr {
        &mut call.args[0].expr
    }

    /// What a function of the site's own is given.
    fn subject_parts<'a>(&self, call: &'a mut CallExpr) -> Vec<&'a mut Expr> {
        vec![self.subject(call)]
    }

    /// How many tests in a row a chain of conditionals would make.
    fn chain_length(&self, arms: &[Arm]) -> usize {
        arms.len()
    }

    /// The site as statements that hand its value to `sink`.
    fn as_statements(&self, plan: Plan, call: CallExpr, sink: Sink, names: &mut Names)
    -> Vec<Stmt>;

    /// The site as an expression. Its temporaries go into `temporaries`, for the caller to declare.
    fn as_expression(
        &self,
        plan: Plan,
        call: CallExpr,
        names: &mut Names,
        temporaries: &mut Vec<Ident>,
    ) -> Expr;
}

pub struct Kind {
    pub name: &'static str,
    /// The runtime's functions whose calls are sites, however they were imported.
    pub functions: &'static [&'static str],
    /// A method whose calls are sites on any receiver, if they are given an object literal.
    pub method: Option<&'static str>,
    pub module: &'static dyn KindModule,
}

/// A call that will be compiled.
#[derive(Clone, Copy)]
pub struct Site {
    pub kind: &'static Kind,
    pub guarded: bool,
    /// A function that its inlined arms cannot end up outside of, if there is one.
    pub area: Option<Span>,
    /// It must be compiled in a function of its own, as in the places that ui_code.rs finds.
    pub stands_apart: bool,
}

impl Site {
    pub fn subject(self, call: &mut CallExpr) -> &mut Expr {
        self.kind.module.subject(call)
    }

    pub fn arms(self, call: &CallExpr) -> Vec<Arm<'_>> {
        self.kind.module.read_arms(&call.args).ok().expect("the site was read when it was decided")
    }
}
