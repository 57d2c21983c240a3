//! A subject written in place, as `[a, b]` or `{ user, plan }`, is not built: its parts are tested.

use swc_core::atoms::Wtf8Atom;
use swc_core::ecma::ast::*;

use super::lower::Lowered;
use super::primitives::{Check, Measure, Primitive, Question, Step, any_of_them};
use crate::analyze::read_arms::read_record;
use crate::syntax::pattern::model::Literal;
use crate::tree::operands::{key_and_value, properties_of};
use crate::tree::syntax::{is_anonymous_definition, unwrap, unwrap_mut};

#[derive(PartialEq)]
pub enum Subject {
    Built,
    Elements(usize),
    Fields(Vec<Wtf8Atom>),
}

pub enum Answer {
    Key(Literal),
    /// It is something that no pattern can ask for.
    Other,
}

impl Subject {
    /// The answer to a question about a subject that is not built, if its spelling gives one.
    pub fn answer(&self, question: &Question) -> Option<Answer> {
        let key = match (self, question) {
            (Self::Elements(length), Question::Measure(Measure::Length)) => Literal::count(*length),
            (Self::Elements(_), Question::Measure(_)) => return Some(Answer::Other),
            (Self::Elements(length), Question::Check(Check::MinLength(count))) => {
                Literal::Bool(length >= count)
            }
            (Self::Fields(_), Question::Check(Check::Type(name))) => {
                Literal::Bool(*name == "object")
            }
            (Self::Fields(keys), Question::Check(Check::Has(key))) if keys.contains(key) => {
                Literal::Bool(true)
            }
            _ => return None,
        };
        Some(Answer::Key(key))
    }

    /// The steps from the subject to each of the parts that it is written with.
    pub fn steps(&self) -> Vec<Step> {
        match self {
            Self::Built => Vec::new(),
            Self::Elements(length) => (0..*length).map(Step::Element).collect(),
            Self::Fields(keys) => keys.iter().cloned().map(Step::Field).collect(),
        }
    }

    /// What is evaluated for the subject: the parts of `steps`, or all of it.
    pub fn operands<'a>(&self, written: &'a mut Expr) -> Vec<&'a mut Expr> {
        match self {
            Self::Built => vec![written],
            Self::Elements(_) => {
                let elements =
                    unwrap_mut(written).as_mut_array().into_iter().flat_map(|all| &mut all.elems);
                elements.flatten().map(|element| &mut *element.expr).collect()
            }
            Self::Fields(_) => properties_of(written).map(|one| key_and_value(one).1).collect(),
        }
    }

    fn as_written(written: &Expr) -> Option<Self> {
        if let Expr::Array(ArrayLit { elems, .. }) = unwrap(written) {
            let is_plain =
                elems.iter().all(|one| one.as_ref().is_some_and(|one| one.spread.is_none()));
            return is_plain.then_some(Self::Elements(elems.len()));
        }
        // A function there takes its name from the key.
        let is_named = |field: &Prop| {
            field.as_key_value().is_some_and(|one| is_anonymous_definition(&one.value))
        };
        let keys =
            read_record(written)?.into_iter().map(|(key, field)| (!is_named(field)).then_some(key));
        keys.collect::<Option<_>>().map(Self::Fields)
    }

    /// Whether a position that starts so can be read without building the subject.
    fn has_part(&self, first: &Step) -> bool {
        match self {
            Self::Fields(keys) => matches!(first, Step::Field(key) if keys.contains(key)),
            // An element past the end, or an argument, belongs to a pattern that is ruled out before
            // it is read.
            _ => matches!(first, Step::Element(_) | Step::Argument(_) | Step::Arguments),
        }
    }

    /// An arm that binds the subject builds it, so nothing else may hold it or change it.
    fn is_needed_by(&self, arm: &Lowered) -> bool {
        let mut only_slot = None;
        any_of_them(&arm.primitives, &mut |one| match (one.position().first(), one) {
            (Some(first), _) => !self.has_part(first),
            (None, Primitive::Bind(_, slot)) => {
                arm.guarded || *only_slot.get_or_insert(*slot) != *slot
            }
            (None, Primitive::Test(test)) => self.answer(&test.question).is_none(),
            (None, Primitive::Either(..)) => false,
        })
    }

    pub fn read(written: &Expr, arms: &[Lowered]) -> Self {
        let parts = Self::as_written(written);
        parts.filter(|parts| !arms.iter().any(|arm| parts.is_needed_by(arm))).unwrap_or(Self::Built)
    }
}
