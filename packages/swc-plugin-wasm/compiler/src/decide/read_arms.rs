//! Reads a call's arms, or says why they are not fixed keys with function values.
//!
//! ```text
//! { Run: (job) => …, _() {…} }   →   [Arm { variant: Some("Run") }, Arm { variant: None }]
//! ```

use std::collections::HashSet;

use swc_core::atoms::Wtf8Atom;
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::reasons::Reason;
use crate::tree::syntax::unwrap;

#[derive(Clone, Copy)]
pub enum ArmFunction<'a> {
    Arrow(&'a ArrowExpr),
    Function(Option<&'a Ident>, &'a Function),
}

impl<'a> ArmFunction<'a> {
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

pub struct Arm<'a> {
    /// Absent on the `_` arm.
    pub variant: Option<Wtf8Atom>,
    pub function: ArmFunction<'a>,
    /// The whole arm as written, for its place and its comments.
    pub span: Span,
}

pub fn as_function(value: &Expr) -> Result<ArmFunction<'_>, Reason> {
    match unwrap(value) {
        Expr::Arrow(arrow) => Ok(ArmFunction::Arrow(arrow)),
        Expr::Fn(FnExpr { ident, function }) => Ok(ArmFunction::Function(ident.as_ref(), function)),
        _ => Err(Reason::NotAFunction),
    }
}

fn key_name(key: &PropName) -> Result<Wtf8Atom, Reason> {
    let name: Wtf8Atom = match key {
        PropName::Computed(_) => return Err(Reason::ComputedKey),
        PropName::Ident(name) => name.sym.clone().into(),
        PropName::Str(text) => text.value.clone(),
        PropName::Num(Number { value, .. }) if f64::from(*value as i32) == *value => {
            (*value as i32).to_string().into()
        }
        _ => return Err(Reason::UnusualKey),
    };
    if name == "__proto__" { Err(Reason::UnusualKey) } else { Ok(name) }
}

fn read_object(object: &ObjectLit) -> Result<Vec<Arm<'_>>, Reason> {
    let mut arms = Vec::new();
    let mut seen = HashSet::new();
    for property in &object.props {
        let (key, function) = match &**property.as_prop().ok_or(Reason::Spread)? {
            Prop::Getter(_) | Prop::Setter(_) => return Err(Reason::Accessor),
            Prop::Method(MethodProp { key, function }) => {
                (key, ArmFunction::Function(None, function))
            }
            Prop::KeyValue(KeyValueProp { key, value }) => (key, as_function(value)?),
            _ => return Err(Reason::NotAFunction),
        };
        let name = key_name(key)?;
        if !seen.insert(name.clone()) {
            return Err(Reason::DuplicateKey);
        }
        let span = key.span().with_hi(property.span_hi());
        let span = span.with_lo(span.lo.min(property.span_lo()));
        arms.push(Arm { variant: (name != "_").then_some(name), function, span });
    }
    Ok(arms)
}

pub fn check_arguments(arguments: &[ExprOrSpread], count: usize) -> Result<(), Reason> {
    let fits = arguments.len() == count && arguments.iter().all(|item| item.spread.is_none());
    fits.then_some(()).ok_or(Reason::ArgumentCount)
}

/// For a call with `count` arguments, of which the last is an object of arms.
pub fn read_arms_object(arguments: &[ExprOrSpread], count: usize) -> Result<Vec<Arm<'_>>, Reason> {
    check_arguments(arguments, count)?;
    read_object(unwrap(&arguments[count - 1].expr).as_object().ok_or(Reason::ArmsNotLiteral)?)
}
