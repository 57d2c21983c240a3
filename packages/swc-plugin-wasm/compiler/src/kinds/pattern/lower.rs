//! Says what each form of pattern means, in primitives. A new form needs a case here and nowhere later.
//!
//! ```text
//! { type: 'log', text }   →   subject is an object;  subject.type is "log";  bind subject.text
//! ```

use super::primitives::{
    Check, Formula, Measure, Position, Primitive, Question, Step, Test, any_of_them, leading_test,
    part_of,
};
use crate::syntax::pattern::model::{ArmPattern, Items, Literal, Pattern, Rest};

pub struct Lowered {
    pub primitives: Vec<Primitive>,
    /// How many patterns it is made of. A tree may be a fixed multiple of this.
    pub size: usize,
    pub guarded: bool,
}

fn check(at: &Position, check: Check) -> Primitive {
    let (question, key) = (Question::Check(check), Literal::Bool(true));
    Primitive::Test(Test { position: at.clone(), question, key })
}

fn measures(at: &Position, measure: Measure, key: Literal) -> Primitive {
    Primitive::Test(Test { position: at.clone(), question: Question::Measure(measure), key })
}

/// Alternatives that no `switch` can tell apart, and that bind nothing, are one test with `||`.
fn one_of(at: &Position, alternatives: Vec<Vec<Primitive>>) -> Primitive {
    let needs_if = alternatives.iter().filter_map(|parts| leading_test(parts)).any(Test::is_check);
    let binds = (alternatives.iter())
        .any(|parts| any_of_them(parts, &mut |one| matches!(one, Primitive::Bind(..))));
    let either = Primitive::Either(at.clone(), alternatives);
    if needs_if && !binds { check(at, Check::All(Formula([either].into()))) } else { either }
}

fn of_type(at: &Position, word: &'static str) -> Primitive {
    match word {
        "nullish" => {
            let keys = [Literal::Null, Literal::Undefined];
            Primitive::Either(
                at.clone(),
                keys.map(|key| vec![measures(at, Measure::Value, key)]).into(),
            )
        }
        "array" => check(at, Check::MinLength(0)),
        _ => check(at, Check::Type(word)),
    }
}

struct Lowerer {
    size: usize,
}

impl Lowerer {
    fn apart(&mut self, pattern: &Pattern, at: &Position) -> Vec<Primitive> {
        let mut primitives = Vec::new();
        self.lower(pattern, at, &mut primitives);
        primitives
    }

    fn lower(&mut self, pattern: &Pattern, at: &Position, output: &mut Vec<Primitive>) {
        self.size += 1;
        match pattern {
            Pattern::Wildcard => {}
            Pattern::Binding(slot, inner) => {
                output.push(Primitive::Bind(at.clone(), *slot));
                inner.iter().for_each(|inner| self.lower(inner, at, output));
            }
            Pattern::Either(alternatives) => {
                output
                    .push(one_of(at, alternatives.iter().map(|one| self.apart(one, at)).collect()));
            }
            Pattern::Not(inner) => {
                output.push(check(at, Check::Not(Formula(self.apart(inner, at).into()))))
            }
            Pattern::Literal(value) => output.push(measures(at, Measure::Value, value.clone())),
            Pattern::Constant(path) => output.push(check(at, Check::Constant(path.clone()))),
            Pattern::Instance(path) => output.push(check(at, Check::Instance(path.clone()))),
            Pattern::Range(range) => output.push(check(at, Check::Range(*range))),
            Pattern::Is(word) => output.push(of_type(at, word)),
            Pattern::Variant(name, items) => {
                output.push(measures(at, Measure::Variant, Literal::Text(name.clone())));
                if items.rest.is_some() {
                    return self.array(items, &part_of(at, Step::Arguments), output);
                }
                for (index, item) in items.before.iter().enumerate() {
                    self.lower(item, &part_of(at, Step::Argument(index)), output);
                }
            }
            Pattern::Array(items) => self.array(items, at, output),
            Pattern::Object(fields) => {
                output.push(of_type(at, "object"));
                for field in fields {
                    output.extend(field.required.then(|| check(at, Check::Has(field.key.clone()))));
                    self.lower(
                        &field.pattern,
                        &part_of(at, Step::Field(field.key.clone())),
                        output,
                    );
                }
            }
        }
    }

    fn array(
        &mut self,
        Items { before, rest, after }: &Items,
        at: &Position,
        output: &mut Vec<Primitive>,
    ) {
        let count = before.len() + after.len();
        output.push(match rest {
            Some(_) => check(at, Check::MinLength(count)),
            None => measures(at, Measure::Length, Literal::count(count)),
        });
        for (index, item) in before.iter().enumerate() {
            self.lower(item, &part_of(at, Step::Element(index)), output);
        }
        for (index, item) in after.iter().enumerate() {
            self.lower(item, &part_of(at, Step::ElementFromEnd(after.len() - index)), output);
        }
        if let Some(Rest(Some(slot))) = rest {
            let slice = Step::Slice { before: before.len(), after: after.len() };
            output.push(Primitive::Bind(part_of(at, slice), *slot));
        }
    }
}

pub fn lower(arm: &ArmPattern) -> Lowered {
    let mut lowerer = Lowerer { size: 0 };
    let primitives = lowerer.apart(&arm.pattern, &Position::default());
    Lowered { primitives, size: lowerer.size, guarded: arm.guarded }
}
