//! Keeps a site's output linear in its patterns. One tree serves nearly every site, but a tree can be
//! exponential: in `(1, 1, _, _)`, `(_, _, 1, 1)`, … each pair that fails halfway doubles it. Such
//! arms are shared out among several trees, which are tried in turn.

use swc_core::atoms::Wtf8Atom;

use super::parse::{Parsed, parse};
use super::tree::{Tree, TreeBuilder};
use crate::decide::read_arms::Arm;
use crate::reasons::Reason;

/// How many times its patterns' size a tree may be. A single arm cannot be split, so it gets more.
const MAX_GROWTH: usize = 8;
const MAX_GROWTH_OF_ONE_ARM: usize = 64;

pub fn pattern_of(arm: &Arm) -> Wtf8Atom {
    arm.variant.clone().unwrap_or_else(|| "_".into())
}

fn trees_of(
    parsed: &[Parsed],
    first_arm: usize,
    arm_count: usize,
    subject_length: Option<usize>,
) -> Result<Vec<Tree>, Reason> {
    let size = 1 + parsed.iter().map(|one| one.node_count).sum::<usize>();
    let budget = size * if parsed.len() > 1 { MAX_GROWTH } else { MAX_GROWTH_OF_ONE_ARM };
    let tree = TreeBuilder { arm_count, subject_length, budget }.tree_of(parsed, first_arm);
    if tree.is_ok() || parsed.len() == 1 {
        return Ok(vec![tree?]);
    }
    let (earlier, later) = parsed.split_at(parsed.len() / 2);
    let mut trees = trees_of(earlier, first_arm, arm_count, subject_length)?;
    trees.extend(trees_of(later, first_arm + earlier.len(), arm_count, subject_length)?);
    Ok(trees)
}

/// Every tree but the last can end with no arm.
pub fn decision_trees(arms: &[Arm], subject_length: Option<usize>) -> Result<Vec<Tree>, Reason> {
    let parsed = arms.iter().map(|arm| parse(&pattern_of(arm))).collect::<Result<Vec<_>, _>>()?;
    let mut trees = trees_of(&parsed, 0, arms.len(), subject_length)?;
    let is_total = |tree: &Tree| tree.leaves().iter().all(|leaf| leaf.arm < arms.len());
    if let Some(total) = trees.iter().position(is_total) {
        trees.truncate(total + 1);
    }
    Ok(trees)
}
