//! The compiler behind SWC's plugin interface.

mod report;
mod wire;

use rusty_enum_compiler::syntax::options;
use rusty_enum_compiler::{File, Outcome, has_annotation, transform};
use swc_core::common::{SyntaxContext, comments::Comments, errors::HANDLER};
use swc_core::plugin::metadata::TransformPluginMetadataContextKind::Filename;
use swc_core::plugin::{plugin_transform, proxies::TransformPluginProgramMetadata};

use crate::wire::Program;

#[plugin_transform]
fn process(input: Program, host: TransformPluginProgramMetadata) -> Program {
    let filename = host.get_context(&Filename).unwrap_or("<input>".into());
    let options = match options::read_options(host.get_transform_plugin_config().as_deref()) {
        Ok(options) => options.for_file(&filename),
        Err(message) => {
            HANDLER.with(|handler| handler.err(&message));
            return input;
        }
    };
    let warn = |why: &&str| report::warn_file_left(&filename, why);
    let Ok(Some(mut program)) = input.read().inspect_err(warn) else { return input };

    let unresolved = SyntaxContext::empty().apply_mark(host.unresolved_mark);
    let comments = host.comments.as_ref().map(|proxy| proxy as &dyn Comments);
    let is_annotated = &|position| comments.is_some_and(|all| has_annotation(all, position));
    let file = File { unresolved, comments, is_annotated };
    let Outcome { changed, sites } = transform(&mut program, &options, &file);
    report::report(options.report, &filename, sites, &host.source_map);
    if changed { Program::write(&program).inspect_err(warn).unwrap_or(input) } else { input }
}
