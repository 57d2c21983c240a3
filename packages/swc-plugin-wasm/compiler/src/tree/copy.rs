//! Copies code that will stand beside its original.

use rustc_hash::{FxHashMap, FxHashSet};

use swc_core::common::{Mark, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith, VisitWith};

use super::call_ids::forget_id;
use super::declarations::Declarations;

struct OwnVariables {
    declared: FxHashSet<Id>,
    scopes: FxHashMap<SyntaxContext, SyntaxContext>,
}

impl VisitMut for OwnVariables {
    fn visit_mut_ts_type(&mut self, _: &mut TsType) {}

    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if self.declared.contains(&name.to_id()) {
            self.visit_mut_syntax_context(&mut name.ctxt);
        }
    }

    fn visit_mut_call_expr(&mut self, call: &mut CallExpr) {
        forget_id(call);
        call.visit_mut_children_with(self);
    }

    fn visit_mut_syntax_context(&mut self, scope: &mut SyntaxContext) {
        *scope = self.scopes.get(scope).copied().unwrap_or(*scope);
    }
}

/// SWC tells variables apart by name and context, not by place. In a plain clone of `(n) => n`, a
/// pass that renames the original's `n` would rename the copy's too, or only half of it.
pub fn copy_with_own_variables(arguments: &[ExprOrSpread]) -> Vec<ExprOrSpread> {
    let mut declarations = Declarations::default();
    arguments.visit_with(&mut declarations);
    let declared = declarations.variables;
    let mut scopes = FxHashMap::default();
    for (_, scope) in &declared {
        scopes.entry(*scope).or_insert_with(|| SyntaxContext::empty().apply_mark(Mark::new()));
    }
    let mut copy = arguments.to_vec();
    copy.visit_mut_with(&mut OwnVariables { declared, scopes });
    copy
}
