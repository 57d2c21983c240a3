//! The whole pass: find sites → decide → rewrite.

use swc_core::common::{SyntaxContext, comments::Comments};
use swc_core::ecma::ast::Program;

use crate::bindings::Bindings;
use crate::decide::decide;
use crate::lower::Lowerer;
use crate::names::Names;
use crate::options::Options;
use crate::report::LeftSite;
use crate::rewrite::Rewriter;

/// Returns whether the program changed, and the sites that were left alone.
pub fn transform(
    program: &mut Program,
    options: &Options,
    unresolved: SyntaxContext,
    comments: Option<&dyn Comments>,
) -> (bool, Vec<LeftSite>) {
    let bindings = Bindings::of(program, &options.import_sources, unresolved);
    let (decisions, left) = decide(program, &bindings, options.methods);
    let has_sites = !decisions.is_empty();
    if has_sites {
        let lowerer = Lowerer::new(decisions, Names::of(program, unresolved), comments);
        Rewriter::new(lowerer).rewrite_program(program, !bindings.saw_require);
    }
    (has_sites, left)
}
