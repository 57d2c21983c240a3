//! Reads a file with SWC's parser, accepting all that some host accepts.

use swc_core::common::comments::SingleThreadedComments;
use swc_core::common::{BytePos, Spanned};
use swc_core::ecma::ast::Program;
use swc_core::ecma::parser::error::{Error, SyntaxError};
use swc_core::ecma::parser::{EsSyntax, Parser, StringInput, Syntax, TsSyntax};

use crate::text::source::{Source, offset_of};

pub struct Parsed {
    pub program: Program,
    pub comments: SingleThreadedComments,
    pub is_typescript: bool,
}

fn syntax_named(name: &str) -> Syntax {
    if name == "js" {
        return Syntax::Es(EsSyntax {
            jsx: true,
            decorators: true,
            decorators_before_export: true,
            export_default_from: true,
            import_attributes: true,
            allow_return_outside_function: true,
            auto_accessors: true,
            explicit_resource_management: true,
            ..Default::default()
        });
    }
    let tsx = name == "tsx";
    Syntax::Typescript(TsSyntax { tsx, decorators: true, ..Default::default() })
}

/// A file is a module if it has a module's syntax, and otherwise a script.
fn parse_as(source: &Source, syntax: Syntax) -> Result<Parsed, Error> {
    let (text, start) = source.without_byte_order_mark();
    let input = StringInput::new(text, start, start + BytePos(text.len() as u32));
    let comments = SingleThreadedComments::default();
    let mut parser = Parser::new(syntax, input, Some(&comments));
    let program = parser.parse_program()?;
    // The parser guesses its way past some errors, and compiling could then hide them from the host.
    // CommonJS may return at its top level, which TypeScript's syntax has no option for.
    let mut errors = parser.take_errors().into_iter();
    if let Some(error) = errors.find(|error| !matches!(error.kind(), SyntaxError::ReturnNotAllowed))
    {
        return Err(error);
    }
    drop(parser);
    Ok(Parsed { program, comments, is_typescript: syntax.typescript() })
}

/// Tries each syntax in turn, and fails with the error of the one that read furthest.
pub fn parse(source: &Source, syntaxes: &[&str]) -> Result<Parsed, String> {
    let mut errors = Vec::new();
    for name in syntaxes {
        match parse_as(source, syntax_named(name)) {
            Ok(parsed) => return Ok(parsed),
            Err(error) => errors.push(error),
        }
    }
    let error =
        errors.iter().rev().max_by_key(|error| error.span_lo()).ok_or("it has no syntax")?;
    let (line, column) = source.line_and_column(offset_of(error.span_lo()));
    let message = error.kind().msg().replace(['\r', '\n'], " ");
    Err(format!("it cannot be parsed ({}:{}: {message})", line + 1, column + 1))
}
