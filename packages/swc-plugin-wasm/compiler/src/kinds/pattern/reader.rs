//! The expressions that read a subject's positions and ask about them, and the variables that they
//! need. docs/formats.md lists what they may read from the runtime.

use rustc_hash::FxHashMap;
use swc_core::atoms::Wtf8Atom;
use swc_core::common::DUMMY_SP;
use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use super::primitives::{Check, Measure, Position, Primitive, Question, Step, Test, part_of};
use super::read::{PatternPlan, operands};
use super::subject::Subject;
use super::tree::Fork;
use crate::emit::runtime::Runtime;
use crate::emit::variants::ACCESSOR_COUNT;
use crate::model::plan::Layout;
use crate::syntax::pattern::model::{Literal, Path, Range};
use crate::tree::names::Names;
use crate::tree::nodes::{
    all_of, any_of, assign, binary, call, element, field, has_type, is_same, literal, member, not,
    number, text,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holding {
    /// A value opened as an enum.
    View,
    Value,
}

fn signed(value: f64) -> Expr {
    literal(&Literal::number(value), DUMMY_SP)
}

fn holds_its_value(question: &Question) -> bool {
    matches!(
        question,
        Question::Measure(Measure::Length)
            | Question::Check(Check::Type("object") | Check::Range(_) | Check::MinLength(_))
    )
}

/// `_user` for the field `user`.
fn hint_for(position: &[Step]) -> &str {
    let is_word = |key: &&str| {
        key.starts_with(|first: char| first.is_ascii_alphabetic())
            && key.chars().all(|one| one.is_ascii_alphanumeric() || one == '_')
    };
    match position {
        [.., Step::Field(key)] => key.as_str().filter(is_word).unwrap_or("part"),
        _ => "part",
    }
}

pub struct Reader<'a> {
    /// Set in this order, before the first test.
    pub constants: Vec<(Ident, Expr)>,
    /// Set on the way down the tree.
    pub variables: Vec<Ident>,
    pub runtime: Runtime,
    pub plan: &'a PatternPlan,
    /// The variables that hold the subject, or its parts.
    operands: FxHashMap<Position, Ident>,
    /// By key: the variables that hold the third argument's values.
    given: FxHashMap<Wtf8Atom, Ident>,
    holders: FxHashMap<(Position, Holding), Ident>,
    /// For each fork above the code being written, the field that it has put in a variable.
    filled: Vec<Option<Position>>,
}

impl<'a> Reader<'a> {
    /// Takes the callee and the operands out of `site`.
    pub fn new(layout: &'a Layout, site: &mut CallExpr, names: &mut Names) -> Self {
        let plan: &PatternPlan = layout.plan.detail.get();
        let values = operands(site, plan).into_iter().map(Take::take);
        let constants: Vec<_> = values.map(|value| (names.fresh_for(&value), value)).collect();
        let positions: Vec<_> = match plan.subject {
            Subject::Built => vec![Position::default()],
            _ => plan.subject.steps().into_iter().map(|step| part_of(&[], step)).collect(),
        };
        let mut variables = constants.iter().map(|(name, _)| name.clone());
        Self {
            operands: positions.into_iter().zip(&mut variables).collect(),
            given: plan.constants.iter().cloned().zip(variables).collect(),
            constants,
            variables: Vec::new(),
            runtime: Runtime::of(layout, site),
            plan,
            holders: FxHashMap::default(),
            filled: Vec::new(),
        }
    }

    pub fn variable(&mut self, name: Ident) -> Ident {
        self.variables.push(name.clone());
        name
    }

    /// Valid once the forks above this position have run.
    pub fn value(&mut self, position: &[Step], names: &mut Names) -> Expr {
        if self.is_filled(position) {
            return self.holder(position, Holding::Value, "", names).into();
        }
        if let Some(operand) = self.operands.get(position) {
            return operand.clone().into();
        }
        let Some((step, parent)) = position.split_last() else { return self.whole_subject() };
        let is_argument = matches!(step, Step::Argument(_) | Step::Arguments);
        let holding = if is_argument { Holding::View } else { Holding::Value };
        let holder = Expr::from(self.holder(parent, holding, "list", names));
        match *step {
            Step::Argument(index) if index < ACCESSOR_COUNT => member(holder, &format!("${index}")),
            Step::Argument(index) => element(member(holder, "$args"), number(index)),
            Step::Arguments => member(holder, "$args"),
            Step::Element(index) => element(holder, number(index)),
            Step::ElementFromEnd(count) => {
                let length = member(holder.clone(), "length");
                element(holder, binary(length, op!(bin, "-"), number(count)))
            }
            Step::Slice { before, after } => {
                let end = (after > 0).then(|| signed(-(after as f64)));
                let bounds = [number(before)].into_iter().chain(end).map(Into::into);
                call(DUMMY_SP, member(holder, "slice"), bounds.collect())
            }
            Step::Field(ref key) => field(holder, key),
        }
    }

    /// Gives a fork's question. Call `leave` once all that is below it is written. A field is read
    /// once on the way down, since reading one from objects of many shapes is slow.
    pub fn enter(&mut self, fork: &Fork, names: &mut Names) -> Expr {
        let Fork { position, question, .. } = fork;
        let is_new_field = matches!(**position, [.., Step::Field(_)]) && !self.is_filled(position);
        let is_read_again = is_new_field
            && *question == Question::Measure(Measure::Value)
            && fork.branches().any(|one| one.reads(position));
        let asked = match question {
            _ if is_read_again => {
                self.held(position, Holding::Value, hint_for(position), true, names)
            }
            Question::Check(check) => self.check(position, check, names),
            Question::Measure(measure) => self.measure(position, *measure, true, names),
        };
        let fills = is_read_again || (is_new_field && holds_its_value(question));
        self.filled.push(fills.then(|| position.clone()));
        asked
    }

    pub fn leave(&mut self) {
        self.filled.pop();
    }

    /// The test for one case of a fork. Only the fork's first test evaluates `asked`.
    pub fn takes(
        &mut self,
        fork: &Fork,
        keys: &[Literal],
        asked: &mut Option<Expr>,
        names: &mut Names,
    ) -> Expr {
        let Question::Measure(measure) = fork.question else {
            return asked.take().expect("a check has one case");
        };
        any_of(keys.iter().map(|key| {
            let found =
                asked.take().unwrap_or_else(|| self.measure(&fork.position, measure, false, names));
            is_same(found, literal(key, DUMMY_SP))
        }))
    }

    fn is_filled(&self, position: &[Step]) -> bool {
        self.filled.iter().flatten().any(|filled| **filled == *position)
    }

    /// What a `switch` compares with its keys. The first read also fills the position's variable.
    fn measure(
        &mut self,
        position: &[Step],
        measure: Measure,
        is_first: bool,
        names: &mut Names,
    ) -> Expr {
        match measure {
            Measure::Value => self.value(position, names),
            Measure::Variant => {
                member(self.held(position, Holding::View, "view", is_first, names), "_variant")
            }
            Measure::Length => {
                let list = self.held(position, Holding::Value, "list", is_first, names);
                self.runtime.call("lengthOf", vec![list], names)
            }
        }
    }

    /// The test of an `if`. It fills the position's variable if its parts may be read next.
    fn check(&mut self, position: &[Step], check: &Check, names: &mut Names) -> Expr {
        let mut held =
            |is_first| self.held(position, Holding::Value, hint_for(position), is_first, names);
        match check {
            Check::Type("object") => all_of([
                has_type(held(true), "object"),
                binary(held(false), op!("!=="), literal(&Literal::Null, DUMMY_SP)),
            ]),
            Check::Type(name) => has_type(self.value(position, names), name),
            Check::MinLength(count) => binary(
                self.measure(position, Measure::Length, true, names),
                op!(">="),
                number(*count),
            ),
            Check::Range(Range { from, to, inclusive }) => {
                let mut tests = vec![has_type(held(true), "number")];
                tests.extend(from.map(|from| binary(held(false), op!(">="), signed(from))));
                let below = if *inclusive { op!("<=") } else { op!("<") };
                tests.extend(to.map(|to| binary(held(false), below, signed(to))));
                all_of(tests)
            }
            Check::Has(key) => binary(text(DUMMY_SP, key.clone()), op!("in"), held(false)),
            Check::Constant(path) => is_same(self.value(position, names), self.constant_at(path)),
            Check::Instance(path) => {
                binary(self.value(position, names), op!("instanceof"), self.constant_at(path))
            }
            Check::All(parts) => self.formula(&parts.0, names),
            Check::Not(parts) => not(self.formula(&parts.0, names)),
        }
    }

    /// Whether all the primitives hold, as one expression.
    fn formula(&mut self, primitives: &[Primitive], names: &mut Names) -> Expr {
        let mut tests = Vec::new();
        for one in primitives {
            match one {
                Primitive::Bind(..) => {}
                Primitive::Either(_, alternatives) => {
                    tests.push(any_of(alternatives.iter().map(|parts| self.formula(parts, names))));
                }
                Primitive::Test(Test { position, question: Question::Check(check), .. }) => {
                    tests.push(self.check(position, check, names));
                }
                Primitive::Test(Test { position, question: Question::Measure(measure), key }) => {
                    tests.push(is_same(
                        self.measure(position, *measure, true, names),
                        literal(key, DUMMY_SP),
                    ));
                }
            }
        }
        if tests.is_empty() { true.into() } else { all_of(tests) }
    }

    fn constant_at(&self, path: &Path) -> Expr {
        path[1..].iter().fold(self.given[&path[0]].clone().into(), field)
    }

    fn whole_subject(&self) -> Expr {
        let parts =
            self.constants[..self.operands.len()].iter().map(|(name, _)| Expr::from(name.clone()));
        let Subject::Fields(keys) = &self.plan.subject else {
            return ArrayLit { span: DUMMY_SP, elems: parts.map(|one| Some(one.into())).collect() }
                .into();
        };
        let props = keys.iter().zip(parts).map(|(key, part)| {
            let key = PropName::Str(Str { span: DUMMY_SP, value: key.clone(), raw: None });
            Prop::KeyValue(KeyValueProp { key, value: part.into() }).into()
        });
        ObjectLit { span: DUMMY_SP, props: props.collect() }.into()
    }

    fn content(&mut self, position: &[Step], holding: Holding, names: &mut Names) -> Expr {
        let value = self.value(position, names);
        if holding == Holding::View { self.runtime.call("open", vec![value], names) } else { value }
    }

    /// An operand is opened once, up front, unless a guard could change what the view has copied.
    fn is_filled_up_front(&self, position: &[Step], holding: Holding) -> bool {
        self.operands.contains_key(position) && (holding == Holding::Value || !self.plan.has_guards)
    }

    fn held(
        &mut self,
        position: &[Step],
        holding: Holding,
        hint: &str,
        is_first: bool,
        names: &mut Names,
    ) -> Expr {
        let holder = self.holder(position, holding, hint, names);
        let is_filled = self.is_filled_up_front(position, holding)
            || (holding == Holding::Value && self.is_filled(position));
        if is_first && !is_filled {
            return assign(&holder, self.content(position, holding, names));
        }
        holder.into()
    }

    fn holder(
        &mut self,
        position: &[Step],
        holding: Holding,
        hint: &str,
        names: &mut Names,
    ) -> Ident {
        let key = (position.into(), holding);
        let operand = self.operands.get(position).filter(|_| holding == Holding::Value);
        if let Some(known) = operand.or_else(|| self.holders.get(&key)) {
            return known.clone();
        }
        let name = names.fresh(if holding == Holding::View { "view" } else { hint });
        self.holders.insert(key, name.clone());
        if !self.is_filled_up_front(position, holding) {
            return self.variable(name);
        }
        let content = self.content(position, holding, names);
        self.constants.push((name.clone(), content));
        name
    }
}
