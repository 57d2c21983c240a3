//! Reads an arm's key by the grammar in docs/patterns.md. It refuses what the runtime refuses.

use rustc_hash::FxHashSet;
use swc_core::atoms::Wtf8Atom;

use super::model::{ArmPattern, Field, Items, Literal, Path, Pattern, Range, Rest, TYPE_WORDS};
use super::tokens::{Kind, Token, is_integer, tokenize};
use crate::syntax::reasons::Reason;

/// For patterns inside one another: brackets, `!` and `@`.
const MAX_DEPTH: usize = 32;

fn expect(holds: bool) -> Result<(), Reason> {
    holds.then_some(()).ok_or(Reason::MalformedPattern)
}

fn keyword(token: Token) -> Option<Literal> {
    Literal::of_keyword(&String::from_utf16_lossy(token.text))
}

fn is_reserved(token: Token) -> bool {
    token.is("_") || keyword(token).is_some()
}

struct Parser<'a> {
    tokens: Vec<Token<'a>>,
    next: usize,
    constants: &'a FxHashSet<Wtf8Atom>,
    /// Every name, in the order of the arm's arguments.
    slots: Vec<&'a [u16]>,
    /// The names bound so far, leaving out the alternatives that have been passed.
    names: Vec<&'a [u16]>,
    /// How many `!` stand around the pattern being read.
    negations: usize,
}

impl<'a> Parser<'a> {
    fn arm(&mut self) -> Result<ArmPattern, Reason> {
        let pattern = self.either(0)?;
        let guarded = self.take("if");
        self.next += usize::from(guarded && self.peek(0).kind == Kind::Name);
        expect(self.peek(0).kind == Kind::End)?;
        Ok(ArmPattern { pattern, guarded })
    }

    fn peek(&self, ahead: usize) -> Token<'a> {
        self.tokens.get(self.next + ahead).copied().unwrap_or(Token::END)
    }

    fn take(&mut self, text: &str) -> bool {
        let found = self.peek(0).is(text);
        self.next += usize::from(found);
        found
    }

    fn token(&mut self, kind: Kind) -> Result<Token<'a>, Reason> {
        let token = self.peek(0);
        self.next += 1;
        expect(token.kind == kind).and(Ok(token))
    }

    fn either(&mut self, depth: usize) -> Result<Pattern, Reason> {
        let outer_names = self.names.len();
        let mut alternatives = vec![self.single(depth)?];
        while self.take("|") {
            let earlier = self.names.split_off(outer_names);
            alternatives.push(self.single(depth)?);
            let later = &self.names[outer_names..];
            expect(later.len() == earlier.len() && later.iter().all(|one| earlier.contains(one)))?;
        }
        Ok(<[Pattern; 1]>::try_from(alternatives).map_or_else(Pattern::Either, |[only]| only))
    }

    fn single(&mut self, depth: usize) -> Result<Pattern, Reason> {
        let token = self.peek(0);
        if depth > MAX_DEPTH {
            return Err(Reason::PatternSize);
        }
        if token.kind == Kind::Number || token.is("..") || token.is("..=") {
            return self.numeric();
        }
        self.next += 1;
        match token.kind {
            Kind::String => Ok(Pattern::Literal(Literal::Text(token.content()))),
            Kind::Name => self.named(token, depth),
            _ if token.is("!") => {
                self.negations += 1;
                let pattern = self.single(depth + 1)?;
                self.negations -= 1;
                Ok(Pattern::Not(pattern.into()))
            }
            _ if token.is("{") => self.object(depth),
            _ if token.is("[") => self.items("]", depth).map(Pattern::Array),
            _ if token.is("(") => {
                let mut items = self.items(")", depth)?;
                // A comma after the only item tells an array from a group.
                let is_group = items.before.len() == 1
                    && items.rest.is_none()
                    && !self.tokens[self.next - 2].is(",");
                Ok(if is_group { items.before.remove(0) } else { Pattern::Array(items) })
            }
            _ => Err(Reason::MalformedPattern),
        }
    }

    fn named(&mut self, name: Token<'a>, depth: usize) -> Result<Pattern, Reason> {
        if name.is("_") {
            return Ok(Pattern::Wildcard);
        }
        if let Some(value) = keyword(name) {
            return Ok(Pattern::Literal(value));
        }
        if name.is("is") && self.peek(0).kind == Kind::Name && !self.peek(0).is("if") {
            let first = self.token(Kind::Name)?;
            return match TYPE_WORDS.into_iter().find(|word| first.is(word)) {
                Some(word) if !self.peek(0).is(".") => Ok(Pattern::Is(word)),
                _ => self.path(first).map(Pattern::Instance),
            };
        }
        let mut items = Items::default();
        if self.take("(") {
            items = self.items(")", depth)?;
            items.rest.take_if(|_| items.after.is_empty());
        } else if self.take("{") {
            items.before.push(self.object(depth)?);
        } else if self.peek(0).is(".") || self.is_constant(name) {
            return self.path(name).map(Pattern::Constant);
        } else if self.is_binding(name) {
            let slot = self.bind(name)?;
            let inner = self.take("@").then(|| self.single(depth + 1)).transpose()?;
            return Ok(Pattern::Binding(slot, inner.map(Box::new)));
        }
        Ok(Pattern::Variant(name.content(), items))
    }

    fn is_constant(&self, name: Token) -> bool {
        !self.constants.is_empty() && self.constants.contains(&name.content())
    }

    fn is_binding(&self, token: Token) -> bool {
        let is_lower = |initial: char| initial == '_' || initial.to_uppercase().ne([initial]);
        token.kind == Kind::Name
            && char::from_u32(token.text[0].into()).is_some_and(is_lower)
            && !is_reserved(token)
            && !self.is_constant(token)
    }

    /// Gives the name's slot.
    fn bind(&mut self, Token { text: name, .. }: Token<'a>) -> Result<usize, Reason> {
        expect(self.negations == 0 && !self.names.contains(&name))?;
        self.names.push(name);
        Ok(self.slots.iter().position(|&known| known == name).unwrap_or_else(|| {
            self.slots.push(name);
            self.slots.len() - 1
        }))
    }

    fn path(&mut self, first: Token) -> Result<Path, Reason> {
        let mut path = vec![first.content()];
        while self.take(".") {
            path.push(self.token(Kind::Name)?.content());
        }
        expect(self.is_constant(first) && !is_reserved(first)).and(Ok(path))
    }

    fn number(&mut self) -> Result<f64, Reason> {
        let number = String::from_utf16_lossy(self.token(Kind::Number)?.text).parse::<f64>();
        // `Infinity` has no literal.
        number.ok().filter(|one| one.is_finite()).ok_or(Reason::PatternSize)
    }

    /// A number or a range.
    fn numeric(&mut self) -> Result<Pattern, Reason> {
        let from = (self.peek(0).kind == Kind::Number).then(|| self.number()).transpose()?;
        let inclusive = self.take("..=");
        let is_range = inclusive || self.take("..");
        if let (Some(value), false) = (from, is_range) {
            return Ok(Pattern::Literal(Literal::number(value)));
        }
        let has_end = inclusive || from.is_none() || self.peek(0).kind == Kind::Number;
        let to = has_end.then(|| self.number()).transpose()?;
        expect(from.zip(to).is_none_or(|(from, to)| from < to || (inclusive && from == to)))?;
        Ok(Pattern::Range(Range { from, to, inclusive }))
    }

    fn at_rest(&self, ahead: usize) -> bool {
        self.peek(ahead).is("..") && self.peek(ahead + 1).kind != Kind::Number
    }

    /// What follows an opening bracket, up to and with `close`.
    fn items(&mut self, close: &str, depth: usize) -> Result<Items, Reason> {
        let mut items = Items::default();
        while !self.peek(0).is(close) {
            let start = self.peek(0);
            let is_named_rest =
                close == "]" && self.peek(1).is("@") && self.at_rest(2) && self.is_binding(start);
            if is_named_rest || self.at_rest(0) {
                expect(items.rest.is_none())?;
                items.rest = Some(Rest(is_named_rest.then(|| self.bind(start)).transpose()?));
                self.next += if is_named_rest { 3 } else { 1 };
            } else {
                let list = if items.rest.is_some() { &mut items.after } else { &mut items.before };
                list.push(self.either(depth + 1)?);
            }
            if !self.take(",") {
                break;
            }
        }
        expect(self.take(close)).and(Ok(items))
    }

    /// What follows "{".
    fn object(&mut self, depth: usize) -> Result<Pattern, Reason> {
        let mut fields = Vec::new();
        while !self.peek(0).is("}") {
            if self.take("..") {
                self.take(",");
                break;
            }
            fields.push(self.field(&fields, depth)?);
            if !self.take(",") {
                break;
            }
        }
        expect(self.take("}")).and(Ok(Pattern::Object(fields)))
    }

    fn field(&mut self, earlier: &[Field], depth: usize) -> Result<Field, Reason> {
        let token = self.peek(0);
        expect(matches!(token.kind, Kind::Name | Kind::String) || is_integer(token.text))?;
        self.next += 1;
        let key = token.content();
        expect(earlier.iter().all(|field| field.key != key))?;
        let required = self.take("!");
        let pattern = if self.take(":") {
            self.either(depth + 1)?
        } else {
            expect(token.kind == Kind::Name)?;
            Pattern::Binding(self.bind(token)?, None)
        };
        Ok(Field { key, required, pattern })
    }
}

/// `constants` holds the keys of `matchPattern`'s third argument.
pub fn parse_arm(text: &Wtf8Atom, constants: &FxHashSet<Wtf8Atom>) -> Result<ArmPattern, Reason> {
    let units: Vec<_> = text.to_ill_formed_utf16().collect();
    // An object moves integer keys to the front, so the runtime refuses them.
    expect(!is_integer(&units))?;
    let (slots, names) = Default::default();
    Parser { tokens: tokenize(&units), next: 0, constants, slots, names, negations: 0 }.arm()
}
