//! Writes one arm, inlined or called in place as its layout says.
//!
//! ```text
//! (text) => text.length   →   { const text = _job.$0; return text.length; }   as statements
//!                         →   (_text = _job.$0, _text.length)                 as an expression
//! ```

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::VisitMutWith;

use super::rename::Renames;
use super::sink::SinkWriter;
use crate::compat::table as compat;
use crate::model::plan::PlacedArm;
use crate::tree::functions::as_function;
use crate::tree::names::Names;
use crate::tree::nodes::{
    assign_to, block, call, declare, indirect_call, nothing, sequence, unnamed,
};
use crate::tree::operands::properties_of;
use crate::tree::syntax::{bound_ids, unwrap_mut};

/// What an arm receives: one expression for each argument, or one for an array of them all.
pub enum Payload {
    Each(Vec<Expr>),
    All(Expr),
}

/// An arm's function, taken out of the call, with what it receives.
pub struct BoundArm {
    pub plan: PlacedArm,
    pub function: Expr,
    pub payload: Payload,
}

struct InlinedArm {
    plan: PlacedArm,
    /// The patterns of the arm's parameters, each with its value.
    bindings: Vec<(Pat, Expr)>,
    body: ArrowFunctionBody,
    scope: SyntaxContext,
}

enum Form {
    Inlined(Box<InlinedArm>),
    Called(Expr),
}

fn remove_type(parameter: &mut Pat) {
    match parameter {
        Pat::Ident(BindingIdent { id: Ident { optional, .. }, type_ann })
        | Pat::Array(ArrayPat { optional, type_ann, .. })
        | Pat::Object(ObjectPat { optional, type_ann, .. }) => {
            (*optional, *type_ann) = (false, None)
        }
        Pat::Rest(rest) => rest.type_ann = None,
        Pat::Assign(default) => remove_type(&mut default.left),
        _ => {}
    }
}

/// `{ 0: a, 1: b }`, which unlike `[a, b]` runs no iterator.
fn pattern_by_index(parameters: Vec<Pat>) -> Pat {
    let properties = parameters.into_iter().enumerate().map(|(index, one)| {
        let key = PropName::Num((index as f64).into());
        ObjectPatProp::KeyValue(KeyValuePatProp { key, value: one.into() })
    });
    ObjectPat { span: DUMMY_SP, props: properties.collect(), optional: false, type_ann: None }
        .into()
}

fn parameter_bindings(mut parameters: Vec<Pat>, payload: Payload) -> Vec<(Pat, Expr)> {
    parameters.iter_mut().for_each(remove_type);
    let are_plain =
        !parameters.iter().any(|parameter| parameter.is_assign() || parameter.is_rest());
    let all = match payload {
        Payload::Each(values) if are_plain => {
            let values = values.into_iter().chain(std::iter::repeat_with(nothing));
            return parameters.into_iter().zip(values).collect();
        }
        Payload::All(all) if are_plain => return vec![(pattern_by_index(parameters), all)],
        Payload::Each(values) => {
            let elems = values.into_iter().map(|value| Some(value.into())).collect();
            ArrayLit { span: DUMMY_SP, elems }.into()
        }
        Payload::All(all) => all,
    };
    let elems = parameters.into_iter().map(Some).collect();
    vec![(ArrayPat { span: DUMMY_SP, elems, optional: false, type_ann: None }.into(), all)]
}

/// An arm that stays a function, called in place.
pub fn call_arm(arm: &PlacedArm, function: Expr, payload: Payload) -> Expr {
    let arguments: Vec<_> = match payload {
        Payload::Each(values) => values.into_iter().map(Into::into).collect(),
        Payload::All(all) => vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: all.into() }],
    };
    let write = if arm.is_called_indirectly { indirect_call } else { call };
    write(function.span(), function, arguments)
}

impl InlinedArm {
    fn rename(&mut self, renames: &mut Renames) {
        if !renames.0.is_empty() {
            self.bindings.iter_mut().for_each(|(pattern, _)| pattern.visit_mut_with(renames));
            self.body.visit_mut_with(renames);
        }
    }
}

fn form_of(BoundArm { plan, function, payload }: BoundArm) -> Form {
    let (parameters, body, scope) = match function {
        Expr::Arrow(arrow) if plan.kept.is_none() => (arrow.params, *arrow.body, arrow.ctxt),
        Expr::Fn(FnExpr { function, .. }) if plan.kept.is_none() => (
            function.params.into_iter().map(|parameter| parameter.pat).collect(),
            ArrowFunctionBody::FunctionBody(function.body.unwrap_or_default()),
            function.ctxt,
        ),
        function => return Form::Called(call_arm(&plan, function, payload)),
    };
    let bindings = parameter_bindings(parameters, payload);
    Form::Inlined(Box::new(InlinedArm { plan, bindings, body, scope }))
}

fn take_functions_into(node: &mut Expr, functions: &mut Vec<Expr>) {
    match unwrap_mut(node) {
        function @ (Expr::Arrow(_) | Expr::Fn(_)) => functions.push(function.take()),
        Expr::Array(pair) => {
            for element in pair.elems.iter_mut().flatten() {
                take_functions_into(&mut element.expr, functions);
            }
        }
        object => {
            for property in properties_of(object) {
                match property {
                    Prop::KeyValue(arm) => take_functions_into(&mut arm.value, functions),
                    Prop::Method(arm) => {
                        functions.push(FnExpr { ident: None, function: arm.function.take() }.into())
                    }
                    _ => {}
                }
            }
        }
    }
}

/// The functions in the argument that holds a site's arms, in the order in which they were read.
pub fn take_functions(argument: &mut ExprOrSpread) -> Vec<Expr> {
    let mut functions = Vec::new();
    take_functions_into(&mut argument.expr, &mut functions);
    functions
}

pub fn arm_as_statements(arm: BoundArm, writer: &mut SinkWriter, is_nested: bool) -> Vec<Stmt> {
    let needs_block = arm.plan.needs_block;
    let mut arm = match form_of(arm) {
        Form::Inlined(arm) => *arm,
        Form::Called(call) => {
            let statements = writer.finish(Some(call), is_nested);
            return if needs_block { vec![block(statements)] } else { statements };
        }
    };
    // These variables stay in a block of their own, so each keeps its context.
    let renamed = arm.plan.renamed.iter().map(|name| {
        (writer.names.replacing(name).sym.into(), (name.clone(), SyntaxContext::empty()))
    });
    arm.rename(&mut Renames(renamed.collect()));
    let InlinedArm { plan, bindings, body, scope } = arm;
    let kind = if plan.reassigns_parameter { VarDeclKind::Let } else { VarDeclKind::Const };
    let mut stmts: Vec<_> =
        bindings.into_iter().map(|(pattern, value)| declare(kind, pattern, value)).collect();

    let mut span = DUMMY_SP;
    match body {
        ArrowFunctionBody::FunctionBody(mut body) => {
            span = body.span;
            writer.finish_body(&mut body.stmts, is_nested);
            stmts.extend(body.stmts);
        }
        body => {
            let end = writer.finish(body.expr().map(|value| *value), is_nested);
            if stmts.is_empty() && !needs_block {
                return end;
            }
            stmts.extend(end);
        }
    }
    vec![BlockStmt { span, ctxt: scope, stmts }.into()]
}

fn expressions_of(body: ArrowFunctionBody) -> Vec<Expr> {
    let ArrowFunctionBody::FunctionBody(FunctionBody { mut stmts, .. }) = body else {
        return body.expr().into_iter().map(|value| *value).collect();
    };
    let returned = stmts.pop_if(|last| last.is_return_stmt());
    let result = returned.and_then(|statement| statement.return_stmt()?.arg);
    let steps = stmts.into_iter().filter_map(|statement| Some(*statement.expr()?.expr));
    steps.chain([result.map_or_else(nothing, |value| *value)]).collect()
}

pub fn arm_as_expression(arm: BoundArm, names: &mut Names, temporaries: &mut Vec<Ident>) -> Expr {
    let mut arm = match form_of(arm) {
        Form::Inlined(arm) => *arm,
        Form::Called(call) => return call,
    };
    let parameters = arm.bindings.iter().flat_map(|(pattern, _)| bound_ids(pattern));
    let mut renames = Renames(parameters.map(|id| (names.replacing(&id.0), id)).collect());
    temporaries.extend(renames.0.iter().map(|(name, _)| name.clone()));
    arm.rename(&mut renames);
    let bindings = arm.bindings.into_iter().map(|(pattern, value)| {
        assign_to(pattern.try_into().expect("defaults and rests are in an array"), value)
    });
    in_sequence(bindings.chain(expressions_of(arm.body)).collect())
}

/// An inlined arm's parameters, if each is a plain name that is never assigned.
pub fn plain_parameters(arm: &PlacedArm, function: &Expr) -> Option<Vec<Id>> {
    let function = as_function(function).filter(|_| arm.kept.is_none() && !arm.reassigns_parameter);
    function?.parameters().iter().map(|parameter| Some(parameter.as_ident()?.to_id())).collect()
}

/// An arm with `plain_parameters` as an expression, which reads the new names in their place.
pub fn arm_over_variables(arm: BoundArm, mut renames: Renames) -> Expr {
    let Form::Inlined(mut arm) = form_of(arm) else { unreachable!("it is not kept") };
    arm.rename(&mut renames);
    in_sequence(expressions_of(arm.body))
}

fn in_sequence(steps: Vec<Expr>) -> Expr {
    match <[Expr; 1]>::try_from(steps) {
        Ok([only]) if compat::names_branch(&only) => unnamed(only),
        Ok([only]) => only,
        Err(steps) => sequence(steps),
    }
}
