//! Where a site can end: in one of its arms, or in a `MatchError`. Each is written once, however many
//! leaves of the tree lead to it.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::forest::{decision_trees, pattern_of};
use super::reader::Reader;
use super::tree::{Leaf, Position, Tree};
use crate::decide::read_arms::Arm;
use crate::emit::arms::{BoundArm, Payload, take_functions};
use crate::place::plan::{Plan, PlannedArm};
use crate::tree::names::Names;
use crate::tree::nodes::{assign, text};

/// Where an arm finds one of the arguments that it uses.
enum Argument {
    At(Position),
    /// In a variable that the leaf sets.
    Saved(Ident),
}

pub struct Outcome {
    /// What `_arm` is set to, to choose this outcome.
    pub number: usize,
    pub leaf_count: usize,
    pub span: Span,
    /// Absent where no arm matches, and once the arm is written.
    arm: Option<(PlannedArm, Expr)>,
    arguments: Vec<Argument>,
}

fn arguments_of(
    (arm, planned): (&Arm, &PlannedArm),
    leaves: &[&Leaf],
    reader: &mut Reader,
    names: &mut Names,
) -> Vec<Argument> {
    let parameters = arm.function.parameters();
    let takes_all = planned.facts.uses_arguments || planned.has_rest;
    let bindings = leaves.first().into_iter().flat_map(|leaf| &leaf.bindings);
    (bindings.enumerate())
        .take_while(|(slot, _)| takes_all || *slot < parameters.len())
        .map(|(slot, position)| {
            // `(0, x) | (x, 0)` binds `x` in two places.
            let moves = leaves.iter().any(|leaf| leaf.bindings[slot] != *position);
            // In `({ pid }, next) => …` a getter for `pid` could change the array that holds `next`.
            let may_change = parameters.iter().take(slot).any(|earlier| !earlier.is_ident());
            if moves || may_change {
                Argument::Saved(reader.variable("bound", names))
            } else {
                Argument::At(position.clone())
            }
        })
        .collect()
}

pub struct Outcomes {
    /// One for each arm, and last the one for no arm.
    pub all: Vec<Outcome>,
    /// The last that can be reached. Its number is 0, so it is chosen by choosing no other.
    pub fallback: usize,
    pub reader: Reader,
    patterns: Vec<Wtf8Atom>,
}

impl Outcomes {
    /// Takes a site apart.
    pub fn of(plan: Plan, mut call: CallExpr, names: &mut Names) -> (Vec<Tree>, Self) {
        let mut reader = Reader::new(&mut call, names);
        let arms = plan.site.arms(&call);
        let trees = decision_trees(&arms, reader.subject_length);
        let trees = trees.ok().expect("larger trees were built when the site was decided");
        let mut leaves_by_arm = vec![Vec::new(); arms.len() + 1];
        for tree in &trees {
            // With no arm, an earlier tree only hands over to the next.
            leaves_by_arm[arms.len()].clear();
            tree.leaves().into_iter().for_each(|leaf| leaves_by_arm[leaf.arm].push(leaf));
        }
        let fallback = leaves_by_arm.iter().rposition(|leaves| !leaves.is_empty()).unwrap_or(0);

        let mut all: Vec<_> = (leaves_by_arm.iter().enumerate())
            .map(|(index, leaves)| Outcome {
                number: if index == fallback || index == arms.len() { 0 } else { index + 1 },
                leaf_count: leaves.len(),
                span: arms.get(index).map_or(DUMMY_SP, |arm| arm.span),
                arm: None,
                arguments: (arms.get(index).zip(plan.arms.get(index)))
                    .map_or_else(Vec::new, |arm| arguments_of(arm, leaves, &mut reader, names)),
            })
            .collect();
        let patterns = arms.iter().map(pattern_of).collect();
        for (outcome, arm) in
            all.iter_mut().zip(plan.arms.into_iter().zip(take_functions(&mut call)))
        {
            outcome.arm = Some(arm);
        }
        (trees, Self { all, fallback, reader, patterns })
    }

    /// The arms but the fallback, those that are never reached included.
    pub fn others(&self) -> Vec<usize> {
        (0..self.patterns.len()).filter(|&index| index != self.fallback).collect()
    }

    /// The assignments that a leaf makes before its arm runs.
    pub fn saves(&mut self, leaf: &Leaf, names: &mut Names) -> Vec<Expr> {
        (self.all[leaf.arm].arguments.iter().zip(&leaf.bindings))
            .filter_map(|(argument, position)| match argument {
                Argument::Saved(name) => Some(assign(name, self.reader.value(position, names))),
                Argument::At(_) => None,
            })
            .collect()
    }

    /// The arm with its payload. There is none for the last outcome, which is `failure`.
    pub fn take_arm(&mut self, index: usize, names: &mut Names) -> Option<BoundArm> {
        let Outcome { arm, arguments, .. } = &mut self.all[index];
        let (plan, function) = arm.take()?;
        let values = arguments.iter().map(|argument| match argument {
            Argument::At(position) => self.reader.value(position, names),
            Argument::Saved(name) => name.clone().into(),
        });
        Some(BoundArm { plan, function, payload: Payload::Each(values.collect()) })
    }

    pub fn failure(&mut self, names: &mut Names) -> Expr {
        let subject = self.reader.value(&[], names);
        let patterns = self.patterns.iter().map(|pattern| text(DUMMY_SP, pattern.clone()));
        self.reader.runtime("unmatched", [subject].into_iter().chain(patterns).collect())
    }
}
