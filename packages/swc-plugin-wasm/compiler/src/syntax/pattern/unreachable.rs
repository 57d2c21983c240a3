//! Finds the arms that can never run, without types: any value may arrive. It takes for granted
//! that the subject and the constants do not change while they are being matched.

use rustc_hash::FxHashMap;

use super::condition::{Condition, Measure, Places, SUBJECT};
use super::model::{ArmPattern, Literal, Pattern};

pub struct UnreachableArm {
    pub arm: usize,
    /// The earlier arms that take its values, in order. There is at least one.
    pub hidden_by: Vec<usize>,
}

/// For one match. An arm may use half of what is left, and past that counts as reachable.
const MAX_STEPS: isize = 2_000_000;

/// One of an arm's top-level alternatives.
struct Row {
    arm: usize,
    condition: Condition,
    demands: FxHashMap<Measure, Literal>,
    /// The keys of `demands`, in the order written.
    measures: Vec<Measure>,
}

/// The indexes of the first `sorted` rows, by what they demand of one measure.
#[derive(Default)]
struct Column {
    sorted: usize,
    by_value: FxHashMap<Literal, Vec<usize>>,
    indifferent: Vec<usize>,
}

impl Column {
    fn rivals_for(&self, value: &Literal) -> [&[usize]; 2] {
        [self.by_value.get(value).map_or(&[], Vec::as_slice), &self.indifferent]
    }
}

/// An arm, and what is left of one of its conditions.
type Rival = (usize, Condition);

/// The rows so far. It spares a row the comparison with those that demand something else.
#[derive(Default)]
struct EarlierRows {
    rows: Vec<Row>,
    columns: FxHashMap<Measure, Column>,
}

impl EarlierRows {
    fn rivals_of(&mut self, row: &Row, steps: &mut isize) -> Vec<Rival> {
        let (mut fewest, mut best) = (self.rows.len(), None);
        for measure in &row.measures {
            if *steps <= 0 {
                break;
            }
            let [same, indifferent] =
                self.column(*measure, steps).rivals_for(&row.demands[measure]);
            if same.len() + indifferent.len() < fewest {
                (fewest, best) = (same.len() + indifferent.len(), Some(measure));
            }
        }
        let mut indexes = match best {
            Some(measure) => self.columns[measure].rivals_for(&row.demands[measure]).concat(),
            None => (0..fewest).collect(),
        };
        *steps -= fewest as isize;
        indexes.sort_by_key(|&index| self.rows[index].arm);
        indexes.iter().map(|&at| (self.rows[at].arm, self.rows[at].condition.clone())).collect()
    }

    fn column(&mut self, measure: Measure, steps: &mut isize) -> &Column {
        let column = self.columns.entry(measure).or_default();
        for index in column.sorted..self.rows.len() {
            *steps -= 1;
            match self.rows[index].demands.get(&measure) {
                Some(value) => column.by_value.entry(value.clone()).or_default().push(index),
                None => column.indifferent.push(index),
            }
        }
        column.sorted = self.rows.len();
        column
    }
}

/// Splits the values that `row` matches by one question after another, until a rival takes all of
/// each share. Those rivals' arms go into `hidden_by`.
fn is_covered(
    row: &Row,
    earlier: &mut EarlierRows,
    hidden_by: &mut Vec<usize>,
    steps: &mut isize,
) -> bool {
    let mut shares = vec![(row.condition.clone(), earlier.rivals_of(row, steps))];
    while let Some((wanted, rivals)) = shares.pop() {
        if wanted.is(false) {
            continue;
        }
        if let Some((taker, _)) = rivals.iter().find(|(_, condition)| condition.is(true)) {
            hidden_by.push(*taker);
            continue;
        }
        let first = rivals.first().filter(|_| *steps > 0);
        let question =
            first.and_then(|(_, rival)| wanted.first_question().or(rival.first_question()));
        let Some(question) = question else { return false };
        // "No" is looked at first: it is the shorter way to a value that no rival takes.
        for answer in [true, false] {
            let wanted = wanted.given(question, answer, steps);
            let rivals = rivals.iter().map(|(arm, one)| (*arm, one.given(question, answer, steps)));
            shares.push((wanted, rivals.filter(|(_, one)| !one.is(false)).collect()));
        }
    }
    true
}

fn rows_of(pattern: &Pattern, arm: usize, places: &mut Places) -> Vec<Row> {
    let alternatives = match pattern {
        Pattern::Either(alternatives) => alternatives,
        _ => std::slice::from_ref(pattern),
    };
    let conditions = alternatives.iter().map(|one| places.condition_of(one, SUBJECT));
    let rows = conditions.filter(|condition| !condition.is(false)).map(|condition| {
        let (mut demands, mut measures) = (FxHashMap::default(), Vec::new());
        condition.for_each_demand(&mut |demand| {
            if demands.insert(demand.measure, demand.value.clone()).is_none() {
                measures.push(demand.measure);
            }
        });
        Row { arm, condition, demands, measures }
    });
    rows.collect()
}

/// The arms that earlier unguarded arms cover, alone or together.
pub fn unreachable_arms<'a>(arms: impl Iterator<Item = &'a ArmPattern>) -> Vec<UnreachableArm> {
    let (mut found, mut earlier, mut places) =
        (Vec::new(), EarlierRows::default(), Places::default());
    let mut steps_left = MAX_STEPS;
    for (arm, ArmPattern { pattern, guarded }) in arms.enumerate() {
        let allowed = steps_left / 2;
        if allowed <= 0 {
            break;
        }
        let (mut steps, mut hidden_by) = (allowed, Vec::new());
        let rows = rows_of(pattern, arm, &mut places);
        let covered = rows
            .iter()
            .all(|row| steps > 0 && is_covered(row, &mut earlier, &mut hidden_by, &mut steps));
        steps_left -= allowed - steps;
        if covered && !hidden_by.is_empty() {
            hidden_by.sort_unstable();
            hidden_by.dedup();
            found.push(UnreachableArm { arm, hidden_by });
        } else if !guarded {
            earlier.rows.extend(rows);
        }
    }
    found
}
