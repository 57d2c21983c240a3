//! Questions about a function that is written in place.

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::syntax::unwrap;

#[derive(Clone, Copy)]
pub enum WrittenFunction<'a> {
    Arrow(&'a ArrowExpr),
    Function(Option<&'a Ident>, &'a Function),
}

impl<'a> WrittenFunction<'a> {
    pub fn parameters(self) -> Vec<&'a Pat> {
        match self {
            Self::Arrow(arrow) => arrow.params.iter().collect(),
            Self::Function(_, function) => function.params.iter().map(|param| &param.pat).collect(),
        }
    }

    /// Nothing for an arrow whose body is an expression.
    pub fn statements(self) -> Option<&'a [Stmt]> {
        let body = match self {
            Self::Arrow(arrow) => arrow.body.as_function_body(),
            Self::Function(_, function) => function.body.as_ref(),
        };
        body.map(|body| &*body.stmts)
    }

    pub fn is_async(self) -> bool {
        match self {
            Self::Arrow(arrow) => arrow.is_async,
            Self::Function(_, function) => function.is_async,
        }
    }

    pub fn is_generator(self) -> bool {
        matches!(self, Self::Function(_, function) if function.is_generator)
    }

    /// `{ log(); return x; }` can be written `(log(), x)`.
    pub fn is_expression_like(self) -> bool {
        match self.statements().unwrap_or_default() {
            [steps @ .., Stmt::Return(_)] | steps => steps.iter().all(Stmt::is_expr),
        }
    }

    pub fn owns_this(self) -> bool {
        matches!(self, Self::Function(..))
    }

    pub fn visit_parts(self, visitor: &mut impl Visit) {
        for parameter in self.parameters() {
            parameter.visit_with(visitor);
        }
        match self {
            Self::Arrow(arrow) => arrow.body.visit_with(visitor),
            Self::Function(_, function) => function.body.visit_with(visitor),
        }
    }
}

pub fn as_function(value: &Expr) -> Option<WrittenFunction<'_>> {
    match unwrap(value) {
        Expr::Arrow(arrow) => Some(WrittenFunction::Arrow(arrow)),
        Expr::Fn(FnExpr { ident, function }) => {
            Some(WrittenFunction::Function(ident.as_ref(), function))
        }
        _ => None,
    }
}
