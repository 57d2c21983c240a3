//! Gives each call a number, by which a decision about it is found again. A span would not do, since
//! generated calls share theirs. The number travels in the call's `ctxt`, wherever the call is moved.

use swc_core::common::SyntaxContext;
use swc_core::ecma::ast::{CallExpr, Program};
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

/// Far above any context that SWC hands out.
const FIRST: u32 = 1 << 31;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CallId(u32);

impl CallId {
    /// Nothing for a call that the compiler wrote or copied.
    pub fn of(call: &CallExpr) -> Option<Self> {
        call.ctxt.as_u32().checked_sub(FIRST).map(Self)
    }
}

/// For a copy, which must not be taken for its original.
pub fn forget_id(call: &mut CallExpr) {
    call.ctxt = SyntaxContext::empty();
}

struct EachCall<'a>(&'a mut dyn FnMut(&mut CallExpr));

impl VisitMut for EachCall<'_> {
    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        self.0(call);
        call.visit_mut_children_with(self);
    }
}

pub fn for_each_call(program: &mut Program, visit: &mut dyn FnMut(&mut CallExpr)) {
    program.visit_mut_with(&mut EachCall(visit));
}

/// The calls have numbers while `work` runs, and their own contexts again afterwards.
pub fn with_call_ids<Out>(program: &mut Program, work: impl FnOnce(&mut Program) -> Out) -> Out {
    let mut contexts = Vec::new();
    for_each_call(program, &mut |call| {
        let number = SyntaxContext::from_u32(FIRST + contexts.len() as u32);
        contexts.push(std::mem::replace(&mut call.ctxt, number));
    });
    let result = work(program);
    for_each_call(program, &mut |call| {
        if let Some(CallId(index)) = CallId::of(call) {
            call.ctxt = contexts[index as usize];
        }
    });
    result
}
