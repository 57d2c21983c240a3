//! What a loop's body holds that down-levelling can get wrong.

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::syntax::{is_loop, skip_types};

#[derive(Default)]
pub struct LoopFacts {
    pub has_var: bool,
    /// `a: { … }`, as against a loop's label.
    pub has_labelled_block: bool,
}

impl LoopFacts {
    pub fn of(body: &Stmt) -> Self {
        let mut facts = Self::default();
        body.visit_with(&mut facts);
        facts
    }
}

impl Visit for LoopFacts {
    skip_types!();

    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        self.has_var |= declaration.kind == VarDeclKind::Var;
        declaration.visit_children_with(self);
    }

    fn visit_labeled_stmt(&mut self, labeled: &LabeledStmt) {
        self.has_labelled_block |= !is_loop(&labeled.body);
        labeled.visit_children_with(self);
    }
}
