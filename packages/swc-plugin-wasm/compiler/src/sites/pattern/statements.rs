//! Writes a site as switches inside one another. An arm with one leaf stands in that leaf. Any other
//! comes after the tree, and its leaves choose it by number.

use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use super::outcomes::{Outcome, Outcomes};
use super::reader::literal;
use super::tree::{Leaf, Switch, Tree};
use crate::emit::arms::arm_as_statements;
use crate::emit::comments::take_place;
use crate::emit::sink::{Sink, SinkWriter, drop_break};
use crate::place::plan::Plan;
use crate::tree::names::Names;
use crate::tree::nodes::{
    assign, binary, block, declare, declare_const, declare_let, expression_statement,
};

fn stands_in_tree(outcome: &Outcome) -> bool {
    outcome.number > 0 && outcome.leaf_count == 1
}

fn case(test: Option<Expr>, cons: Vec<Stmt>) -> SwitchCase {
    SwitchCase { span: DUMMY_SP, test: test.map(Box::new), cons }
}

fn switch(span: Span, discriminant: Expr, cases: Vec<SwitchCase>) -> Stmt {
    SwitchStmt { span, discriminant: discriminant.into(), cases, ..Default::default() }.into()
}

struct TreeWriter<'a> {
    outcomes: Outcomes,
    writer: SinkWriter<'a>,
    /// `_arm`, if any arm but the fallback comes after the tree.
    chosen: Option<Ident>,
}

impl TreeWriter<'_> {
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

    fn write_tree(&mut self, tree: &Tree) -> Vec<Stmt> {
        match tree {
            Tree::Leaf(leaf) => self.write_leaf(leaf),
            Tree::Switch(switch) => vec![self.write_switch(switch)],
        }
    }

    fn write_leaf(&mut self, leaf: &Leaf) -> Vec<Stmt> {
        let mut steps = self.outcomes.saves(leaf, self.writer.names);
        let outcome = &self.outcomes.all[leaf.arm];
        let (number, stands_here) = (outcome.number, stands_in_tree(outcome));
        let chosen = self.chosen.as_ref().filter(|_| number > 0 && !stands_here);
        steps.extend(chosen.map(|chosen| assign(chosen, (number as f64).into())));
        let arm = if stands_here { self.write_outcome(leaf.arm) } else { Vec::new() };
        steps.into_iter().map(|step| expression_statement(DUMMY_SP, step)).chain(arm).collect()
    }

    fn write_switch(&mut self, tree: &Switch) -> Stmt {
        let discriminant = self.outcomes.reader.discriminant(tree, true, self.writer.names);
        let mut cases = Vec::new();
        for (keys, next) in &tree.cases {
            let mut body = self.write_tree(next);
            if !matches!(next, Tree::Leaf(leaf) if stands_in_tree(&self.outcomes.all[leaf.arm])) {
                body.push(BreakStmt { span: DUMMY_SP, label: None }.into());
            }
            cases.extend(keys.iter().map(|key| case(Some(literal(key, DUMMY_SP)), Vec::new())));
            cases.last_mut().expect("a case has a key").cons = body;
        }
        let otherwise = self.write_tree(&tree.otherwise);
        if !otherwise.is_empty() {
            cases.push(case(None, otherwise));
        } else if let Some(last) = cases.last_mut() {
            last.cons.pop_if(|last| matches!(last, Stmt::Break(BreakStmt { label: None, .. })));
        }
        switch(self.outcomes.reader.span.shrink_to_lo(), discriminant, cases)
    }
}

pub fn as_statements(plan: Plan, call: CallExpr, sink: Sink, names: &mut Names) -> Vec<Stmt> {
    let (trees, outcomes) = Outcomes::of(plan, call, names);
    let mut after_tree = outcomes.others();
    after_tree.retain(|&index| !stands_in_tree(&outcomes.all[index]));
    let chosen = (!after_tree.is_empty()).then(|| names.fresh("arm"));
    let mut tree = TreeWriter { outcomes, writer: SinkWriter::new(sink, names), chosen };

    let mut body = Vec::new();
    for (index, root) in trees.iter().enumerate() {
        let statements = tree.write_tree(root);
        match tree.chosen.clone().filter(|_| index > 0) {
            None => body.extend(statements),
            Some(chosen) => {
                let test = binary(chosen.into(), op!("==="), 0.0.into()).into();
                body.push(
                    IfStmt { test, cons: block(statements).into(), ..Default::default() }.into(),
                );
            }
        }
    }
    if let Some(chosen) = tree.chosen.clone() {
        let cases = after_tree.into_iter().map(|index| {
            let number = tree.outcomes.all[index].number as f64;
            case(Some(number.into()), tree.write_outcome(index))
        });
        body.insert(0, declare(VarDeclKind::Let, chosen.clone().into(), 0.0.into()));
        body.push(switch(DUMMY_SP, chosen.into(), cases.collect()));
    }
    body.extend(tree.write_outcome(tree.outcomes.fallback));
    drop_break(&mut body);

    let reader = tree.outcomes.reader;
    let constants = reader.constants.into_iter().map(|(name, value)| declare_const(&name, value));
    let variables = (!reader.variables.is_empty()).then(|| declare_let(reader.variables));
    constants.chain(variables).chain(tree.writer.labelled(body)).collect()
}
