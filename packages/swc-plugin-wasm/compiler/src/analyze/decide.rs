//! Decides for each site: compile it by a plan, or leave it with a reason. Whether it compiles never
//! depends on where in an expression it stands, so hosts that rewrite other syntax first still agree.

use std::rc::Rc;

use swc_core::ecma::ast::*;

use super::bindings::Bindings;
use super::find_sites::find_sites;
use super::hazards::hazard_in_arms;
use super::plan::plan_site;
use super::surroundings::{Ancestry, Surroundings, Surveyor};
use crate::model::plan::{Plan, Verdict};
use crate::model::site::{Nesting, Reading, Site};
use crate::syntax::kinds::SiteKind;
use crate::syntax::options::Methods;
use crate::syntax::reasons::Reason;
use crate::syntax::report::Warning;
use crate::tree::call_ids::CallId;

pub trait CallReader {
    /// What the call is given, or why that cannot be compiled.
    fn read<'a>(&self, call: &'a CallExpr, around: &Surroundings) -> Result<Reading<'a>, Reason>;

    fn warnings(&self, _arguments: &[ExprOrSpread]) -> Vec<Warning> {
        Vec::new()
    }
}

/// Each guard copies its arms, so two levels hold the innermost code three times.
const MAX_NESTED_GUARDS: usize = 2;
/// Two guards also triple whatever the imported `match` calls inside them expand to.
const MAX_DEPTH_UNDER_GUARDS: usize = 4;
/// Compiled code nests deeper than its source, and the tools that run next recurse over it.
const MAX_DEPTH: usize = 50;

fn check_spelling<'a>(site: &Site<'a>, methods: Methods) -> Result<&'a CallExpr, Reason> {
    if site.is_foreign {
        return Err(Reason::NotImported);
    }
    if site.kind == SiteKind::Method && methods == Methods::Skip {
        return Err(Reason::MethodsSkip);
    }
    site.call.ok_or(Reason::OptionalChain)
}

fn reason_in_depth(Nesting { sites, guards }: Nesting, guarded: bool) -> Option<Reason> {
    if guards >= MAX_NESTED_GUARDS && (guarded || sites >= MAX_DEPTH_UNDER_GUARDS) {
        return Some(Reason::NestedGuards);
    }
    (sites >= MAX_DEPTH).then_some(Reason::TooDeep)
}

pub fn decide(
    program: &Program,
    bindings: &Bindings,
    reader_of: fn(SiteKind) -> &'static dyn CallReader,
    surveyor: Surveyor,
    methods: Methods,
) -> Vec<Verdict> {
    let judge = |site: &Site, ancestry: Ancestry| -> Result<Plan, Reason> {
        let call = check_spelling(site, methods)?;
        let around = surveyor.around(call, ancestry);
        let reading = reader_of(site.kind).read(call, &around)?;

        let guarded =
            site.kind == SiteKind::Method && methods == Methods::Guard && !site.receiver_is_ours;
        let reason = (site.is_in_with.then_some(Reason::With))
            .or_else(|| hazard_in_arms(&reading.arms, guarded, reading.body.is_some()))
            .or_else(|| reading.body.as_ref()?.hazard)
            .or_else(|| reason_in_depth(site.nesting, guarded));
        let id = CallId::of(call).expect("each call that was written has a number");
        reason.map_or_else(|| Ok(plan_site(site, id, reading, guarded, &around)), Err)
    };

    let mut verdicts = Vec::new();
    find_sites(program, bindings, &mut |site, ancestry| {
        let plan = judge(&site, ancestry).map(Rc::new);
        let Site { kind, word, call, arguments, nesting, is_foreign, .. } = site;
        let warnings = if is_foreign { Vec::new() } else { reader_of(kind).warnings(arguments) };
        let inside = plan.as_ref().map_or(nesting, |plan| Nesting {
            sites: nesting.sites + 1,
            guards: nesting.guards + usize::from(plan.guarded),
        });
        verdicts.push(Verdict { kind, word, call: call.and_then(CallId::of), plan, warnings });
        inside
    });
    verdicts
}
