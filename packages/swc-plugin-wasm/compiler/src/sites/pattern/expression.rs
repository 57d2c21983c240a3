//! Writes a site that stands inside an expression. Conditionals cannot share a branch, so the tree
//! only chooses a number, and a chain on that number holds each arm once.
//!
//! ```text
//! (_found = found, _view = matchPattern.open(_found),
//!  _arm = _view._variant === "Ok" ? _view.$0 === 0 ? 1 : 0 : 0,
//!  _arm === 1 ? "zero" : "other")
//! ```

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::outcomes::Outcomes;
use super::parse::Literal;
use super::reader::literal;
use super::tree::Tree;
use crate::emit::arms::arm_as_expression;
use crate::place::plan::Plan;
use crate::tree::names::Names;
use crate::tree::nodes::{assign, binary, conditional, sequence};

fn any_of(operands: impl Iterator<Item = Expr>) -> Expr {
    let joined = operands.reduce(|left, right| binary(left, op!("||"), right));
    joined.expect("a case has a key, and a site has a tree")
}

fn chain_of(links: Vec<(Expr, Expr)>, otherwise: Expr) -> Expr {
    links.into_iter().rfold(otherwise, |rest, (test, result)| conditional(test, result, rest))
}

fn choose(tree: &Tree, outcomes: &mut Outcomes, names: &mut Names) -> Expr {
    let switch = match tree {
        Tree::Switch(switch) => switch,
        Tree::Leaf(leaf) => {
            let mut steps = outcomes.saves(leaf, names);
            steps.push((outcomes.all[leaf.arm].number as f64).into());
            return <[Expr; 1]>::try_from(steps).map_or_else(sequence, |[only]| only);
        }
    };
    let mut links = Vec::new();
    for (keys, next) in &switch.cases {
        let tests = keys.iter().enumerate().map(|(at, key)| {
            let found = outcomes.reader.discriminant(switch, links.is_empty() && at == 0, names);
            binary(found, op!("==="), literal(key, DUMMY_SP))
        });
        let test = any_of(tests);
        links.push((test, choose(next, outcomes, names)));
    }
    chain_of(links, choose(&switch.otherwise, outcomes, names))
}

pub fn as_expression(
    plan: Plan,
    call: CallExpr,
    names: &mut Names,
    temporaries: &mut Vec<Ident>,
) -> Expr {
    let (trees, mut outcomes) = Outcomes::of(plan, call, names);
    let chosen = outcomes.reader.variable("arm", names);
    let choices = trees.iter().map(|tree| choose(tree, &mut outcomes, names));
    let choice = assign(&chosen, any_of(choices));

    let mut result_of = |outcomes: &mut Outcomes, index| match outcomes.take_arm(index, names) {
        Some(arm) => arm_as_expression(arm, names, temporaries),
        None => outcomes.failure(names),
    };
    let mut links = Vec::new();
    for index in outcomes.others() {
        // The number stands where the arm did, and so carries its comments.
        let outcome = &outcomes.all[index];
        let number = literal(&Literal::count(outcome.number), outcome.span.shrink_to_lo());
        let test = binary(chosen.clone().into(), op!("==="), number);
        links.push((test, result_of(&mut outcomes, index)));
    }
    let fallback = outcomes.fallback;
    let result = chain_of(links, result_of(&mut outcomes, fallback));

    let (constants, variables) = (outcomes.reader.constants, outcomes.reader.variables);
    temporaries.extend(constants.iter().map(|(name, _)| name.clone()).chain(variables));
    let steps = constants.into_iter().map(|(name, value)| assign(&name, value));
    sequence(steps.chain([choice, result]).collect())
}
