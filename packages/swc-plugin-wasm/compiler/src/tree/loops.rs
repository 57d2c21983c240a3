//! What a loop's body holds that down-levelling can get wrong.

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::syntax::{is_anonymous_definition, is_loop, skip_types, visit_functions_apart};

#[derive(Default)]
pub struct LoopFacts {
    /// Outside the functions in the body.
    pub has_var: bool,
    /// `a: { … }`, as against a loop's label.
    pub has_labelled_block: bool,
    /// Outside them too.
    pub returns_anonymous: bool,
}

impl LoopFacts {
    pub fn of(body: &Stmt) -> Self {
        let mut facts = Self::default();
        body.visit_with(&mut facts);
        facts
    }

    fn apart(&mut self, _rebinds_this: bool, visit: impl FnOnce(&mut Self)) {
        let in_own_code = (self.has_var, self.returns_anonymous);
        visit(self);
        (self.has_var, self.returns_anonymous) = in_own_code;
    }
}

impl Visit for LoopFacts {
    skip_types!();
    visit_functions_apart!();

    fn visit_return_stmt(&mut self, statement: &ReturnStmt) {
        self.returns_anonymous |= statement.arg.as_deref().is_some_and(is_anonymous_definition);
        statement.visit_children_with(self);
    }

    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        self.has_var |= declaration.kind == VarDeclKind::Var;
        declaration.visit_children_with(self);
    }

    fn visit_labeled_stmt(&mut self, labeled: &LabeledStmt) {
        self.has_labelled_block |= !is_loop(&labeled.body);
        labeled.visit_children_with(self);
    }
}
