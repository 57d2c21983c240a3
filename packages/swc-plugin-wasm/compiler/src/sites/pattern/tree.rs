//! Turns the arms' patterns into a decision tree, which tests no position twice on any path.
//!
//! A row is what remains to be tested for one arm. The first row's first test becomes a switch, and
//! each case goes on with the rows that can still match there.

use std::collections::HashMap;
use std::hash::{Hash, Hasher};

use super::parse::{Literal, MAX_DEPTH, Parsed, Pattern, Shape, Test};
use crate::reasons::Reason;

/// The way from the subject down through arguments and elements.
pub type Position = Vec<(Test, usize)>;

pub struct Leaf {
    /// The arm's index. One past the last arm means that none matches.
    pub arm: usize,
    /// Where each of the arm's arguments is.
    pub bindings: Vec<Position>,
}

pub struct Switch {
    pub position: Position,
    pub test: Test,
    pub cases: Vec<(Vec<Literal>, Tree)>,
    pub otherwise: Tree,
}

pub enum Tree {
    Leaf(Leaf),
    Switch(Box<Switch>),
}

/// Within one arm, which is all that rows compare.
impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Eq for Pattern {}

impl Hash for Pattern {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.id.hash(state);
    }
}

type Pending<'a> = (Position, &'a Pattern);

/// Equal rows lead to equal trees, as those of `A | B` do.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Row<'a> {
    arm: usize,
    bindings: Vec<Position>,
    pending: Vec<Pending<'a>>,
}

impl<'a> Row<'a> {
    fn new(arm: usize) -> Self {
        Self { arm, bindings: Vec::new(), pending: Vec::new() }
    }

    /// The row with `parts` in place of its pending test number `at`.
    fn replaced(&self, at: usize, parts: Vec<Pending<'a>>) -> Self {
        let mut row = self.clone();
        let later = row.pending.split_off(at);
        for (position, pattern) in parts {
            match pattern.shape {
                Shape::Anything { slot: None } => {}
                Shape::Anything { slot: Some(slot) } => {
                    row.bindings.resize(row.bindings.len().max(slot + 1), Position::new());
                    row.bindings[slot] = position;
                }
                _ => row.pending.push((position, pattern)),
            }
        }
        row.pending.extend(later.into_iter().skip(1));
        row
    }

    fn pending_at(&self, position: &Position) -> Option<(usize, &'a Shape)> {
        let at = self.pending.iter().position(|(own, _)| own == position)?;
        Some((at, &self.pending[at].1.shape))
    }

    /// One row for each alternative at `position`.
    fn expand(&self, position: &Position, rows: &mut Vec<Self>) {
        let Some((at, Shape::Either(alternatives))) = self.pending_at(position) else {
            return rows.push(self.clone());
        };
        for alternative in alternatives {
            self.replaced(at, vec![(position.clone(), alternative)]).expand(position, rows);
        }
    }
}

/// No row is ever reached after one that has nothing left to test.
fn add<'a>(rows: &mut Vec<Row<'a>>, row: &Row<'a>) {
    if rows.last().is_none_or(|last| !last.pending.is_empty()) {
        rows.push(row.clone());
    }
}

type RowsByKey<'a> = Vec<(&'a Literal, Vec<Row<'a>>)>;

/// The rows that remain for each key of a test, and for any other value.
fn split<'a>(rows: &[Row<'a>], position: &Position, test: Test) -> (RowsByKey<'a>, Vec<Row<'a>>) {
    let (mut by_key, mut for_new_keys, mut others) = (RowsByKey::new(), Vec::new(), Vec::new());
    let mut indexes = HashMap::new();
    for row in rows {
        match row.pending_at(position) {
            Some((at, Shape::Test { test: own, key, parts })) if *own == test => {
                let part_at = |index| [position.as_slice(), &[(test, index)]].concat();
                let parts = parts.iter().enumerate().map(|(index, part)| (part_at(index), part));
                let index = *indexes.entry(key).or_insert_with(|| {
                    by_key.push((key, for_new_keys.clone()));
                    by_key.len() - 1
                });
                add(&mut by_key[index].1, &row.replaced(at, parts.collect()));
            }
            // A literal is neither an enum nor an array, but an array can be a plain form.
            Some((_, Shape::Test { test: own, .. })) if [test, *own].contains(&Test::Value) => {
                add(&mut others, row);
            }
            _ => {
                by_key.iter_mut().for_each(|(_, remaining)| add(remaining, row));
                add(&mut for_new_keys, row);
                add(&mut others, row);
            }
        }
    }
    (by_key, others)
}

pub struct TreeBuilder {
    pub arm_count: usize,
    /// For a subject written `[a, b]`. It only ever makes the tree smaller.
    pub subject_length: Option<usize>,
    pub budget: usize,
}

impl TreeBuilder {
    /// Fails if the tree outgrows the budget.
    pub fn tree_of(mut self, patterns: &[Parsed], first_arm: usize) -> Result<Tree, Reason> {
        let rows: Vec<_> = (patterns.iter().zip(first_arm..))
            .map(|(one, arm)| Row::new(arm).replaced(0, vec![(Position::new(), &one.root)]))
            .collect();
        self.build(&rows, 0)
    }

    fn build(&mut self, rows: &[Row], depth: usize) -> Result<Tree, Reason> {
        let unmatched = Row::new(self.arm_count);
        let first = rows.first().unwrap_or(&unmatched);
        let Some((position, pattern)) = first.pending.first() else {
            self.spend(1 + first.bindings.len(), depth)?;
            return Ok(Tree::Leaf(Leaf { arm: first.arm, bindings: first.bindings.clone() }));
        };
        let mut expanded = Vec::new();
        rows.iter().for_each(|row| row.expand(position, &mut expanded));
        self.spend(expanded.len() - rows.len(), depth)?;
        let Shape::Test { test, .. } = pattern.shape else {
            return self.build(&expanded, depth + 1);
        };

        let (by_key, others) = split(&expanded, position, test);
        if let Some(length) = self.subject_length.filter(|_| position.is_empty()) {
            let length = Literal::count(length);
            let known = by_key.iter().find(|(key, _)| test == Test::Length && **key == length);
            return self.build(known.map_or(&others, |(_, rows)| rows), depth);
        }

        let mut groups: Vec<(Vec<Literal>, &[Row])> = Vec::new();
        let mut indexes = HashMap::new();
        for (key, remaining) in by_key.iter().filter(|(_, remaining)| *remaining != others) {
            let index = *indexes.entry(remaining).or_insert_with(|| {
                groups.push((Vec::new(), remaining));
                groups.len() - 1
            });
            groups[index].0.push((*key).clone());
        }
        let mut cases = Vec::new();
        for (keys, remaining) in groups {
            self.spend(keys.len(), depth)?;
            cases.push((keys, self.build(remaining, depth + 1)?));
        }
        let otherwise = self.build(&others, depth + 1)?;
        if cases.is_empty() {
            return Ok(otherwise);
        }
        Ok(Tree::Switch(Box::new(Switch { position: position.clone(), test, cases, otherwise })))
    }

    fn spend(&mut self, size: usize, depth: usize) -> Result<(), Reason> {
        let left = self.budget.checked_sub(size).filter(|_| depth <= MAX_DEPTH);
        self.budget = left.ok_or(Reason::PatternSize)?;
        Ok(())
    }
}

impl Tree {
    pub fn leaves(&self) -> Vec<&Leaf> {
        match self {
            Self::Leaf(leaf) => vec![leaf],
            Self::Switch(switch) => switch.branches().flat_map(Self::leaves).collect(),
        }
    }

    /// The most keys that one value is compared with.
    pub fn longest_path(&self) -> usize {
        let Self::Switch(switch) = self else { return 0 };
        let keys: usize = switch.cases.iter().map(|(keys, _)| keys.len()).sum();
        keys + switch.branches().map(Self::longest_path).max().unwrap_or_default()
    }
}

impl Switch {
    fn branches(&self) -> impl Iterator<Item = &Tree> {
        self.cases.iter().map(|(_, tree)| tree).chain([&self.otherwise])
    }
}
