//! The sites that are still to be written, and the step from a site's plan to its code.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use swc_core::common::comments::Comments;
use swc_core::ecma::ast::*;

use crate::analyze::bindings::Bindings;
use crate::emit::comments::keep_arm_comments;
use crate::kinds::kind::{Context, Kind, Pending};
use crate::kinds::table::kind_of;
use crate::model::plan::{Layout, Plan, Sink, Verdict};
use crate::tree::call_ids::CallId;
use crate::tree::names::Names;

pub fn operands_of_site<'a>(plan: &Plan, call: &'a mut CallExpr) -> Vec<&'a mut Expr> {
    kind_of(plan.kind).operands(call, &plan.detail)
}

struct Plans(FxHashMap<CallId, Rc<Plan>>);

impl Plans {
    fn at(&self, node: &Expr) -> Option<&Rc<Plan>> {
        self.0.get(&CallId::of(node.as_call()?)?)
    }
}

impl Pending for Plans {
    fn plan_at(&self, node: &Expr) -> Option<&Plan> {
        self.at(node).map(Rc::as_ref)
    }

    fn operands_at<'a>(&self, node: &'a mut Expr) -> Vec<&'a mut Expr> {
        let site = self.at(node).zip(node.as_mut_call());
        site.map_or_else(Vec::new, |(plan, call)| operands_of_site(plan, call))
    }
}

pub struct Worklist<'a> {
    /// How each site was written.
    pub layouts: FxHashMap<CallId, Layout>,
    pub names: Names,
    pub comments: Option<&'a dyn Comments>,
    bindings: &'a Bindings<'a>,
    plans: Plans,
    in_own_function: FxHashSet<CallId>,
}

impl<'a> Worklist<'a> {
    pub fn new(
        verdicts: &[Verdict],
        names: Names,
        bindings: &'a Bindings<'a>,
        comments: Option<&'a dyn Comments>,
    ) -> Self {
        let plans = verdicts.iter().filter_map(|verdict| verdict.plan.as_ref().ok());
        let plans = Plans(plans.map(|plan| (plan.call, plan.clone())).collect());
        let (layouts, in_own_function) = Default::default();
        Self { layouts, names, comments, bindings, plans, in_own_function }
    }

    pub fn is_empty(&self) -> bool {
        self.plans.0.is_empty()
    }

    pub fn plan_at(&self, node: &Expr) -> Option<Rc<Plan>> {
        self.plans.at(node).cloned()
    }

    pub fn lacks_own_function(&self, plan: &Plan) -> bool {
        plan.needs_own_function && !self.in_own_function.contains(&plan.call)
    }

    pub fn note_own_function(&mut self, plan: &Plan) {
        self.in_own_function.insert(plan.call);
    }

    pub fn write_statements(&mut self, layout: Layout, call: CallExpr, sink: Sink) -> Vec<Stmt> {
        let (kind, layout, context) = self.take(layout, &call);
        kind.as_statements(layout, call, sink, context)
    }

    pub fn write_expression(
        &mut self,
        layout: Layout,
        call: CallExpr,
        temporaries: &mut Vec<Ident>,
    ) -> Expr {
        let (kind, layout, context) = self.take(layout, &call);
        kind.as_expression(layout, call, temporaries, context)
    }

    fn take(&mut self, layout: Layout, call: &CallExpr) -> (&dyn Kind, &Layout, Context<'_>) {
        let Self { layouts, names, comments, bindings, plans, .. } = self;
        keep_arm_comments(*comments, &layout, call);
        plans.0.remove(&layout.plan.call);
        let layout = layouts.entry(layout.plan.call).or_insert(layout);
        (kind_of(layout.plan.kind), layout, Context { names, bindings, sites: plans })
    }
}
