//! The whole pass: find sites → decide → rewrite.

use swc_core::common::{SyntaxContext, comments::Comments};
use swc_core::ecma::ast::Program;
use swc_core::ecma::visit::VisitMutWith;

use crate::decide::decide;
use crate::options::Options;
use crate::place::lower::Lowerer;
use crate::place::rewrite::Rewriter;
use crate::report::SiteRecord;
use crate::sites::bindings::Bindings;
use crate::tree::names::Names;

pub struct Outcome {
    pub changed: bool,
    pub sites: Vec<SiteRecord>,
}

/// `program` has been through SWC's resolver, which gave globals the context `unresolved`.
pub fn transform(
    program: &mut Program,
    options: &Options,
    unresolved: SyntaxContext,
    comments: Option<&dyn Comments>,
) -> Outcome {
    let bindings = Bindings::of(program, &options.import_sources, unresolved);
    let (decisions, sites) = decide(program, &bindings, options.methods);
    let changed = !decisions.is_empty();
    if changed {
        let lowerer = Lowerer::new(decisions, Names::of(program), &bindings, comments);
        program.visit_mut_with(&mut Rewriter::new(lowerer));
    }
    Outcome { changed, sites }
}
