//! Cuts a pattern into tokens. Text is in UTF-16 units, as the runtime sees it.

use swc_core::atoms::Wtf8Atom;
use swc_core::atoms::wtf8::Wtf8Buf;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Number,
    String,
    Name,
    Mark,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a [u16],
}

impl Token<'_> {
    pub const END: Self = Self { kind: Kind::End, text: &[] };

    pub fn is(self, ascii: &str) -> bool {
        self.text.iter().copied().eq(ascii.bytes().map(u16::from))
    }

    /// Without a string's quotes.
    pub fn content(self) -> Wtf8Atom {
        let quote = usize::from(self.kind == Kind::String);
        Wtf8Buf::from_ill_formed_utf16(&self.text[quote..self.text.len() - quote]).into()
    }
}

pub fn is_integer(text: &[u16]) -> bool {
    !text.is_empty() && text.iter().copied().all(is_digit)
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

/// The kind and the length of the token that `text` starts with.
fn first_token(text: &[u16]) -> (Kind, usize) {
    const DOT: u16 = b'.' as u16;
    if let Some(length) = number_length(text) {
        return (Kind::Number, length);
    }
    if let Some(length) = string_length(text) {
        return (Kind::String, length);
    }
    match *text {
        [first, ..] if is_in_name(first) => (Kind::Name, run_length(text, is_in_name)),
        [DOT, DOT, third, ..] if is_one_of(third, ".=") => (Kind::Mark, 3),
        [DOT, DOT, ..] => (Kind::Mark, 2),
        _ => (Kind::Mark, 1),
    }
}

pub fn tokenize(mut rest: &[u16]) -> Vec<Token<'_>> {
    let mut tokens = Vec::new();
    loop {
        rest = &rest[run_length(rest, |unit| is_one_of(unit, " \t\r\n"))..];
        if rest.is_empty() {
            return tokens;
        }
        let (kind, length) = first_token(rest);
        tokens.push(Token { kind, text: &rest[..length] });
        rest = &rest[length..];
    }
}
