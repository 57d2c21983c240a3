//! Writes a site as switches and ifs inside one another. An arm with one leaf stands in that leaf.
//! Any other comes after the trees, and its leaves choose it by number.

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::outcomes::{Outcome, Outcomes};
use super::tree::{Fork, Leaf, Tree};
use crate::emit::arms::arm_as_statements;
use crate::emit::comments::take_place;
use crate::emit::sink::{SinkWriter, drop_break};
use crate::model::plan::{Layout, Sink};
use crate::syntax::pattern::model::Literal;
use crate::tree::names::Names;
use crate::tree::nodes::{
    all_of, assign, block, case, declare_const, declare_let, declare_let_with,
    expression_statement, if_statement, is_same, literal, not, number, switch,
};

fn stands_in_tree(outcome: &Outcome) -> bool {
    outcome.number > 0 && outcome.leaves.len() == 1
}

/// Engines compare with `null` and the like fastest in an `if`. A check's one key is `true`.
fn suits_if(fork: &Fork) -> bool {
    let is_word = |key: &Literal| !matches!(key, Literal::Text(_) | Literal::Number(_));
    matches!(&*fork.cases, [(keys, _)] if keys.iter().all(is_word))
}

fn one_block(mut statements: Vec<Stmt>) -> Stmt {
    if matches!(*statements, [Stmt::Block(_)]) { statements.remove(0) } else { block(statements) }
}

/// Writes `if (a) { if (b) … }` as `if (a && b) …`, and `else { if … }` as `else if …`.
fn write_if(test: Expr, mut then: Vec<Stmt>, mut otherwise: Vec<Stmt>) -> Stmt {
    match (&*then, &*otherwise) {
        ([Stmt::If(IfStmt { alt: None, .. })], []) => {
            let inner = then.remove(0).expect_if_stmt();
            if_statement(all_of([test, *inner.test]), *inner.cons, None)
        }
        (_, []) => if_statement(test, one_block(then), None),
        (_, [Stmt::If(_)]) => if_statement(test, one_block(then), otherwise.pop()),
        _ => if_statement(test, one_block(then), Some(one_block(otherwise))),
    }
}

struct TreeWriter<'a> {
    outcomes: Outcomes<'a>,
    writer: SinkWriter<'a>,
    /// `_arm`, if any arm but the fallback comes after the trees.
    chosen: Option<Ident>,
}

impl TreeWriter<'_> {
    fn chosen(&self) -> &Ident {
        self.chosen.as_ref().expect("an arm comes after the trees")
    }

    fn is_chosen(&self, own: usize) -> Expr {
        is_same(self.chosen().clone().into(), number(own))
    }

    fn choose(&self, own: usize) -> Stmt {
        expression_statement(DUMMY_SP, assign(self.chosen(), number(own)))
    }

    fn write_outcome(&mut self, index: usize) -> Vec<Stmt> {
        let Some(arm) = self.outcomes.take_arm(index, self.writer.names) else {
            let failure = self.outcomes.failure(self.writer.names);
            return vec![self.writer.fail(failure)];
        };
        let mut statements = arm_as_statements(arm, &mut self.writer, true);
        // It stands where the arm did, and so carries its comments.
        let place = self.outcomes.all[index].span;
        match &mut statements[0] {
            Stmt::Block(BlockStmt { span, .. }) | Stmt::Return(ReturnStmt { span, .. }) => {
                *span = place
            }
            first => take_place(first, place),
        }
        statements
    }

    fn write_leaf(&mut self, leaf: &Leaf) -> Vec<Stmt> {
        let saves = self.outcomes.saves(leaf, self.writer.names).into_iter();
        let mut statements: Vec<_> =
            saves.map(|save| expression_statement(DUMMY_SP, save)).collect();
        let outcome = &self.outcomes.all[leaf.arm];
        if !stands_in_tree(outcome) {
            statements.extend((outcome.number > 0).then(|| self.choose(outcome.number)));
        } else if outcome.is_guarded {
            let place = outcome.span.shrink_to_lo();
            let passes = self.outcomes.passes(leaf.arm, self.writer.names);
            let mut guarded = if_statement(passes, one_block(self.write_outcome(leaf.arm)), None);
            take_place(&mut guarded, place);
            statements.push(guarded);
        } else {
            statements.extend(self.write_outcome(leaf.arm));
        }
        statements
    }

    fn always_leaves(&self, tree: &Tree) -> bool {
        let Tree::Leaf(leaf) = tree else { return false };
        let outcome = &self.outcomes.all[leaf.arm];
        stands_in_tree(outcome) && !outcome.is_guarded
    }

    fn write_switch(&mut self, fork: &Fork, discriminant: Expr) -> Stmt {
        let mut cases = Vec::new();
        for (keys, next) in &fork.cases {
            let mut body = self.write_tree(next);
            if !self.always_leaves(next) {
                body.push(BreakStmt { span: DUMMY_SP, label: None }.into());
            }
            cases.extend(keys.iter().map(|key| case(Some(literal(key, DUMMY_SP)), Vec::new())));
            cases.last_mut().expect("a case has a key").cons = body;
        }
        let otherwise = self.write_tree(&fork.otherwise);
        if !otherwise.is_empty() {
            cases.push(case(None, otherwise));
        } else if let Some(last) = cases.last_mut() {
            last.cons.pop_if(|last| matches!(last, Stmt::Break(BreakStmt { label: None, .. })));
        }
        cases.iter_mut().for_each(|one| one.span = self.outcomes.reader.runtime.place);
        switch(DUMMY_SP, discriminant, cases)
    }

    fn write_tree(&mut self, tree: &Tree) -> Vec<Stmt> {
        let fork = match tree {
            Tree::Leaf(leaf) => return self.write_leaf(leaf),
            Tree::Fork(fork) => fork,
        };
        let asked = self.outcomes.reader.enter(fork, self.writer.names);
        let mut statement = if suits_if(fork) {
            let (keys, next) = &fork.cases[0];
            let test = self.outcomes.reader.takes(fork, keys, &mut Some(asked), self.writer.names);
            write_if(test, self.write_tree(next), self.write_tree(&fork.otherwise))
        } else {
            self.write_switch(fork, asked)
        };
        self.outcomes.reader.leave();
        take_place(&mut statement, self.outcomes.reader.runtime.place);
        vec![statement]
    }

    fn write_late_guard(&mut self, index: usize) -> Stmt {
        let is_chosen = self.is_chosen(self.outcomes.all[index].number);
        let fails = not(self.outcomes.passes(index, self.writer.names));
        if_statement(all_of([is_chosen, fails]), self.choose(0), None)
    }
}

pub fn as_statements(layout: &Layout, call: CallExpr, sink: Sink, names: &mut Names) -> Vec<Stmt> {
    let outcomes = Outcomes::of(layout, call, names);
    let mut after_trees = outcomes.others();
    after_trees.retain(|&index| !stands_in_tree(&outcomes.all[index]));
    let first_to_choose = after_trees.iter().map(|&index| outcomes.all[index].tree).min();
    let trees = outcomes.reader.plan.trees.iter().zip(outcomes.late_guards());
    let chosen = (!after_trees.is_empty()).then(|| names.fresh("arm"));
    let mut site = TreeWriter { outcomes, writer: SinkWriter::new(sink, names), chosen };

    let mut body = Vec::new();
    for (index, (tree, late_guards)) in trees.enumerate() {
        let mut statements = site.write_tree(tree);
        statements.extend(late_guards.into_iter().map(|guarded| site.write_late_guard(guarded)));
        if first_to_choose.is_some_and(|first| index > first) && !statements.is_empty() {
            statements = vec![if_statement(site.is_chosen(0), block(statements), None)];
        }
        body.extend(statements);
    }
    if let Some(chosen) = site.chosen.clone() {
        let cases = (after_trees.into_iter()).map(|index| {
            case(Some(number(site.outcomes.all[index].number)), site.write_outcome(index))
        });
        body.insert(0, declare_let_with(&chosen, number(0)));
        body.push(switch(DUMMY_SP, chosen.into(), cases.collect()));
    }
    body.extend(site.write_outcome(site.outcomes.fallback));
    drop_break(&mut body);

    let reader = site.outcomes.reader;
    let constants = reader.constants.into_iter().map(|(name, value)| declare_const(&name, value));
    let variables = (!reader.variables.is_empty()).then(|| declare_let(reader.variables));
    constants.chain(variables).chain(site.writer.labelled(body)).collect()
}
