//! Decides for each site: compile it, or leave it with a reason. The answer never depends on where
//! in an expression the site stands, so hosts that rewrite other syntax first still agree.

pub mod hazards;
pub mod read_arms;

use std::collections::HashMap;

use swc_core::ecma::ast::*;

use crate::decide::hazards::hazard_in_arms;
use crate::options::Methods;
use crate::reasons::Reason;
use crate::report::SiteRecord;
use crate::sites::bindings::Bindings;
use crate::sites::find_sites::{Candidate, Nesting, find_sites};
use crate::sites::site::{Kind, Site};

/// Names a call by where its arguments are stored. Unlike a span, that is unique in generated
/// code too, survives a move, and is not shared with a copy.
type CallId = *const ExprOrSpread;

#[derive(Default)]
pub struct Decisions {
    sites: HashMap<CallId, Site>,
    /// Calls left for being too deep. They are sealed, or a second pass would find them shallow.
    too_deep: HashMap<CallId, &'static Kind>,
}

impl Decisions {
    pub fn is_empty(&self) -> bool {
        self.sites.is_empty()
    }

    pub fn site<'a>(&self, expression: &'a Expr) -> Option<(Site, &'a CallExpr)> {
        let call = expression.as_call()?;
        Some((*self.sites.get(&call.args.as_ptr())?, call))
    }

    /// For a site that has been given a function of its own.
    pub fn note_apart(&mut self, call: &CallExpr) {
        self.sites.entry(call.args.as_ptr()).and_modify(|site| site.stands_apart = false);
    }

    /// Must come before the call is taken apart, since its address may then be used again.
    pub fn remove(&mut self, call: &CallExpr) {
        self.sites.remove(&call.args.as_ptr());
    }

    pub fn take_too_deep(&mut self, call: &CallExpr) -> Option<&'static Kind> {
        self.too_deep.remove(&call.args.as_ptr())
    }
}

/// Each guard copies its arms, so two levels hold the innermost code three times.
const MAX_NESTED_GUARDS: usize = 2;
/// Two guards also triple whatever the imported `match` calls inside them expand to.
const MAX_DEPTH_UNDER_GUARDS: usize = 4;
/// Compiled code nests deeper than its source, and the tools that run next recurse over it.
const MAX_DEPTH: usize = 50;

fn judge(candidate: &Candidate, methods: Methods, is_classic_script: bool) -> Result<Site, Reason> {
    let kind = candidate.kind;
    if kind.method.is_some() && methods == Methods::Skip {
        return Err(Reason::MethodsSkip);
    }
    if candidate.is_optional {
        return Err(Reason::OptionalChain);
    }
    let arms = kind.module.read_arms(candidate.arguments)?;

    let guarded = kind.method.is_some() && methods == Methods::Guard && !candidate.receiver_is_ours;
    if candidate.is_in_with {
        return Err(Reason::With);
    }
    let body = kind.module.body();
    let hazard = hazard_in_arms(&arms, guarded, body.is_some());
    if let Some(hazard) = hazard.or_else(|| body?.hazard(candidate.arguments)) {
        return Err(hazard);
    }
    let Nesting { sites, guards } = candidate.nesting;
    if guards >= MAX_NESTED_GUARDS && (guarded || sites >= MAX_DEPTH_UNDER_GUARDS) {
        return Err(Reason::NestedGuards);
    }
    if sites >= MAX_DEPTH {
        return Err(Reason::TooDeep);
    }
    // At a script's top level, ES5 would turn an arm's `(location) => …` into a global `var`.
    let stands_apart = candidate.is_in_ui_code || (is_classic_script && candidate.area.is_none());
    Ok(Site {
        kind,
        guarded,
        area: candidate.area,
        is_in_fragile_loop: candidate.is_in_fragile_loop,
        stands_apart,
    })
}

pub fn decide(
    program: &Program,
    bindings: &Bindings,
    methods: Methods,
) -> (Decisions, Vec<SiteRecord>) {
    let mut decisions = Decisions::default();
    let is_classic_script = program.is_script() && !bindings.saw_require;
    let mut records = Vec::new();
    find_sites(program, bindings, &mut |candidate| {
        let call = candidate.arguments.as_ptr();
        let verdict = judge(&candidate, methods, is_classic_script);
        records.push(SiteRecord {
            kind: candidate.kind.name,
            word: candidate.word,
            guarded: verdict.is_ok_and(|site| site.guarded),
            reason: verdict.err(),
        });
        match verdict {
            Ok(site) => {
                decisions.sites.insert(call, site);
                Nesting {
                    sites: candidate.nesting.sites + 1,
                    guards: candidate.nesting.guards + usize::from(site.guarded),
                }
            }
            Err(reason) => {
                if matches!(reason, Reason::NestedGuards | Reason::TooDeep) {
                    decisions.too_deep.insert(call, candidate.kind);
                }
                candidate.nesting
            }
        }
    });
    (decisions, records)
}
