use swc_core::ecma::ast::Program;
use swc_core::plugin::{plugin_transform, proxies::TransformPluginProgramMetadata};

#[plugin_transform]
fn transform(program: Program, _metadata: TransformPluginProgramMetadata) -> Program {
    program
}
