//! Tells what became of each site, in the form that tools read.

use rustc_hash::FxHashMap;

use crate::model::plan::{Layout, Verdict};
use crate::syntax::report::SiteRecord;
use crate::tree::call_ids::CallId;

fn record_of(verdict: &Verdict, layouts: &FxHashMap<CallId, Layout>) -> SiteRecord {
    let plan = verdict.plan.as_ref();
    // A body that is called on the spot is a function as anyone would write it.
    let layout = plan.ok().filter(|plan| !plan.is_body).and_then(|plan| layouts.get(&plan.call));
    let arms = layout.into_iter().flat_map(|layout| &layout.arms);
    SiteRecord {
        kind: verdict.kind,
        word: verdict.word,
        guarded: plan.is_ok_and(|plan| plan.guarded),
        reason: plan.err().copied(),
        warnings: verdict.warnings.clone(),
        kept_arms: arms.filter_map(|arm| Some((arm.span, arm.kept?))).collect(),
    }
}

pub fn records_of(verdicts: &[Verdict], layouts: &FxHashMap<CallId, Layout>) -> Vec<SiteRecord> {
    let mut records: Vec<_> = verdicts.iter().map(|verdict| record_of(verdict, layouts)).collect();
    records.sort_by_key(|record| record.word.lo);
    records
}
