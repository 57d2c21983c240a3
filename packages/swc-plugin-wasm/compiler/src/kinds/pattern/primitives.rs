//! The few tests that every pattern comes down to. From here on, nothing knows how a pattern is spelt.

use std::rc::Rc;

use swc_core::atoms::Wtf8Atom;

use crate::syntax::pattern::model::{Literal, Path, Range};

/// How a part is reached from the value that holds it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Step {
    Argument(usize),
    /// All of a variant's arguments, as an array.
    Arguments,
    Element(usize),
    /// 1 is the last element.
    ElementFromEnd(usize),
    Slice {
        before: usize,
        after: usize,
    },
    Field(Wtf8Atom),
}

/// The way from the subject down to a part of it.
pub type Position = Rc<[Step]>;

pub fn part_of(parent: &[Step], step: Step) -> Position {
    parent.iter().cloned().chain([step]).collect()
}

/// What a `switch` can ask: a value's `_variant`, an array's length, or the value itself.
#[derive(Clone, Copy, PartialEq)]
pub enum Measure {
    Variant,
    Length,
    Value,
}

/// Primitives that bind nothing.
#[derive(Clone)]
pub struct Formula(pub Rc<[Primitive]>);

/// Formulas are not compared: each is a question of its own.
impl PartialEq for Formula {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

/// What an `if` can ask.
#[derive(Clone, PartialEq)]
pub enum Check {
    /// By `typeof`, except that `null` is no object.
    Type(&'static str),
    MinLength(usize),
    Range(Range),
    Has(Wtf8Atom),
    Constant(Path),
    Instance(Path),
    All(Formula),
    Not(Formula),
}

#[derive(Clone, PartialEq)]
pub enum Question {
    Measure(Measure),
    Check(Check),
}

/// The answer to `question` at `position` must be `key`, which is `true` for a check.
pub struct Test {
    pub position: Position,
    pub question: Question,
    pub key: Literal,
}

impl Test {
    pub fn is_check(&self) -> bool {
        matches!(self.question, Question::Check(_))
    }

    /// Equal for equal questions about equal positions.
    pub fn topic(&self) -> (&Question, &Position) {
        (&self.question, &self.position)
    }
}

/// A pattern is a list of these, which must all hold. A test comes before those of its value's parts.
pub enum Primitive {
    Test(Test),
    Either(Position, Vec<Vec<Primitive>>),
    /// With the argument that the value becomes.
    Bind(Position, usize),
}

impl Primitive {
    pub fn position(&self) -> &Position {
        match self {
            Self::Test(Test { position, .. })
            | Self::Either(position, _)
            | Self::Bind(position, _) => position,
        }
    }

    pub fn as_test(&self) -> Option<&Test> {
        if let Self::Test(test) = self { Some(test) } else { None }
    }
}

/// Whether any primitive is so, those inside others included.
pub fn any_of_them(primitives: &[Primitive], is_so: &mut dyn FnMut(&Primitive) -> bool) -> bool {
    primitives.iter().any(|one| {
        is_so(one)
            || match one {
                Primitive::Either(_, alternatives) => {
                    alternatives.iter().any(|parts| any_of_them(parts, is_so))
                }
                Primitive::Test(Test {
                    question: Question::Check(Check::All(parts) | Check::Not(parts)),
                    ..
                }) => any_of_them(&parts.0, is_so),
                _ => false,
            }
    })
}

/// The first test that tells values apart: most patterns open by asking for an object.
pub fn leading_test(primitives: &[Primitive]) -> Option<&Test> {
    for one in primitives {
        match one {
            Primitive::Either(_, alternatives) => return leading_test(&alternatives[0]),
            Primitive::Test(test) if test.question != Question::Check(Check::Type("object")) => {
                return Some(test);
            }
            _ => {}
        }
    }
    None
}

type Answer<'a> = (&'a Question, &'a Literal);

/// The `typeof` of every value that gives this answer, where they have one in common.
fn type_behind((question, key): Answer) -> Option<&'static str> {
    match question {
        Question::Measure(Measure::Value) => Some(match key {
            Literal::Text(_) => "string",
            Literal::Number(_) => "number",
            Literal::Bool(_) => "boolean",
            Literal::Null => "null",
            Literal::Undefined => "undefined",
        }),
        Question::Measure(Measure::Length) | Question::Check(Check::MinLength(_)) => Some("object"),
        Question::Check(Check::Range(_)) => Some("number"),
        Question::Check(Check::Type(name)) => Some(name),
        _ => None,
    }
}

fn rules_out((question, _): Answer, (other, key): Answer) -> bool {
    let Question::Measure(measure) = other else { return false };
    match (question, measure, key.as_number()) {
        (Question::Measure(Measure::Variant), Measure::Value, _) => true,
        (Question::Check(Check::MinLength(count)), Measure::Length, Some(length)) => {
            length < *count as f64
        }
        (
            Question::Check(Check::Range(Range { from, to, inclusive })),
            Measure::Value,
            Some(value),
        ) => {
            from.is_some_and(|from| value < from)
                || to.is_some_and(|to| if *inclusive { value > to } else { value >= to })
        }
        _ => false,
    }
}

/// Whether no value gives both answers. They are to different questions about one position.
pub fn conflict(a: Answer, b: Answer) -> bool {
    type_behind(a).zip(type_behind(b)).is_some_and(|(a, b)| a != b)
        || rules_out(a, b)
        || rules_out(b, a)
}
