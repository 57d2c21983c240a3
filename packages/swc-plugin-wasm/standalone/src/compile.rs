//! The whole job for one file: parse → note its shape → transform → print what changed.

use rusty_enum_compiler::syntax::options::{Options, read_options};
use rusty_enum_compiler::syntax::report::Report;
use rusty_enum_compiler::{File, transform};
use serde_json::{Value, json};
use swc_core::atoms::hstr::global_atom_store_gc;
use swc_core::common::{GLOBALS, Globals, Mark, SyntaxContext};
use swc_core::ecma::transforms::base::resolver;
use swc_core::ecma::visit::VisitMutWith;

use crate::parse::{Parsed, parse};
use crate::reprint::{Original, reprint};
use crate::text::comments::SourceComments;
use crate::text::render::{Rendered, render};
use crate::text::source::{Source, offset_of};

struct Request<'a> {
    options: Options,
    syntaxes: Vec<&'a str>,
    wants_map: bool,
}

fn read_request(request: &Value) -> Result<Request<'_>, String> {
    let syntaxes = request["syntaxes"].as_array().into_iter().flatten();
    Ok(Request {
        options: read_options(Some(&request["options"].to_string()))?,
        syntaxes: syntaxes.filter_map(Value::as_str).collect(),
        wants_map: request["sourceMap"].as_bool() == Some(true),
    })
}

fn compile(request: &Request, text: &str) -> Result<(Report, Option<Rendered>), String> {
    let source = Source::new(text);
    let Parsed { mut program, comments, is_typescript } = parse(&source, &request.syntaxes)?;
    let comments = SourceComments::of(&comments, &source);
    let original = Original::of(&program, &source);

    let unresolved = Mark::new();
    program.visit_mut_with(&mut resolver(unresolved, Mark::new(), is_typescript));
    let file = File {
        unresolved: SyntaxContext::empty().apply_mark(unresolved),
        // Our printer finds their places itself.
        comments: None,
        is_annotated: &|position| comments.annotation_before(offset_of(position)).is_some(),
    };
    let outcome = transform(&mut program, &request.options, &file);

    let (body, start) = source.without_byte_order_mark();
    let sites = Report::new(outcome.sites, body, start);
    if !outcome.changed {
        return Ok((sites, None));
    }
    let pieces = reprint(&program, &original, &source, &comments)?;
    let pieces = comments.restore(pieces);
    Ok((sites, Some(render(&pieces, &source, &original.literals, request.wants_map))))
}

/// A summary, and the new text if there is one.
pub fn answer(request: &str, text: &str) -> (Value, Rendered) {
    let request = serde_json::from_str(request).unwrap_or_default();
    // SWC frees neither marks nor interned names by itself, and a dev server runs for hours.
    let result = GLOBALS.set(&Globals::new(), || compile(&read_request(&request)?, text));
    global_atom_store_gc();
    match result {
        Ok((sites, rendered)) => {
            let sites = sites.to_json(|_| true);
            (json!({ "sites": sites, "changed": rendered.is_some() }), rendered.unwrap_or_default())
        }
        Err(failure) => (json!({ "failure": failure }), Rendered::default()),
    }
}
