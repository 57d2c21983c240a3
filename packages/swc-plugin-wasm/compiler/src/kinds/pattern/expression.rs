//! Writes a site that stands inside an expression. Conditionals cannot share a branch, so the tree
//! only chooses a number, and a chain on that number holds each arm once.
//!
//! ```text
//! (_found = found, _view = _patterns.open(_found),
//!  _arm = _view._variant === "Ok" ? _view.$0 === 0 ? 1 : 0 : 0,
//!  _arm === 1 ? "zero" : "other")
//! ```

use swc_core::ecma::ast::*;

use super::outcomes::Outcomes;
use super::tree::{Leaf, Tree};
use crate::emit::arms::arm_as_expression;
use crate::emit::branches::chain_of;
use crate::model::plan::Layout;
use crate::syntax::pattern::model::Literal;
use crate::tree::names::Names;
use crate::tree::nodes::{
    all_of, any_of, assign, conditional, in_turn, is_same, literal, not, number, sequence,
};

fn number_at(leaf: &Leaf, outcomes: &mut Outcomes, names: &mut Names) -> Expr {
    let mut steps = outcomes.saves(leaf, names);
    let outcome = &outcomes.all[leaf.arm];
    let mut own = number(outcome.number);
    if outcome.is_guarded && outcome.leaves.len() == 1 {
        own = conditional(outcomes.passes(leaf.arm, names), own, number(0));
    }
    steps.push(own);
    in_turn(steps)
}

fn choose(tree: &Tree, outcomes: &mut Outcomes, names: &mut Names) -> Expr {
    let fork = match tree {
        Tree::Leaf(leaf) => return number_at(leaf, outcomes, names),
        Tree::Fork(fork) => fork,
    };
    let mut asked = Some(outcomes.reader.enter(fork, names));
    let links = fork.cases.iter().map(|(keys, next)| {
        (outcomes.reader.takes(fork, keys, &mut asked, names), choose(next, outcomes, names))
    });
    let chain = chain_of(links.collect(), choose(&fork.otherwise, outcomes, names));
    outcomes.reader.leave();
    chain
}

pub fn as_expression(
    layout: &Layout,
    call: CallExpr,
    names: &mut Names,
    temporaries: &mut Vec<Ident>,
) -> Expr {
    let mut outcomes = Outcomes::of(layout, call, names);
    let chosen = outcomes.reader.variable(names.fresh("arm"));
    let trees = outcomes.reader.plan.trees.iter().zip(outcomes.late_guards());
    let choices = trees.map(|(tree, late_guards)| {
        let choice = choose(tree, &mut outcomes, names);
        late_guards.into_iter().fold(choice, |choice, index| {
            let is_chosen = is_same(assign(&chosen, choice), number(outcomes.all[index].number));
            let fails = all_of([is_chosen, not(outcomes.passes(index, names))]);
            conditional(fails, number(0), chosen.clone().into())
        })
    });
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
        links.push((is_same(chosen.clone().into(), number), result_of(&mut outcomes, index)));
    }
    let fallback = outcomes.fallback;
    let result = chain_of(links, result_of(&mut outcomes, fallback));

    let (constants, variables) = (outcomes.reader.constants, outcomes.reader.variables);
    temporaries.extend(constants.iter().map(|(name, _)| name.clone()).chain(variables));
    let steps = constants.into_iter().map(|(name, value)| assign(&name, value));
    sequence(steps.chain([choice, result]).collect())
}
