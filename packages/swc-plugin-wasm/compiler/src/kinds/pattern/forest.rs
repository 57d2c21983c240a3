//! Shares a site's arms out among decision trees, which are tried in turn.
//!
//! - A guard ends its tree. It may change the subject, so the arms after it test that afresh.
//! - An `if` copies all that follows it into both branches. So a site that needs any starts a new tree
//!   wherever the next arm opens with another question, as a person would start a new `if`.
//! - A tree can be exponential: in `(1, 1, _, _)`, `(_, _, 1, 1)`, … each pair that fails halfway
//!   doubles it. Such arms are split until the output is linear in the patterns.

use super::lower::Lowered;
use super::primitives::{Test, any_of_them, leading_test};
use super::subject::Subject;
use super::tree::{TooLarge, Tree, TreeBuilder};

/// A tree's size and its copies of rows, as multiples of its patterns' size.
const GROWTH: (usize, usize) = (8, 32);
/// A single arm cannot be split, so it gets more.
const GROWTH_OF_ONE_ARM: (usize, usize) = (64, 2048);

/// Where each run of arms that may share a tree ends.
fn ends_of_runs(arms: &[Lowered]) -> impl Iterator<Item = usize> {
    let needs_ifs = (arms.iter()).any(|arm| {
        any_of_them(&arm.primitives, &mut |one| one.as_test().is_some_and(Test::is_check))
    });
    let topic = |index: usize| Some(leading_test(&arms.get(index)?.primitives)?.topic());
    let ends = (1..=arms.len()).filter(move |&next| {
        arms[next - 1].guarded
            || (needs_ifs && topic(next).is_some() && topic(next) != topic(next - 1))
    });
    ends.chain([arms.len()])
}

struct Forest<'a> {
    arms: &'a [Lowered],
    subject: &'a Subject,
    trees: Vec<Tree>,
}

impl Forest<'_> {
    fn add(&mut self, from: usize, to: usize) -> Result<(), TooLarge> {
        let (run, arm_count, subject) = (&self.arms[from..to], self.arms.len(), self.subject);
        let (size, copies) = if run.len() > 1 { GROWTH } else { GROWTH_OF_ONE_ARM };
        let written = 1 + run.iter().map(|arm| arm.size).sum::<usize>();
        let (size, copies) = (written * size, written.saturating_mul(copies));
        let builder = TreeBuilder { arm_count, subject, size, copies };
        match builder.tree_of(run, from) {
            Err(TooLarge) if run.len() > 1 => {
                let middle = from + run.len() / 2;
                self.add(from, middle)?;
                self.add(middle, to)
            }
            tree => tree.map(|tree| self.trees.push(tree)),
        }
    }
}

/// Nothing if one arm alone is too large. Every tree but the last can end with no arm.
pub fn decision_trees(arms: &[Lowered], subject: &Subject) -> Option<Vec<Tree>> {
    let (mut forest, mut from) = (Forest { arms, subject, trees: Vec::new() }, 0);
    for end in ends_of_runs(arms) {
        forest.add(std::mem::replace(&mut from, end), end).ok()?;
    }
    let mut trees = forest.trees;
    let is_total = |tree: &Tree| {
        tree.leaves().iter().all(|leaf| arms.get(leaf.arm).is_some_and(|arm| !arm.guarded))
    };
    if let Some(total) = trees.iter().position(is_total) {
        trees.truncate(total + 1);
    }
    Some(trees)
}
