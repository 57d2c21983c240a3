//! `matchTag`: a `switch` on a field, or on the value itself.
//!
//! ```text
//! return matchTag(event, "type", {      const _event = event;
//!   log: (e) => e.text,                 const _render = render;
//!   move: render,                       const _type = _event?.type;
//!   _: () => "",                   →    switch (_type) {
//! });                                     case "log": { const e = _event; return e.text; }
//!                                         case "move": return _render(_event);
//!                                         default: return "";
//!                                       }
//! ```
//!
//! A constant key may turn out to be a number, `_` or the same as another. With one, the `switch` is
//! on the index that `matchTag.pick` gives.

mod read;

use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use self::read::{TagPlan, operands, read};
use super::kind::{Context, Kind};
use crate::analyze::decide::CallReader;
use crate::analyze::surroundings::Surroundings;
use crate::emit::arms::{BoundArm, Payload, take_functions};
use crate::emit::branches::{Branch, Outcome, as_cases, as_conditionals};
use crate::emit::runtime::{Runtime, keys_in_order};
use crate::emit::sink::SinkWriter;
use crate::model::plan::{Layout, Sink};
use crate::model::site::{Detail, Reading};
use crate::syntax::pattern::model::Literal;
use crate::syntax::reasons::Reason;
use crate::tree::names::Names;
use crate::tree::nodes::{
    assign, call, declare_const, literal, optional_field, sequence, switch, text,
};

struct Choice {
    /// Set in this order.
    constants: Vec<(Ident, Expr)>,
    /// The one of them that the branches test.
    tested: Ident,
    branches: Vec<Branch>,
}

fn choice_of(layout: &Layout, mut site: CallExpr, names: &mut Names) -> Choice {
    let plan: &TagPlan = layout.plan.detail.get();
    let values = operands(&mut site, plan).into_iter().map(Take::take);
    let mut constants: Vec<_> = values.map(|value| (names.fresh_for(&value), value)).collect();
    let runtime = Runtime::of(layout, &mut site);
    let functions = site.args.last_mut().map(take_functions).unwrap_or_default();
    let mut arms = layout.arms.iter().cloned().zip(functions);

    let subject = constants[0].0.clone();
    let value = || Expr::from(subject.clone());
    let mut variables = constants[1..].iter().map(|(name, _)| Expr::from(name.clone()));
    let mut next_operand = || variables.next().expect("it is among the operands");
    let (mut keys, mut branches) = (Vec::new(), Vec::new());
    for entry in &plan.entries {
        keys.push(entry.key.clone().map_or_else(&mut next_operand, |key| text(DUMMY_SP, key)));
        let outcome = if entry.is_by_name {
            Outcome::Value(call(entry.span.shrink_to_lo(), next_operand(), vec![value().into()]))
        } else {
            let (plan, function) = arms.next().expect("it is among the arms");
            Outcome::Arm(BoundArm { plan, function, payload: Payload::Each(vec![value()]) }.into())
        };
        branches.push(Branch { span: entry.span, tests: Vec::new(), outcome });
    }

    let mut keep = |name: Ident, value| {
        constants.push((name.clone(), value));
        name
    };
    let field = plan.field.as_ref().map(|field| optional_field(value(), field));
    let tag = field.map_or_else(|| subject.clone(), |field| keep(names.fresh("tag"), field));
    let mut arguments = vec![value(), tag.clone().into()];

    let Some(tags) = &plan.tags else {
        arguments.extend(keys);
        let tested = keep(names.fresh("arm"), runtime.call("pick", arguments, names));
        for (index, branch) in branches.iter_mut().enumerate().rev().skip(1) {
            branch.tests.push(literal(&Literal::count(index), branch.span.shrink_to_lo()));
        }
        return Choice { constants, tested, branches };
    };

    for (branch, tags) in branches.iter_mut().zip(tags) {
        branch.tests = tags.iter().map(|one| literal(one, branch.span.shrink_to_lo())).collect();
    }
    let rest = match plan.entries.iter().position(|entry| entry.is_catch_all()) {
        Some(index) => Branch { tests: Vec::new(), ..branches.remove(index) },
        None => {
            arguments.extend(keys_in_order(plan.entries.iter().flat_map(|entry| &entry.key)));
            Branch::for_the_rest(
                site.span,
                Outcome::Failure(runtime.call("unmatched", arguments, names)),
            )
        }
    };
    branches.push(rest);
    Choice { constants, tested: tag, branches }
}

pub struct MatchTag;

impl CallReader for MatchTag {
    fn read<'a>(&self, call: &'a CallExpr, _: &Surroundings) -> Result<Reading<'a>, Reason> {
        read(call)
    }
}

impl Kind for MatchTag {
    fn operands<'a>(&self, call: &'a mut CallExpr, detail: &Detail) -> Vec<&'a mut Expr> {
        operands(call, detail.get())
    }

    fn as_statements(
        &self,
        layout: &Layout,
        site: CallExpr,
        sink: Sink,
        context: Context,
    ) -> Vec<Stmt> {
        let span = site.span;
        let Choice { constants, tested, branches } = choice_of(layout, site, context.names);
        let mut writer = SinkWriter::new(sink, context.names);
        let dispatch = switch(span, tested.into(), as_cases(branches, &mut writer));
        let constants = constants.into_iter().map(|(name, value)| declare_const(&name, value));
        constants.chain(writer.labelled(vec![dispatch])).collect()
    }

    fn as_expression(
        &self,
        layout: &Layout,
        site: CallExpr,
        temporaries: &mut Vec<Ident>,
        context: Context,
    ) -> Expr {
        let Choice { constants, tested, branches } = choice_of(layout, site, context.names);
        temporaries.extend(constants.iter().map(|(name, _)| name.clone()));
        let chain =
            as_conditionals(branches, &mut || tested.clone().into(), context.names, temporaries);
        let steps = constants.into_iter().map(|(name, value)| assign(&name, value));
        sequence(steps.chain([chain]).collect())
    }
}
