//! Reads a pattern by the grammar in docs/patterns.md. It must refuse whatever the runtime refuses.
//! Text is in UTF-16 units, as the runtime sees it.

use swc_core::atoms::Wtf8Atom;
use swc_core::atoms::wtf8::Wtf8Buf;

use crate::reasons::Reason;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Literal {
    Text(Wtf8Atom),
    /// The bits of an `f64` that is neither -0 nor NaN.
    Number(u64),
    Bool(bool),
    Null,
    Undefined,
}

impl Literal {
    pub fn count(count: usize) -> Self {
        Self::Number((count as f64).to_bits())
    }

    fn text(units: &[u16]) -> Self {
        Self::Text(Wtf8Buf::from_ill_formed_utf16(units).into())
    }
}

/// What is compared: a value's `_variant`, an array's length, or the value itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Test {
    Variant,
    Length,
    Value,
}

pub enum Shape {
    /// `slot` is the argument that a name becomes.
    Anything {
        slot: Option<usize>,
    },
    Either(Vec<Pattern>),
    Test {
        test: Test,
        key: Literal,
        parts: Vec<Pattern>,
    },
}

pub struct Pattern {
    /// Tells apart the nodes of one pattern.
    pub id: usize,
    pub shape: Shape,
}

pub struct Parsed {
    pub root: Pattern,
    pub node_count: usize,
}

/// For brackets in a pattern, and for switches inside one another.
pub const MAX_DEPTH: usize = 32;

fn expect(holds: bool) -> Result<(), Reason> {
    holds.then_some(()).ok_or(Reason::MalformedPattern)
}

fn is_one_of(unit: u16, characters: &str) -> bool {
    characters.bytes().any(|byte| unit == u16::from(byte))
}

fn is_digit(unit: u16) -> bool {
    u8::try_from(unit).is_ok_and(|byte| byte.is_ascii_digit())
}

fn is_in_name(unit: u16) -> bool {
    unit >= 0xc0 || (unit as u8).is_ascii_alphanumeric() || is_one_of(unit, "_$")
}

fn is_binding(name: &[u16]) -> bool {
    let initial = char::from_u32(name[0].into());
    initial.is_some_and(|initial| initial == '_' || initial.to_uppercase().ne([initial]))
}

fn run_length(text: &[u16], belongs: impl Fn(u16) -> bool) -> usize {
    text.iter().take_while(|&&unit| belongs(unit)).count()
}

/// The length of the number that `text` starts with.
fn number_length(text: &[u16]) -> Option<usize> {
    let is_at = |index: usize, byte: u8| text.get(index) == Some(&byte.into());
    let sign = usize::from(is_at(0, b'-'));
    let digits = if is_at(sign, b'0') { 1 } else { run_length(&text[sign..], is_digit) };
    let whole = sign + digits;
    let fraction = if is_at(whole, b'.') { run_length(&text[whole + 1..], is_digit) } else { 0 };
    (digits > 0).then_some(if fraction > 0 { whole + 1 + fraction } else { whole })
}

/// The length of the string that `text` starts with, its quotes included.
fn string_length(text: &[u16]) -> Option<usize> {
    let (quote, rest) = text.split_first().filter(|(quote, _)| is_one_of(**quote, "'\""))?;
    Some(rest.iter().position(|unit| unit == quote)? + 2)
}

struct Parser<'a> {
    /// Never starts with a space.
    rest: &'a [u16],
    node_count: usize,
    /// Every name, in the order of the arm's arguments.
    slots: Vec<&'a [u16]>,
    /// The names bound so far, leaving out the alternatives that have been passed.
    names: Vec<&'a [u16]>,
}

impl<'a> Parser<'a> {
    fn advance(&mut self, length: usize) -> &'a [u16] {
        let (token, rest) = self.rest.split_at(length);
        self.rest = &rest[run_length(rest, |unit| is_one_of(unit, " \t\r\n"))..];
        token
    }

    fn take(&mut self, punctuation: u8) -> bool {
        let found = self.rest.first() == Some(&punctuation.into());
        self.advance(found.into());
        found
    }

    fn node(&mut self, shape: Shape) -> Pattern {
        self.node_count += 1;
        Pattern { id: self.node_count, shape }
    }

    fn test(&mut self, test: Test, key: Literal, parts: Vec<Pattern>) -> Pattern {
        self.node(Shape::Test { test, key, parts })
    }

    fn literal(&mut self, key: Literal) -> Pattern {
        self.test(Test::Value, key, Vec::new())
    }

    fn either(&mut self, depth: usize) -> Result<Pattern, Reason> {
        if depth > MAX_DEPTH {
            return Err(Reason::PatternSize);
        }
        let outer_names = self.names.len();
        let mut alternatives = vec![self.single(depth)?];
        while self.take(b'|') {
            let earlier = self.names.split_off(outer_names);
            alternatives.push(self.single(depth)?);
            let later = &self.names[outer_names..];
            expect(later.len() == earlier.len() && later.iter().all(|one| earlier.contains(one)))?;
        }
        Ok(match <[Pattern; 1]>::try_from(alternatives) {
            Ok([only]) => only,
            Err(alternatives) => self.node(Shape::Either(alternatives)),
        })
    }

    /// What follows "(", and whether it is a group: one item, with no comma after it.
    fn list(&mut self, depth: usize) -> Result<(Vec<Pattern>, bool), Reason> {
        let mut parts = Vec::new();
        while !self.take(b')') {
            parts.push(self.either(depth + 1)?);
            if !self.take(b',') {
                expect(self.take(b')'))?;
                let is_group = parts.len() == 1;
                return Ok((parts, is_group));
            }
        }
        Ok((parts, false))
    }

    fn single(&mut self, depth: usize) -> Result<Pattern, Reason> {
        if self.take(b'(') {
            let (mut parts, is_group) = self.list(depth)?;
            let length = Literal::count(parts.len());
            return Ok(if is_group {
                parts.remove(0)
            } else {
                self.test(Test::Length, length, parts)
            });
        }
        if let Some(length) = number_length(self.rest) {
            let number = String::from_utf16_lossy(self.advance(length)).parse::<f64>();
            // `Infinity` has no literal. Adding 0 turns -0 into 0.
            let number = number.ok().filter(|one| one.is_finite()).ok_or(Reason::PatternSize)?;
            return Ok(self.literal(Literal::Number((number + 0.0).to_bits())));
        }
        if let Some(length) = string_length(self.rest) {
            let quoted = self.advance(length);
            return Ok(self.literal(Literal::text(&quoted[1..length - 1])));
        }
        let name = self.advance(run_length(self.rest, is_in_name));
        Ok(match String::from_utf16_lossy(name).as_str() {
            "" => return Err(Reason::MalformedPattern),
            "_" => self.node(Shape::Anything { slot: None }),
            "true" => self.literal(Literal::Bool(true)),
            "false" => self.literal(Literal::Bool(false)),
            "null" => self.literal(Literal::Null),
            "undefined" => self.literal(Literal::Undefined),
            _ if self.take(b'(') => {
                let (parts, _) = self.list(depth)?;
                self.test(Test::Variant, Literal::text(name), parts)
            }
            _ if is_binding(name) => self.binding(name)?,
            _ => self.test(Test::Variant, Literal::text(name), Vec::new()),
        })
    }

    fn binding(&mut self, name: &'a [u16]) -> Result<Pattern, Reason> {
        expect(!self.names.contains(&name))?;
        self.names.push(name);
        if !self.slots.contains(&name) {
            self.slots.push(name);
        }
        let slot = self.slots.iter().position(|&known| known == name);
        Ok(self.node(Shape::Anything { slot }))
    }
}

pub fn parse(text: &Wtf8Atom) -> Result<Parsed, Reason> {
    let units: Vec<_> = text.to_ill_formed_utf16().collect();
    // An object moves integer keys to the front, so the runtime refuses them.
    expect(run_length(&units, is_digit) < units.len())?;
    let mut parser = Parser { rest: &units, node_count: 0, slots: Vec::new(), names: Vec::new() };
    parser.advance(0);
    let root = parser.either(0)?;
    expect(parser.rest.is_empty())?;
    Ok(Parsed { root, node_count: parser.node_count })
}
