//! Finds what makes a site unsafe to compile in any form.

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::model::arm::Arm;
use crate::syntax::reasons::Reason;
use crate::tree::syntax::{
    directives, property_name, skip_types, string_literal, visit_functions_apart,
};

/// When an arm has several hazards, both compilers name the first of these.
const PRECEDENCE: [Reason; 6] = [
    Reason::UnknownSyntax,
    Reason::With,
    Reason::Eval,
    Reason::ServerDirective,
    Reason::UsesThis,
    Reason::TaggedTemplate,
];

struct Scanner {
    guarded: bool,
    owns_this: bool,
    found: Vec<Reason>,
}

impl Scanner {
    fn note(&mut self, is_hazard: bool, reason: Reason) {
        if is_hazard && !self.found.contains(&reason) {
            self.found.push(reason);
        }
    }

    fn note_call_context(&mut self, is_read: bool) {
        self.note(is_read && self.owns_this, Reason::UsesThis);
    }

    fn apart(&mut self, rebinds_this: bool, visit: impl FnOnce(&mut Self)) {
        let outer = self.owns_this;
        self.owns_this &= !rebinds_this;
        visit(self);
        self.owns_this = outer;
    }
}

/// A newer host sends syntax that this AST lacks as `Unknown`, which could hide anything.
macro_rules! note_unknown {
    ($($method:ident $Node:ident),*) => {$(
        #[cfg(feature = "unknown-nodes")]
        fn $method(&mut self, node: &$Node) {
            self.note(matches!(node, $Node::Unknown(..)), Reason::UnknownSyntax);
            node.visit_children_with(self);
        }
    )*};
}

impl Visit for Scanner {
    skip_types!();
    visit_functions_apart!();
    note_unknown!(
        visit_expr Expr, visit_stmt Stmt, visit_decl Decl, visit_pat Pat, visit_prop Prop,
        visit_callee Callee, visit_class_member ClassMember, visit_for_head ForHead,
        visit_member_prop MemberProp, visit_prop_name PropName, visit_prop_or_spread PropOrSpread,
        visit_object_pat_prop ObjectPatProp, visit_assign_target AssignTarget,
        visit_simple_assign_target SimpleAssignTarget, visit_opt_chain_base OptChainBase,
        visit_var_decl_or_expr VarDeclOrExpr, visit_arrow_function_body ArrowFunctionBody,
        visit_jsx_element_child JSXElementChild, visit_jsx_attr_or_spread JSXAttrOrSpread,
        visit_jsx_attr_value JSXAttrValue
    );

    fn visit_this_expr(&mut self, _: &ThisExpr) {
        self.note_call_context(true);
    }

    fn visit_super(&mut self, _: &Super) {
        self.note_call_context(true);
    }

    fn visit_meta_prop_expr(&mut self, meta: &MetaPropExpr) {
        self.note_call_context(meta.kind == MetaPropKind::NewTarget);
    }

    fn visit_member_expr(&mut self, member: &MemberExpr) {
        let key = member.prop.as_computed().and_then(|key| string_literal(&key.expr));
        let name = key.or(property_name(&member.prop).map(|name| name.as_str()));
        self.note_call_context(member.obj.is_ident_ref_to("arguments") && name == Some("callee"));
        member.visit_children_with(self);
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.note(name.sym == "eval", Reason::Eval);
        // As in `<this.Row />`.
        self.note_call_context(name.sym == "this");
    }

    fn visit_with_stmt(&mut self, statement: &WithStmt) {
        self.note(true, Reason::With);
        statement.visit_children_with(self);
    }

    fn visit_tagged_tpl(&mut self, template: &TaggedTpl) {
        self.note(self.guarded, Reason::TaggedTemplate);
        template.visit_children_with(self);
    }

    fn visit_function_body(&mut self, body: &FunctionBody) {
        for text in directives(&body.stmts).filter_map(|directive| directive.value.as_str()) {
            let is_server = text.starts_with("use server") || text.starts_with("use cache");
            self.note(is_server, Reason::ServerDirective);
        }
        body.visit_children_with(self);
    }
}

pub fn hazard_in_arms(arms: &[Arm], guarded: bool, keeps_this: bool) -> Option<Reason> {
    let mut scanner = Scanner { guarded, owns_this: false, found: Vec::new() };
    for Arm { function, .. } in arms {
        scanner.owns_this = !keeps_this && function.owns_this();
        function.visit_parts(&mut scanner);
    }
    PRECEDENCE.into_iter().find(|reason| scanner.found.contains(reason))
}
