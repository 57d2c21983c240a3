//! Where a site can end: in one of its arms, or in a `MatchError`. Each is written once, however many
//! leaves of the trees lead to it, and so is each guard.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::read::PatternPlan;
use super::reader::Reader;
use super::tree::Leaf;
use crate::emit::arms::{
    BoundArm, Payload, arm_as_expression, arm_over_variables, plain_parameters, take_functions,
};
use crate::emit::rename::Renames;
use crate::model::arm::Role;
use crate::model::plan::{Layout, PlacedArm};
use crate::tree::names::Names;
use crate::tree::nodes::{assign, text};

type Function = (PlacedArm, Expr);

#[derive(Default)]
pub struct Outcome<'a> {
    /// What `_arm` is set to, to choose this outcome.
    pub number: usize,
    pub leaves: Vec<&'a Leaf>,
    /// The tree that its leaves are in, or the last if it has none.
    pub tree: usize,
    pub span: Span,
    pub is_guarded: bool,
    /// Absent where no arm matches. Each of these two is also absent once it is written.
    arm: Option<Function>,
    guard: Option<Function>,
    /// For each binding that is used, the variable that a leaf saves it in, if it needs one.
    saved: Vec<Option<Ident>>,
}

fn bindings_taken(arm: &PlacedArm) -> usize {
    if arm.facts.takes_all { usize::MAX } else { arm.facts.parameter_count }
}

fn variables_for(outcome: &Outcome, reader: &mut Reader, names: &mut Names) -> Vec<Option<Ident>> {
    let Outcome { arm: Some((arm, _)), guard, leaves, .. } = outcome else { return Vec::new() };
    let count =
        bindings_taken(arm).max(guard.as_ref().map_or(0, |(guard, _)| bindings_taken(guard)));
    let guards_names =
        guard.as_ref().and_then(|(guard, function)| plain_parameters(guard, function));
    let bindings = leaves.first().into_iter().flat_map(|leaf| &leaf.bindings).take(count);
    let variables = bindings.enumerate().map(|(slot, position)| {
        if let Some((name, _)) = guards_names.as_ref().and_then(|all| all.get(slot)) {
            return Some(reader.variable(names.replacing(name)));
        }
        // `(0, x) | (x, 0)` binds `x` in two places.
        let moves = leaves.iter().any(|leaf| leaf.bindings[slot] != *position);
        // In `({ pid }, next) => …` a getter for `pid` could change the array that holds `next`.
        let may_change = arm.facts.plain_parameters < slot.min(arm.facts.parameter_count);
        (guard.is_some() || moves || may_change).then(|| reader.variable(names.fresh("bound")))
    });
    variables.collect()
}

pub struct Outcomes<'a> {
    /// One for each arm, and last the one for no arm.
    pub all: Vec<Outcome<'a>>,
    /// The last that can be reached. Its number is 0, so it is chosen by choosing no other.
    pub fallback: usize,
    pub reader: Reader<'a>,
    keys: Vec<Wtf8Atom>,
}

impl<'a> Outcomes<'a> {
    /// Takes a site apart.
    pub fn of(layout: &'a Layout, mut call: CallExpr, names: &mut Names) -> Self {
        let plan: &PatternPlan = layout.plan.detail.get();
        let mut reader = Reader::new(layout, &mut call, names);
        let (mut all, mut keys, mut guard) = (Vec::new(), Vec::new(), None);
        let blank = || Outcome { tree: plan.trees.len() - 1, ..Outcome::default() };
        for (arm, function) in layout.arms.iter().cloned().zip(take_functions(&mut call.args[1])) {
            if arm.role == Role::Guard {
                guard = Some((arm, function));
                continue;
            }
            keys.push(arm.key.clone());
            let (span, is_guarded) = (arm.span, guard.is_some());
            all.push(Outcome {
                span,
                is_guarded,
                arm: Some((arm, function)),
                guard: guard.take(),
                ..blank()
            });
        }
        all.push(blank());

        for (index, tree) in plan.trees.iter().enumerate() {
            // With no arm, an earlier tree only hands over to the next.
            all[keys.len()].leaves.clear();
            for leaf in tree.leaves() {
                all[leaf.arm].leaves.push(leaf);
                all[leaf.arm].tree = index;
            }
        }
        let fallback =
            all.iter().rposition(|one| !one.leaves.is_empty()).expect("a tree has a leaf");
        for (index, one) in all.iter_mut().enumerate() {
            one.number = if one.arm.is_some() && index != fallback { index + 1 } else { 0 };
            one.saved = variables_for(one, &mut reader, names);
        }
        Self { all, fallback, reader, keys }
    }

    /// The arms but the fallback, those that are never reached included.
    pub fn others(&self) -> Vec<usize> {
        (0..self.keys.len()).filter(|&index| index != self.fallback).collect()
    }

    /// For each tree, the guarded arms that have no single leaf to stand in. Such a guard runs after
    /// its tree, and takes the choice back if it fails.
    pub fn late_guards(&self) -> Vec<Vec<usize>> {
        let mut by_tree = vec![Vec::new(); self.reader.plan.trees.len()];
        for (index, one) in self.all.iter().enumerate() {
            if one.is_guarded && one.leaves.len() != 1 {
                by_tree[one.tree].push(index);
            }
        }
        by_tree
    }

    /// The assignments that a leaf makes before its guard or its arm runs.
    pub fn saves(&mut self, leaf: &Leaf, names: &mut Names) -> Vec<Expr> {
        (self.all[leaf.arm].saved.iter().zip(&leaf.bindings))
            .filter_map(|(name, position)| {
                Some(assign(name.as_ref()?, self.reader.value(position, names)))
            })
            .collect()
    }

    fn bind(&mut self, index: usize, (plan, function): Function, names: &mut Names) -> BoundArm {
        let Outcome { leaves, saved, .. } = &self.all[index];
        let bindings = leaves.first().into_iter().flat_map(|leaf| &leaf.bindings);
        let values =
            saved.iter().zip(bindings).take(bindings_taken(&plan)).map(|(name, position)| {
                name.clone().map_or_else(|| self.reader.value(position, names), Into::into)
            });
        BoundArm { payload: Payload::Each(values.collect()), plan, function }
    }

    /// The arm with its payload. There is none for the last outcome, which is `failure`.
    pub fn take_arm(&mut self, index: usize, names: &mut Names) -> Option<BoundArm> {
        let arm = self.all[index].arm.take()?;
        Some(self.bind(index, arm, names))
    }

    /// The outcome's guard, as an expression.
    pub fn passes(&mut self, index: usize, names: &mut Names) -> Expr {
        let guard = self.all[index].guard.take().expect("a guard is written once");
        let parameters = plain_parameters(&guard.0, &guard.1);
        let guard = self.bind(index, guard, names);
        let saved = &self.all[index].saved;
        match parameters.filter(|parameters| parameters.len() <= saved.len()) {
            Some(parameters) => arm_over_variables(
                guard,
                Renames(saved.iter().flatten().cloned().zip(parameters).collect()),
            ),
            None => arm_as_expression(guard, names, &mut self.reader.variables),
        }
    }

    pub fn failure(&mut self, names: &mut Names) -> Expr {
        let subject = self.reader.value(&[], names);
        let keys = self.keys.iter().map(|key| text(DUMMY_SP, key.clone()));
        self.reader.runtime.call("unmatched", [subject].into_iter().chain(keys).collect(), names)
    }
}
