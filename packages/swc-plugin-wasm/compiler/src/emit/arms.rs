//! Writes one arm, inlined or called in place as the plan says.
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
use crate::place::plan::PlannedArm;
use crate::tree::names::Names;
use crate::tree::nodes::{
    assign_to, block, call, declare, indirect_call, nothing, sequence, unnamed,
};
use crate::tree::syntax::unwrap_mut;

/// What an arm receives: one expression for each argument, or one for an array of them all.
pub enum Payload {
    Each(Vec<Expr>),
    All(Expr),
}

/// An arm's function, taken out of the call, with what it receives.
pub struct BoundArm {
    pub plan: PlannedArm,
    pub function: Expr,
    pub payload: Payload,
}

struct InlinedArm {
    plan: PlannedArm,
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

fn parameter_bindings(mut parameters: Vec<Pat>, payload: Payload) -> Vec<(Pat, Expr)> {
    parameters.iter_mut().for_each(remove_type);
    let are_plain =
        !parameters.iter().any(|parameter| parameter.is_assign() || parameter.is_rest());
    let all = match payload {
        Payload::Each(values) if are_plain => {
            let values = values.into_iter().chain(std::iter::repeat_with(nothing));
            return parameters.into_iter().zip(values).collect();
        }
        Payload::Each(values) => {
            let elems = values.into_iter().map(|value| Some(value.into())).collect();
            ArrayLit { span: DUMMY_SP, elems }.into()
        }
        Payload::All(all) => all,
    };
    let elems = parameters.into_iter().map(Some).collect();
    vec![(ArrayPat { span: DUMMY_SP, elems, optional: false, type_ann: None }.into(), all)]
}

fn form_of(BoundArm { plan, function, payload }: BoundArm) -> Form {
    let (parameters, body, scope) = match function {
        Expr::Arrow(arrow) if plan.inline => (arrow.params, *arrow.body, arrow.ctxt),
        Expr::Fn(FnExpr { function, .. }) if plan.inline => (
            function.params.into_iter().map(|parameter| parameter.pat).collect(),
            ArrowFunctionBody::FunctionBody(function.body.unwrap_or_default()),
            function.ctxt,
        ),
        // An arm that stays a function is called in place.
        callee => {
            let span = callee.span();
            let arguments: Vec<_> = match payload {
                Payload::Each(values) => values.into_iter().map(Into::into).collect(),
                Payload::All(all) => {
                    vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: all.into() }]
                }
            };
            let facts = &plan.facts;
            let is_fragile =
                facts.has_closure || facts.has_fragile_name || !facts.labels.is_empty();
            let write = if is_fragile { indirect_call } else { call };
            return Form::Called(write(span, callee, arguments));
        }
    };
    let bindings = parameter_bindings(parameters, payload);
    Form::Inlined(Box::new(InlinedArm { plan, bindings, body, scope }))
}

/// The arms' functions, in the order in which `read_arms` lists them.
pub fn take_functions(site: &mut CallExpr) -> Vec<Expr> {
    let as_function = |property: PropOrSpread| match *property.prop()? {
        Prop::KeyValue(mut arm) => Some(unwrap_mut(&mut arm.value).take()),
        Prop::Method(arm) => Some(FnExpr { ident: None, function: arm.function }.into()),
        _ => None,
    };
    match site.args.last_mut().map(|last| unwrap_mut(&mut last.expr).take()) {
        Some(Expr::Object(arms)) => arms.props.into_iter().filter_map(as_function).collect(),
        function => function.into_iter().collect(),
    }
}

pub fn arm_as_statements(arm: BoundArm, writer: &mut SinkWriter, is_nested: bool) -> Vec<Stmt> {
    let has_code_in_pattern = arm.plan.facts.has_code_in_pattern;
    let InlinedArm { plan, bindings, body, scope } = match form_of(arm) {
        Form::Inlined(arm) => *arm,
        Form::Called(call) => {
            let statements = writer.finish(Some(call), is_nested);
            return if has_code_in_pattern { vec![block(statements)] } else { statements };
        }
    };
    let facts = plan.facts;
    let is_assigned = facts.parameters.iter().any(|(name, _)| facts.assigned.contains(name));
    let kind = if is_assigned { VarDeclKind::Let } else { VarDeclKind::Const };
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
            if stmts.is_empty() && !has_code_in_pattern {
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
    let InlinedArm { plan, bindings, mut body, .. } = match form_of(arm) {
        Form::Inlined(arm) => *arm,
        Form::Called(call) => return call,
    };
    let parameters = plan.facts.parameters.into_iter();
    let mut renames = Renames(parameters.map(|id| (names.fresh(&id.0), id)).collect());
    temporaries.extend(renames.0.iter().map(|(name, _)| name.clone()));
    body.visit_mut_with(&mut renames);
    let bindings = bindings.into_iter().map(|(mut pattern, value)| {
        pattern.visit_mut_with(&mut renames);
        assign_to(pattern.try_into().expect("defaults and rests are in an array"), value)
    });
    let steps: Vec<_> = bindings.chain(expressions_of(body)).collect();
    // Babel's regenerator may assign a branch to a variable, which would name a function there.
    <[Expr; 1]>::try_from(steps).map_or_else(sequence, |[only]| unnamed(only))
}
