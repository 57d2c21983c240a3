//! Writes a site that stands inside an expression as a chain of conditionals.
//!
//! ```text
//! f(match(job, {                   let _job, _text;
//!   Log: (text) => text,     →     f((_job = match.open(job))._variant === "Log"
//!   _: () => "",                     ? (_text = _job.$0, _text)
//! }));                               : "");
//! ```

use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::VisitMutWith;

use crate::emit::parts::{
    InlinedArm, Outcome, guard, original_call, take_branches, take_opened_subject,
};
use crate::emit::rename::Renames;
use crate::place::plan::{Plan, subject_of};
use crate::tree::names::Names;
use crate::tree::nodes::{assign, assign_to, member, nothing, sequence};

fn expressions_of(body: ArrowFunctionBody) -> Vec<Expr> {
    let ArrowFunctionBody::FunctionBody(FunctionBody { mut stmts, .. }) = body else {
        return body.expr().into_iter().map(|value| *value).collect();
    };
    let returned = stmts.pop_if(|last| last.is_return_stmt());
    let result = returned.and_then(|statement| statement.return_stmt()?.arg);
    let steps = stmts.into_iter().filter_map(|statement| Some(*statement.expr()?.expr));
    steps.chain([result.map_or_else(nothing, |value| *value)]).collect()
}

fn conditional(test: Expr, yes: Expr, no: Expr) -> Expr {
    CondExpr { span: DUMMY_SP, test: test.into(), cons: yes.into(), alt: no.into() }.into()
}

struct ChainWriter<'a> {
    names: &'a mut Names,
    temporaries: &'a mut Vec<Ident>,
}

impl ChainWriter<'_> {
    fn declare(&mut self, hint: &str) -> Ident {
        let name = self.names.fresh(hint);
        self.temporaries.push(name.clone());
        name
    }

    fn inline(&mut self, InlinedArm { plan, bindings, mut body, .. }: InlinedArm) -> Expr {
        let parameters = plan.facts.parameters.into_iter();
        let mut renames = Renames(parameters.map(|id| (self.declare(&id.0), id)).collect());
        body.visit_mut_with(&mut renames);
        let bindings = bindings.into_iter().map(|(mut pattern, value)| {
            pattern.visit_mut_with(&mut renames);
            assign_to(pattern.try_into().expect("defaults and rests are in an array"), value)
        });
        let steps: Vec<_> = bindings.chain(expressions_of(body)).collect();
        <[Expr; 1]>::try_from(steps).map_or_else(sequence, |[only]| only)
    }

    fn result_of(&mut self, outcome: Outcome) -> Expr {
        match outcome {
            Outcome::Arm(arm) => self.inline(*arm),
            Outcome::Value(value) | Outcome::Failure(value) => value,
        }
    }
}

/// The temporaries that the chain needs are added to `temporaries`, for the caller to declare.
pub fn emit_chain(
    plan: Plan,
    mut call: CallExpr,
    names: &mut Names,
    temporaries: &mut Vec<Ident>,
) -> Expr {
    let site = plan.site;
    let (first, subject) = match plan.reread_subject.clone() {
        Some(name) => (name.clone().into(), name),
        None => {
            let name = names.fresh_for(subject_of(site, &mut call));
            temporaries.push(name.clone());
            (assign(&name, take_opened_subject(&plan, &mut call)), name)
        }
    };
    let fallback = original_call(&plan, &call, &subject);
    let branches = take_branches(plan, &mut call, &subject);

    let mut writer = ChainWriter { names, temporaries };
    let mut links: Vec<_> = branches
        .into_iter()
        .map(|branch| (branch.test, writer.result_of(branch.outcome)))
        .collect();
    let mut chain = links.pop().map_or_else(nothing, |(_, result)| result);
    let mut reads = vec![Expr::from(Ident { span: DUMMY_SP, ..subject.clone() }); links.len()];
    let mut test = None;
    match reads.first_mut() {
        _ if site.guarded => test = Some(guard(first, &subject)),
        Some(read) => *read = first,
        // With no test, the subject is still evaluated, and the result must not become a reference.
        None => return sequence(vec![member(first, "_variant"), chain]),
    }
    for ((expected, result), read) in links.into_iter().zip(reads).rev() {
        let right = Box::new(expected.unwrap_or_else(nothing));
        let left = member(read, "_variant").into();
        let test = BinExpr { span: right.span(), op: op!("==="), left, right };
        chain = conditional(test.into(), result, chain);
    }
    match test.zip(fallback) {
        Some((test, fallback)) => conditional(test, chain, fallback),
        None => chain,
    }
}
