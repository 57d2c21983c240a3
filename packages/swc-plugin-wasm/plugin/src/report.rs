//! Tells the host about the sites that were left to the runtime.

use rusty_enum_compiler::options::Report;
use rusty_enum_compiler::report::{LocatedSite, SiteRecord, locate};
use serde_json::Value;
use swc_core::common::{MultiSpan, SourceMapper, errors::HANDLER};
use swc_core::transform_common::output::experimental_emit;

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
    mut sites: Vec<SiteRecord>,
    source_map: &dyn SourceMapper,
) {
    // Generated code has no place, and looking one up crashes Turbopack.
    sites.retain(|site| site.reason.is_some() && !site.word.is_dummy());
    let Some(first) = sites.first().filter(|_| mode != Report::Off) else { return };
    let file = source_map.lookup_char_pos(first.word.lo).file;
    let sites = locate(sites, &file.src, file.start_pos);

    // Only on request: this crashes hosts that collect no output, such as Turbopack.
    if mode == Report::Data {
        let records = Value::from_iter(sites.iter().map(LocatedSite::to_json));
        return experimental_emit("rustyEnum".into(), records.to_string());
    }
    for LocatedSite { site, line, column } in sites {
        let Some((reason, message)) = site.reason.map(|why| why.name_and_message()) else {
            continue;
        };
        let place = format!("{filename}:{line}:{column}");
        warn(
            site.word.into(),
            &format!("rusty-enum: {place} left to the runtime ({reason}): {message}"),
        );
    }
}
