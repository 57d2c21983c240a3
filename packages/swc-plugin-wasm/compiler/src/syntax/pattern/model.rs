//! A parsed pattern, as data. docs/patterns.md says what each form matches.

use swc_core::atoms::Wtf8Atom;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Literal {
    Text(Wtf8Atom),
    /// The bits of a finite `f64` that is not -0.
    Number(u64),
    Bool(bool),
    Null,
    Undefined,
}

impl Literal {
    pub fn number(value: f64) -> Self {
        // Adding 0 turns -0 into 0.
        Self::Number((value + 0.0).to_bits())
    }

    pub fn count(count: usize) -> Self {
        Self::number(count as f64)
    }

    pub fn text(text: &str) -> Self {
        Self::Text(text.into())
    }

    /// What a word such as `null` stands for.
    pub fn of_keyword(word: &str) -> Option<Self> {
        match word {
            "true" => Some(Self::Bool(true)),
            "false" => Some(Self::Bool(false)),
            "null" => Some(Self::Null),
            "undefined" => Some(Self::Undefined),
            _ => None,
        }
    }

    pub fn as_number(&self) -> Option<f64> {
        if let Self::Number(bits) = *self { Some(f64::from_bits(bits)) } else { None }
    }
}

/// What may follow `is`, besides a class.
pub const TYPE_WORDS: [&str; 9] =
    ["string", "number", "boolean", "bigint", "symbol", "function", "object", "array", "nullish"];

/// Its first name is a key of `matchPattern`'s third argument.
pub type Path = Vec<Wtf8Atom>;

#[derive(Clone, Copy, PartialEq)]
pub struct Range {
    pub from: Option<f64>,
    pub to: Option<f64>,
    pub inclusive: bool,
}

/// `..`, or with the slot of its binding `name @ ..`.
pub struct Rest(pub Option<usize>);

/// A list. Without `rest`, every item is in `before`.
#[derive(Default)]
pub struct Items {
    pub before: Vec<Pattern>,
    pub rest: Option<Rest>,
    pub after: Vec<Pattern>,
}

pub struct Field {
    pub key: Wtf8Atom,
    /// Written `key!`: the field must be there.
    pub required: bool,
    pub pattern: Pattern,
}

pub enum Pattern {
    Wildcard,
    /// Which of the arm's arguments it becomes, and the `pattern` of `name @ pattern`.
    Binding(usize, Option<Box<Pattern>>),
    Either(Vec<Pattern>),
    Not(Box<Pattern>),
    Literal(Literal),
    Constant(Path),
    Range(Range),
    Is(&'static str),
    Instance(Path),
    /// A closing `..` changes nothing in a variant, so it has a `rest` only with items after it.
    Variant(Wtf8Atom, Items),
    Array(Items),
    Object(Vec<Field>),
}

pub struct ArmPattern {
    pub pattern: Pattern,
    pub guarded: bool,
}
