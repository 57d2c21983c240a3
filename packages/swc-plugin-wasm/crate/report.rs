//! Why a site was left to the runtime, and the warning that says so.

use serde_json::{Value, json};
use swc_core::common::{BytePos, MultiSpan, SourceMapper, Span, errors::HANDLER};
use swc_core::transform_common::output::experimental_emit;

use crate::options::Report;

#[derive(Clone, Copy, PartialEq)]
pub enum Reason {
    ArgumentCount,
    ArmsNotLiteral,
    Spread,
    ComputedKey,
    UnusualKey,
    DuplicateKey,
    Accessor,
    NotAFunction,
    DynamicVariant,
    UsesThis,
    Eval,
    With,
    ServerDirective,
    TaggedTemplate,
    OptionalChain,
    NestedGuards,
    TooDeep,
    MethodsSkip,
    UnknownSyntax,
}

impl Reason {
    fn name_and_message(self) -> (&'static str, &'static str) {
        match self {
            Self::ArgumentCount => {
                ("argument-count", "the call has a spread argument, or too many or too few")
            }
            Self::ArmsNotLiteral => ("arms-not-literal", "the arms are not an object literal"),
            Self::Spread => ("spread", "the arms contain a spread"),
            Self::ComputedKey => ("computed-key", "an arm has a computed key"),
            Self::UnusualKey => (
                "unusual-key",
                "an arm's key is __proto__, a bigint or a number that is no small integer",
            ),
            Self::DuplicateKey => ("duplicate-key", "two arms have the same key"),
            Self::Accessor => ("accessor", "an arm is a getter or a setter"),
            Self::NotAFunction => ("not-a-function", "an arm is not a function written in place"),
            Self::DynamicVariant => {
                ("dynamic-variant", "the variant's name is not a string literal")
            }
            Self::UsesThis => {
                ("uses-this", "an arm uses its own this, super, new.target or arguments.callee")
            }
            Self::Eval => ("eval", "an arm calls eval, which can see the scope around it"),
            Self::With => ("with", "there is a with statement in or around the call"),
            Self::ServerDirective => (
                "server-directive",
                "an arm holds a server function, which must not be moved or copied",
            ),
            Self::TaggedTemplate => (
                "tagged-template",
                "the guard would copy a tagged template, which has one identity per place",
            ),
            Self::OptionalChain => ("optional-chain", "the call is part of an optional chain"),
            Self::NestedGuards => (
                "nested-guards",
                "the call is inside two guarded matches, and each guard copies its arms",
            ),
            Self::TooDeep => ("too-deep", "the call is inside 50 other matches"),
            Self::MethodsSkip => ("methods-skip", r#"the methods option is "skip""#),
            Self::UnknownSyntax => (
                "unknown-syntax",
                "there is syntax in or around the call that the compiler does not know",
            ),
        }
    }
}

pub struct LeftSite {
    /// The word `match` or `ifLet`.
    pub word: Span,
    pub reason: Reason,
}

/// Line and column from 1, as editors and Babel count them, for positions in ascending order.
struct Places<'a> {
    rest: std::str::Chars<'a>,
    position: BytePos,
    line: usize,
    column: usize,
}

impl Places<'_> {
    fn advance_to(&mut self, target: BytePos) -> (usize, usize) {
        while self.position < target
            && let Some(character) = self.rest.next()
        {
            self.position.0 += character.len_utf8() as u32;
            let is_crlf = character == '\r' && self.rest.as_str().starts_with('\n');
            if matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}') && !is_crlf {
                (self.line, self.column) = (self.line + 1, 1);
            } else {
                self.column += character.len_utf16();
            }
        }
        (self.line, self.column)
    }
}

fn warn(place: MultiSpan, text: &str) {
    // @swc/core shows only the first of these, and Next only the second.
    eprintln!("{text}");
    HANDLER.with(|handler| handler.struct_span_warn(place, text).emit());
}

pub fn warn_file_left(filename: &str, why: &str) {
    warn(MultiSpan::new(), &format!("rusty-enum: {filename} left to the runtime: {why}"));
}

pub fn report(
    mode: Report,
    filename: &str,
    mut sites: Vec<LeftSite>,
    source_map: &dyn SourceMapper,
) {
    // Generated code has no place, and looking one up crashes Turbopack.
    sites.retain(|site| !site.word.is_dummy());
    sites.sort_by_key(|site| site.word.lo);
    let Some(first) = sites.first().filter(|_| mode != Report::Off) else { return };
    let file = source_map.lookup_char_pos(first.word.lo).file;
    let mut places =
        Places { rest: file.src.chars(), position: file.start_pos, line: 1, column: 1 };

    let mut records = Vec::new();
    for LeftSite { word, reason } in sites {
        let (line, column) = places.advance_to(word.lo);
        let (reason, message) = reason.name_and_message();
        if mode == Report::Data {
            records.push(
                json!({ "line": line, "column": column, "reason": reason, "message": message }),
            );
            continue;
        }
        let place = format!("{filename}:{line}:{column}");
        warn(
            word.into(),
            &format!("rusty-enum: {place} left to the runtime ({reason}): {message}"),
        );
    }
    // Only on request: this crashes hosts that collect no output, such as Turbopack.
    if mode == Report::Data {
        experimental_emit("rustyEnum".into(), Value::from(records).to_string());
    }
}
