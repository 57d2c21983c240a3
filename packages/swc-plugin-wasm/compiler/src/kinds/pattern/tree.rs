//! Turns the arms' primitives into a decision tree, which asks no question twice on any path.
//!
//! A row is what remains to be tested for one arm. The first row's first test becomes a fork, and
//! each branch goes on with the rows that can still match there.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::lower::Lowered;
use super::primitives::{Position, Primitive, Question, Test, conflict};
use super::subject::{Answer, Subject};
use crate::syntax::pattern::model::Literal;

pub struct Leaf {
    /// The arm's index. One past the last arm means that none matches.
    pub arm: usize,
    /// Where each of the arm's arguments is.
    pub bindings: Vec<Position>,
}

/// A `switch`, or for a check an `if`: its one case has the key `true`.
pub struct Fork {
    pub position: Position,
    pub question: Question,
    pub cases: Vec<(Vec<Literal>, Tree)>,
    pub otherwise: Tree,
}

pub enum Tree {
    Leaf(Leaf),
    Fork(Box<Fork>),
}

/// A tree has outgrown its budget.
pub struct TooLarge;

/// For forks inside one another.
const MAX_DEPTH: usize = 32;

/// A test or an `Either`. It equals only itself.
#[derive(Clone, Copy)]
struct Pending<'a>(&'a Primitive);

impl PartialEq for Pending<'_> {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.0, other.0)
    }
}

impl Eq for Pending<'_> {}

impl Hash for Pending<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        std::ptr::hash(self.0, state);
    }
}

/// Equal rows lead to equal trees, as those of `A | B` do.
#[derive(PartialEq, Eq, Hash)]
struct Row<'a> {
    arm: usize,
    bindings: Vec<Position>,
    pending: Vec<Pending<'a>>,
}

type Rows<'a> = Vec<Rc<Row<'a>>>;

impl<'a> Row<'a> {
    fn new(arm: usize) -> Self {
        Self { arm, bindings: Vec::new(), pending: Vec::new() }
    }

    /// The row with `parts` in place of its pending primitive number `at`.
    fn replaced(&self, at: usize, parts: &'a [Primitive]) -> Rc<Self> {
        let (mut bindings, mut pending) = (self.bindings.clone(), self.pending[..at].to_vec());
        for part in parts {
            if let Primitive::Bind(position, slot) = part {
                bindings.resize_with(bindings.len().max(slot + 1), Position::default);
                bindings[*slot] = position.clone();
            } else {
                pending.push(Pending(part));
            }
        }
        pending.extend(self.pending.iter().skip(at + 1));
        Rc::new(Self { arm: self.arm, bindings, pending })
    }

    fn tests(&self) -> impl Iterator<Item = (usize, &'a Test)> {
        self.pending.iter().enumerate().filter_map(|(at, one)| Some((at, one.0.as_test()?)))
    }

    fn survives(&self, asked: &Test, key: &Literal) -> bool {
        !self.tests().any(|(_, own)| {
            own.position == asked.position
                && conflict((&asked.question, key), (&own.question, &own.key))
        })
    }
}

/// Adds one row for each alternative at `position`.
fn expand<'a>(row: Rc<Row<'a>>, position: &Position, rows: &mut Rows<'a>) {
    let either = row.pending.iter().enumerate().find_map(|(at, one)| match one.0 {
        Primitive::Either(own, alternatives) if own == position => Some((at, alternatives)),
        _ => None,
    });
    let Some((at, alternatives)) = either else { return rows.push(row) };
    alternatives.iter().for_each(|parts| expand(row.replaced(at, parts), position, rows));
}

/// No row is ever reached after one that has nothing left to test.
fn add<'a>(rows: &mut Rows<'a>, row: Rc<Row<'a>>) {
    if rows.last().is_none_or(|last| !last.pending.is_empty()) {
        rows.push(row);
    }
}

type RowsByKey<'a> = Vec<(&'a Literal, Rows<'a>)>;

pub struct TreeBuilder<'a> {
    pub arm_count: usize,
    pub subject: &'a Subject,
    /// What is left for the tree's cases, leaves and bindings.
    pub size: usize,
    /// And for rows that are copied into a case, which can take long before the tree grows at all.
    pub copies: usize,
}

impl TreeBuilder<'_> {
    pub fn tree_of(mut self, arms: &[Lowered], first_arm: usize) -> Result<Tree, TooLarge> {
        let rows = arms
            .iter()
            .zip(first_arm..)
            .map(|(one, arm)| Row::new(arm).replaced(0, &one.primitives));
        self.build(&rows.collect::<Rows>(), 0)
    }

    fn build(&mut self, rows: &[Rc<Row>], depth: usize) -> Result<Tree, TooLarge> {
        let unmatched = Row::new(self.arm_count);
        let first = rows.first().map_or(&unmatched, Rc::as_ref);
        let Some(Pending(next)) = first.pending.first() else {
            self.spend(1 + first.bindings.len(), depth)?;
            return Ok(Tree::Leaf(Leaf { arm: first.arm, bindings: first.bindings.clone() }));
        };
        let mut expanded = Vec::new();
        rows.iter().for_each(|row| expand(row.clone(), next.position(), &mut expanded));
        self.spend(expanded.len() - rows.len(), depth)?;
        let Primitive::Test(asked @ Test { position, question, .. }) = next else {
            return self.build(&expanded, depth + 1);
        };

        let (by_key, others) = self.split(&expanded, asked)?;
        if let Some(answer) = self.subject.answer(question).filter(|_| position.is_empty()) {
            let known =
                by_key.iter().find(|(key, _)| matches!(&answer, Answer::Key(own) if own == *key));
            return self.build(known.map_or(&others, |(_, rows)| rows), depth);
        }

        let mut groups: Vec<(Vec<Literal>, &Rows)> = Vec::new();
        let mut indexes = FxHashMap::default();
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
        let (position, question) = (position.clone(), question.clone());
        Ok(Tree::Fork(Box::new(Fork { position, question, cases, otherwise })))
    }

    /// The rows that remain for each answer that a row wants, and for any other answer.
    fn split<'a>(
        &mut self,
        rows: &[Rc<Row<'a>>],
        asked: &Test,
    ) -> Result<(RowsByKey<'a>, Rows<'a>), TooLarge> {
        let (mut by_key, mut others) = (RowsByKey::new(), Rows::new());
        let mut indexes = FxHashMap::default();
        let mut pass = |row: &Rc<Row<'a>>, key: &Literal, remaining: &mut Rows<'a>| {
            self.copies = self.copies.checked_sub(1).ok_or(TooLarge)?;
            if row.survives(asked, key) {
                add(remaining, row.clone());
            }
            Ok(())
        };
        for row in rows {
            let Some((at, Test { key, .. })) =
                row.tests().find(|(_, own)| own.topic() == asked.topic())
            else {
                by_key.iter_mut().try_for_each(|(key, remaining)| pass(row, key, remaining))?;
                add(&mut others, row.clone());
                continue;
            };
            let index = *indexes.entry(key).or_insert(by_key.len());
            if index == by_key.len() {
                let mut remaining = Vec::new();
                others.iter().try_for_each(|earlier| pass(earlier, key, &mut remaining))?;
                by_key.push((key, remaining));
            }
            add(&mut by_key[index].1, row.replaced(at, &[]));
        }
        Ok((by_key, others))
    }

    fn spend(&mut self, size: usize, depth: usize) -> Result<(), TooLarge> {
        self.size = self.size.checked_sub(size).filter(|_| depth <= MAX_DEPTH).ok_or(TooLarge)?;
        Ok(())
    }
}

impl Tree {
    pub fn leaves(&self) -> Vec<&Leaf> {
        match self {
            Self::Leaf(leaf) => vec![leaf],
            Self::Fork(fork) => fork.branches().flat_map(Self::leaves).collect(),
        }
    }

    /// Whether the tree tests or binds what stands at `position`.
    pub fn reads(&self, position: &Position) -> bool {
        match self {
            Self::Leaf(leaf) => leaf.bindings.contains(position),
            Self::Fork(fork) => {
                fork.position == *position || fork.branches().any(|one| one.reads(position))
            }
        }
    }

    /// The most keys that one value is compared with.
    pub fn longest_path(&self) -> usize {
        let Self::Fork(fork) = self else { return 0 };
        let keys: usize = fork.cases.iter().map(|(keys, _)| keys.len()).sum();
        keys + fork.branches().map(Self::longest_path).max().unwrap_or_default()
    }
}

impl Fork {
    pub fn branches(&self) -> impl Iterator<Item = &Tree> {
        self.cases.iter().map(|(_, tree)| tree).chain([&self.otherwise])
    }
}
