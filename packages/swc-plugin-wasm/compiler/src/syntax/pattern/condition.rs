//! What a pattern asks of a value, as a boolean formula that unreachable.rs can reason about.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use swc_core::atoms::Wtf8Atom;

use super::model::{Items, Literal, Path, Pattern, Range};

/// A part of the subject, by its number in `Places`.
type Place = usize;
pub const SUBJECT: Place = 0;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Aspect {
    Kind,
    Value,
    Length,
    Variant,
    Constant,
    Instance,
    Has,
}

pub type Measure = (Place, Aspect);

#[derive(Clone, Copy, PartialEq)]
pub enum Relation {
    /// A measure equals at most one value.
    Equals,
    Below,
    /// A constant, a class or a key, whose answer says nothing about any other.
    Opaque,
}

/// Answers about different measures are taken to be independent, which can only hide a finding,
/// never make one.
#[derive(Clone)]
pub struct Question {
    pub relation: Relation,
    pub measure: Measure,
    pub value: Literal,
}

#[derive(Clone)]
pub enum Condition {
    Known(bool),
    Asks(Question),
    Not(Rc<Condition>),
    All(Rc<[Condition]>),
    Any(Rc<[Condition]>),
}

use Condition::{All, Any, Asks, Known, Not};

fn not(part: Condition) -> Condition {
    if let Known(answer) = part { Known(!answer) } else { Not(part.into()) }
}

/// `decisive` is the answer with which one part settles the whole.
fn join(decisive: bool, mut parts: Vec<Condition>) -> Condition {
    if parts.iter().any(|part| part.is(decisive)) {
        return Known(decisive);
    }
    parts.retain(|part| !part.is(!decisive));
    match parts.len() {
        0 | 1 => parts.pop().unwrap_or(Known(!decisive)),
        _ if decisive => Any(parts.into()),
        _ => All(parts.into()),
    }
}

fn all(parts: Vec<Condition>) -> Condition {
    join(false, parts)
}

fn any(parts: Vec<Condition>) -> Condition {
    join(true, parts)
}

fn equals(place: Place, aspect: Aspect, value: Literal) -> Condition {
    Asks(Question { relation: Relation::Equals, measure: (place, aspect), value })
}

fn opaque(place: Place, aspect: Aspect, value: Literal) -> Condition {
    Asks(Question { relation: Relation::Opaque, measure: (place, aspect), value })
}

fn below(place: Place, bound: f64) -> Condition {
    let value = Literal::number(bound);
    Asks(Question { relation: Relation::Below, measure: (place, Aspect::Value), value })
}

/// Every value is of one kind. NaN has its own, as it lies in no range.
fn is_type(place: Place, word: &str) -> Condition {
    let kinds = match word {
        "number" => vec![Literal::text(word), Literal::text("NaN")],
        "boolean" => vec![Literal::Bool(true), Literal::Bool(false)],
        "nullish" => vec![Literal::Null, Literal::Undefined],
        "object" => vec![Literal::text(word), Literal::text("array")],
        _ => vec![Literal::text(word)],
    };
    any(kinds.into_iter().map(|kind| equals(place, Aspect::Kind, kind)).collect())
}

fn is_literal(place: Place, value: Literal) -> Condition {
    let kind = match value {
        Literal::Text(_) => "string",
        Literal::Number(_) => "number",
        _ => return equals(place, Aspect::Kind, value),
    };
    all(vec![equals(place, Aspect::Kind, Literal::text(kind)), equals(place, Aspect::Value, value)])
}

fn is_in_range(place: Place, Range { from, to, inclusive }: Range) -> Condition {
    let mut parts = vec![equals(place, Aspect::Kind, Literal::text("number"))];
    parts.extend(from.map(|from| not(below(place, from))));
    parts.extend(to.map(|to| {
        let at_end = inclusive.then(|| equals(place, Aspect::Value, Literal::number(to)));
        any(vec![below(place, to), at_end.unwrap_or(Known(false))])
    }));
    all(parts)
}

fn has_length(place: Place, Items { before, rest, after }: &Items) -> Condition {
    let count = before.len() + after.len();
    let is_exactly = |length| equals(place, Aspect::Length, Literal::count(length));
    if rest.is_some() { not(any((0..count).map(is_exactly).collect())) } else { is_exactly(count) }
}

#[derive(PartialEq, Eq, Hash)]
enum Step {
    Field(Wtf8Atom),
    /// An item counted from the end is a place of its own, whatever the length.
    FromEnd(usize),
    Arguments,
}

/// Numbers the places and the constants of one match.
#[derive(Default)]
pub struct Places {
    parts: FxHashMap<(Place, Step), Place>,
    paths: FxHashMap<Path, usize>,
}

impl Places {
    fn part_of(&mut self, place: Place, step: Step) -> Place {
        let next = self.parts.len() + 1;
        *self.parts.entry((place, step)).or_insert(next)
    }

    fn at_path(&mut self, place: Place, aspect: Aspect, path: &Path) -> Condition {
        let next = self.paths.len();
        opaque(place, aspect, Literal::count(*self.paths.entry(path.clone()).or_insert(next)))
    }

    fn with_items(&mut self, mut parts: Vec<Condition>, place: Place, items: &Items) -> Condition {
        let before = (0..items.before.len()).map(|index| Step::Field(index.to_string().into()));
        let steps = before.chain((1..=items.after.len()).rev().map(Step::FromEnd));
        for (item, step) in items.before.iter().chain(&items.after).zip(steps) {
            let part = self.part_of(place, step);
            parts.push(self.condition_of(item, part));
        }
        all(parts)
    }

    pub fn condition_of(&mut self, pattern: &Pattern, place: Place) -> Condition {
        match pattern {
            Pattern::Wildcard | Pattern::Binding(_, None) => Known(true),
            Pattern::Binding(_, Some(inner)) => self.condition_of(inner, place),
            Pattern::Either(alternatives) => {
                any(alternatives.iter().map(|one| self.condition_of(one, place)).collect())
            }
            Pattern::Not(inner) => not(self.condition_of(inner, place)),
            Pattern::Literal(value) => is_literal(place, value.clone()),
            Pattern::Constant(path) => self.at_path(place, Aspect::Constant, path),
            Pattern::Instance(path) => self.at_path(place, Aspect::Instance, path),
            Pattern::Is(word) => is_type(place, word),
            Pattern::Range(range) => is_in_range(place, *range),
            Pattern::Variant(name, items) => {
                let arguments = self.part_of(place, Step::Arguments);
                let is_named = equals(place, Aspect::Variant, Literal::Text(name.clone()));
                let mut parts = vec![is_type(place, "object"), is_named];
                parts.extend(items.rest.is_some().then(|| has_length(arguments, items)));
                self.with_items(parts, arguments, items)
            }
            Pattern::Array(items) => self.with_items(
                vec![is_type(place, "array"), has_length(place, items)],
                place,
                items,
            ),
            Pattern::Object(fields) => {
                let mut parts = vec![is_type(place, "object")];
                for field in fields {
                    if field.required {
                        parts.push(opaque(place, Aspect::Has, Literal::Text(field.key.clone())));
                    }
                    let part = self.part_of(place, Step::Field(field.key.clone()));
                    parts.push(self.condition_of(&field.pattern, part));
                }
                all(parts)
            }
        }
    }
}

/// What the `answer` to `asked` settles about `other`, which is of the same measure.
fn implied(asked: &Question, answer: bool, other: &Question) -> Option<bool> {
    if other.relation == asked.relation && other.value == asked.value {
        return Some(answer);
    }
    let numbers = asked.value.as_number().zip(other.value.as_number());
    if asked.relation == Relation::Equals && answer {
        let is_below = numbers.is_some_and(|(value, bound)| value < bound);
        return Some(other.relation == Relation::Below && is_below);
    }
    let (bound, value) = numbers.filter(|_| asked.relation == Relation::Below)?;
    match other.relation {
        Relation::Equals => ((value < bound) != answer).then_some(false),
        _ => ((value > bound) == answer).then_some(answer),
    }
}

impl Condition {
    pub fn is(&self, answer: bool) -> bool {
        matches!(*self, Known(own) if own == answer)
    }

    /// What is left of it once `asked` has its `answer`. Each node costs one of the `steps`.
    pub fn given(&self, asked: &Question, answer: bool, steps: &mut isize) -> Self {
        *steps -= 1;
        match self {
            Asks(own) if own.measure == asked.measure => {
                implied(asked, answer, own).map_or_else(|| self.clone(), Known)
            }
            Known(_) | Asks(_) => self.clone(),
            Not(part) => not(part.given(asked, answer, steps)),
            All(parts) | Any(parts) => {
                let parts = parts.iter().map(|part| part.given(asked, answer, steps));
                join(matches!(self, Any(_)), parts.collect())
            }
        }
    }

    pub fn first_question(&self) -> Option<&Question> {
        match self {
            Known(_) => None,
            Asks(question) => Some(question),
            Not(part) => part.first_question(),
            All(parts) | Any(parts) => parts[0].first_question(),
        }
    }

    /// Tells of each value that it plainly demands of a measure.
    pub fn for_each_demand(&self, visit: &mut dyn FnMut(&Question)) {
        match self {
            All(parts) => parts.iter().for_each(|part| part.for_each_demand(visit)),
            Asks(question) if question.relation != Relation::Below => visit(question),
            _ => {}
        }
    }
}
