//! Tells the host what became of the sites.

use rusty_enum_compiler::syntax::options::ReportMode;
use rusty_enum_compiler::syntax::report::{Report, SiteRecord};
use swc_core::common::{MultiSpan, SourceMapper, Span, errors::HANDLER};
use swc_core::transform_common::output::experimental_emit;

fn warn(place: MultiSpan, text: &str) {
    // @swc/core shows only the first of these, and Next only the second.
    eprintln!("{text}");
    HANDLER.with(|handler| handler.struct_span_warn(place, text).emit());
}

pub fn warn_file_left(filename: &str, why: &str) {
    warn(MultiSpan::new(), &format!("rusty-enum: {filename} left to the runtime: {why}"));
}

fn emit(key: &str, report: &Report, wanted: fn(&SiteRecord) -> bool) {
    let records = report.to_json(wanted);
    if records.get(0).is_some() {
        experimental_emit(key.into(), records.to_string());
    }
}

pub fn report(
    mode: ReportMode,
    filename: &str,
    mut sites: Vec<SiteRecord>,
    source_map: &dyn SourceMapper,
) {
    // Generated code has no place, and looking one up crashes Turbopack.
    sites.retain(|site| !site.word.is_dummy());
    for site in &mut sites {
        site.kept_arms.retain(|(arm, _)| !arm.is_dummy());
        site.warnings.retain(|warning| !warning.at.is_dummy());
    }
    if mode == ReportMode::Off {
        sites.retain(|site| !site.warnings.is_empty());
    }
    let Some(first) = sites.first() else { return };
    let file = source_map.lookup_char_pos(first.word.lo).file;
    let report = Report::new(sites, &file.src, file.start_pos);

    // Only on request: this crashes hosts that collect no output, such as Turbopack.
    if mode == ReportMode::Data {
        emit("rustyEnum", &report, SiteRecord::is_left);
        return emit("rustyEnumNotes", &report, SiteRecord::has_notes);
    }
    let warn_at = |(span, line): (Span, String)| warn(span.into(), &line);
    report.warning_lines(filename).into_iter().for_each(warn_at);
    if mode == ReportMode::Warnings {
        report.report_lines(filename).into_iter().for_each(warn_at);
        warn(MultiSpan::new(), &report.summary_line(filename));
    }
}
