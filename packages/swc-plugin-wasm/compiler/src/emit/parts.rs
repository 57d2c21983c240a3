//! The pieces that a `switch` and a conditional chain share. docs/formats.md lists the members of a
//! value that they may read.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span, Spanned, SyntaxContext};
use swc_core::ecma::ast::*;

use crate::place::plan::{Plan, PlannedArm, method_of, subject_of};
use crate::sites::find_sites::Kind;
use crate::tree::nodes::{binary, call, member, nothing, sequence};
use crate::tree::syntax::unwrap_mut;

/// `$0` to `$3`.
const ACCESSOR_COUNT: usize = 4;
const FORMAT_VERSION: f64 = 1.0;

pub struct InlinedArm {
    pub plan: PlannedArm,
    /// The patterns of the arm's parameters, each with its value.
    pub bindings: Vec<(Pat, Expr)>,
    pub body: ArrowFunctionBody,
    pub scope: SyntaxContext,
}

pub enum Outcome {
    Arm(Box<InlinedArm>),
    Value(Expr),
    Failure(Expr),
}

pub struct Branch {
    pub span: Span,
    /// Absent on the last branch, which takes the rest.
    pub test: Option<Expr>,
    pub outcome: Outcome,
}

/// What an arm receives: one expression for each argument, or one for an array of them all.
enum Payload {
    Each(Vec<Expr>),
    All(Expr),
}

fn text(span: Span, value: Wtf8Atom) -> Expr {
    Str { span, value, raw: None }.into()
}

/// `x` for a method, `match.open(x)` for an import, which also takes plain forms.
pub fn take_opened_subject(plan: &Plan, site: &mut CallExpr) -> Expr {
    let subject = subject_of(plan.site, site).take();
    match site.callee.as_mut_expr().filter(|_| plan.site.kind != Kind::Method) {
        Some(callee) => call(DUMMY_SP, member(*callee.take(), "open"), vec![subject.into()]),
        None => subject,
    }
}

/// `x != null && x.$enum === 1`, where `first` is the first read of x. The shorter `x?.$enum` keeps
/// V8 from folding the test into its shape check, and costs a third of a match.
pub fn guard(first: Expr, subject: &Ident) -> Expr {
    let is_ours =
        binary(member(subject.clone().into(), "$enum"), op!("==="), FORMAT_VERSION.into());
    binary(binary(first, op!("!="), Null { span: DUMMY_SP }.into()), op!("&&"), is_ours)
}

fn sealed_key() -> MemberProp {
    MemberProp::Computed(ComputedPropName { span: DUMMY_SP, expr: "match".into() })
}

/// `x["match"](…)` and `(0, match)(…)` do what the call did, and no later pass compiles them.
pub fn seal(kind: Kind, site: &mut CallExpr) {
    if kind == Kind::Method {
        method_of(site).prop = sealed_key();
    } else if let Callee::Expr(callee) = &mut site.callee {
        **callee = sequence(vec![0.0.into(), *callee.take()]);
    }
}

/// What a guard falls back on. Call this before taking the arms: it copies them.
pub fn original_call(plan: &Plan, site: &CallExpr, subject: &Ident) -> Option<Expr> {
    let callee = MemberExpr { span: DUMMY_SP, obj: subject.clone().into(), prop: sealed_key() };
    plan.site.guarded.then(|| call(site.span, callee.into(), site.args.clone()))
}

fn array_index(key: &Wtf8Atom) -> Option<u32> {
    let key = key.as_str()?;
    key.parse().ok().filter(|index: &u32| *index < u32::MAX && index.to_string() == key)
}

/// Lists the arms as `Object.keys` would, integer keys first, so the error reads the same.
fn unmatched(plan: &Plan, span: Span, subject: &Ident) -> Expr {
    let mut keys: Vec<_> = plan.arms.iter().filter_map(|arm| arm.variant.clone()).collect();
    keys.sort_by_key(|key| array_index(key).unwrap_or(u32::MAX));
    let names = keys.into_iter().map(|key| text(DUMMY_SP, key).into()).collect();
    call(span, member(subject.clone().into(), "$unmatched"), names)
}

fn payload(kind: Kind, arm: &PlannedArm, subject: &Ident) -> Payload {
    // With the span of the receiver, the source map would leave the arm.
    let read = |name: &str| member(Ident { span: DUMMY_SP, ..subject.clone() }.into(), name);
    if arm.variant.is_none() {
        Payload::Each(Vec::new())
    } else if kind == Kind::IfLet {
        Payload::Each(vec![read("_data")])
    } else if arm.facts.uses_arguments || arm.has_rest || arm.parameter_count > ACCESSOR_COUNT {
        Payload::All(read("$args"))
    } else {
        Payload::Each((0..arm.parameter_count).map(|index| read(&format!("${index}"))).collect())
    }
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

fn outcome_of(plan: PlannedArm, function: Expr, payload: Payload) -> Outcome {
    let (parameters, body, scope) = match function {
        Expr::Arrow(arrow) if plan.inline => (arrow.params, *arrow.body, arrow.ctxt),
        Expr::Fn(FnExpr { function, .. }) if plan.inline => (
            function.params.into_iter().map(|parameter| parameter.pat).collect(),
            ArrowFunctionBody::FunctionBody(function.body.unwrap_or_default()),
            function.ctxt,
        ),
        // An arm that stays a function is called in place.
        mut callee => {
            let span = callee.span();
            let mut arguments: Vec<_> = match payload {
                Payload::Each(values) => values.into_iter().map(Into::into).collect(),
                Payload::All(all) => {
                    vec![ExprOrSpread { spread: Some(DUMMY_SP), expr: all.into() }]
                }
            };
            // SWC's minifier would inline a direct call, sharing its variables and moving its `yield`.
            if plan.facts.has_closure || plan.facts.has_fragile_name {
                callee = member(callee, "call");
                arguments.insert(0, nothing().into());
            }
            return Outcome::Value(call(span, callee, arguments));
        }
    };
    let bindings = parameter_bindings(parameters, payload);
    Outcome::Arm(Box::new(InlinedArm { plan, bindings, body, scope }))
}

/// The arms' functions, in the order in which `read_arms` lists them.
fn take_functions(site: &mut CallExpr) -> Vec<Expr> {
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

pub fn take_branches(plan: Plan, site: &mut CallExpr, subject: &Ident) -> Vec<Branch> {
    let kind = plan.site.kind;
    let otherwise = if kind == Kind::IfLet {
        Outcome::Value(Null { span: DUMMY_SP }.into())
    } else {
        Outcome::Failure(unmatched(&plan, site.span, subject))
    };

    let (mut branches, wildcard): (Vec<_>, Vec<_>) = (plan.arms.into_iter())
        .zip(take_functions(site))
        .map(|(arm, function)| {
            let payload = payload(kind, &arm, subject);
            let test = arm.variant.clone().map(|variant| text(arm.span.shrink_to_lo(), variant));
            Branch { span: arm.span, test, outcome: outcome_of(arm, function, payload) }
        })
        .partition(|branch| branch.test.is_some());

    if wildcard.is_empty() {
        branches.push(Branch { span: DUMMY_SP, test: None, outcome: otherwise });
    }
    branches.extend(wildcard);
    branches
}
