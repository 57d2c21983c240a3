//! The whole pass: find the sites → decide and plan → rewrite → tell what was done.

use swc_core::common::comments::Comments;
use swc_core::common::{BytePos, SyntaxContext};
use swc_core::ecma::ast::Program;
use swc_core::ecma::visit::VisitMutWith;

use crate::analyze::bindings::Bindings;
use crate::analyze::decide::decide;
use crate::analyze::surroundings::Surveyor;
use crate::emit::runtime::import_support;
use crate::emit::seal::seal_too_deep;
use crate::kinds::table::kind_of;
use crate::records::records_of;
use crate::rewrite::walk::Rewriter;
use crate::rewrite::worklist::Worklist;
use crate::syntax::options::Options;
use crate::syntax::report::SiteRecord;
use crate::tree::call_ids::with_call_ids;
use crate::tree::names::Names;

/// What a host knows of a file beside its tree.
pub struct File<'a> {
    /// The context that SWC's resolver gave to globals.
    pub unresolved: SyntaxContext,
    /// For a host whose printer needs comments moved to the nodes that remain.
    pub comments: Option<&'a dyn Comments>,
    /// Whether `/* @__PURE__ */` stands just before this position.
    pub is_annotated: &'a dyn Fn(BytePos) -> bool,
}

pub struct Outcome {
    pub changed: bool,
    pub sites: Vec<SiteRecord>,
}

/// `program` has been through SWC's resolver.
pub fn transform(program: &mut Program, options: &Options, file: &File) -> Outcome {
    with_call_ids(program, |program| {
        let bindings = Bindings::of(program, &options.import_sources, file.unresolved);
        let names = Names::of(program);
        let is_classic_script = program.is_script() && !bindings.saw_require;
        let surveyor = Surveyor::new(program, &names, is_classic_script, file.is_annotated);
        let verdicts = decide(program, &bindings, |kind| kind_of(kind), surveyor, options.methods);

        let mut worklist = Worklist::new(&verdicts, names, &bindings, file.comments);
        let changed = !worklist.is_empty();
        if changed {
            seal_too_deep(program, &verdicts);
            program.visit_mut_with(&mut Rewriter::new(&mut worklist));
            import_support(program, &worklist.names);
        }
        Outcome { changed, sites: records_of(&verdicts, &worklist.layouts) }
    })
}
