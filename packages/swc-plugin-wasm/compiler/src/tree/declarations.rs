//! Lists what a piece of code declares at run time. `declare const job` declares nothing.

use rustc_hash::FxHashSet;

use swc_core::atoms::Atom;
use swc_core::common::Span;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::syntax::{assigned_variable, bound_ids, is_anonymous_definition, skip_types};
use super::type_scopes::is_erased;

#[derive(Default)]
pub struct Declarations {
    pub variables: FxHashSet<Id>,
    /// The names that functions and classes take: in the file, and in each outermost function.
    pub definitions: FxHashSet<(Option<Span>, Atom)>,
    pub imported: FxHashSet<Atom>,
    area: Option<Span>,
}

impl Declarations {
    fn note_pattern(&mut self, pattern: &Pat) {
        self.variables.extend(bound_ids(pattern));
    }

    fn note_definition(&mut self, name: Option<&Ident>) {
        self.variables.extend(name.map(Ident::to_id));
        self.note_taken(name);
    }

    fn note_taken(&mut self, name: Option<&Ident>) {
        if let Some(name) = name {
            self.definitions.extend([None, self.area].map(|area| (area, name.sym.clone())));
        }
    }

    fn enter_function(&mut self, span: Span, function: &impl VisitWith<Self>) {
        let outer = self.area;
        self.area = outer.or((!span.is_dummy()).then_some(span));
        function.visit_children_with(self);
        self.area = outer;
    }

    fn note_naming(&mut self, name: Option<&Ident>, value: Option<&Expr>) {
        if value.is_some_and(is_anonymous_definition) {
            self.note_taken(name);
        }
    }
}

impl Visit for Declarations {
    skip_types!();

    fn visit_import_decl(&mut self, import: &ImportDecl) {
        self.imported.extend(import.specifiers.iter().map(|one| one.local().sym.clone()));
        let kept = import.specifiers.iter().filter(|one| !import.type_only && !one.is_type_only());
        self.variables.extend(kept.map(|specifier| specifier.local().to_id()));
    }

    fn visit_ts_import_equals_decl(&mut self, import: &TsImportEqualsDecl) {
        self.variables.extend((!import.is_type_only).then(|| import.id.to_id()));
    }

    fn visit_decl(&mut self, declaration: &Decl) {
        match declaration {
            _ if is_erased(declaration) => return,
            Decl::Fn(FnDecl { ident, .. }) | Decl::Class(ClassDecl { ident, .. }) => {
                self.note_definition(Some(ident));
            }
            Decl::TsEnum(declaration) => self.variables.extend([declaration.id.to_id()]),
            Decl::TsModule(module) => self.variables.extend(module.id.as_ident().map(Ident::to_id)),
            _ => {}
        }
        declaration.visit_children_with(self);
    }

    fn visit_ts_namespace_decl(&mut self, inner: &TsNamespaceDecl) {
        self.variables.insert(inner.id.to_id());
        inner.visit_children_with(self);
    }

    fn visit_fn_expr(&mut self, node: &FnExpr) {
        self.note_definition(node.ident.as_ref());
        node.visit_children_with(self);
    }

    fn visit_class_expr(&mut self, node: &ClassExpr) {
        self.note_definition(node.ident.as_ref());
        node.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, node: &VarDeclarator) {
        self.note_pattern(&node.name);
        self.note_naming(node.name.as_ident().map(|name| &name.id), node.init.as_deref());
        node.visit_children_with(self);
    }

    fn visit_param(&mut self, node: &Param) {
        self.note_pattern(&node.pat);
        node.visit_children_with(self);
    }

    fn visit_arrow_expr(&mut self, node: &ArrowExpr) {
        node.params.iter().for_each(|parameter| self.note_pattern(parameter));
        self.enter_function(node.span, node);
    }

    fn visit_function(&mut self, node: &Function) {
        self.enter_function(node.span, node);
    }

    fn visit_constructor(&mut self, node: &Constructor) {
        self.enter_function(node.span, node);
    }

    fn visit_catch_clause(&mut self, node: &CatchClause) {
        node.param.iter().for_each(|parameter| self.note_pattern(parameter));
        node.visit_children_with(self);
    }

    fn visit_ts_param_prop_param(&mut self, node: &TsParamPropParam) {
        let name = node.as_ident().or_else(|| node.as_assign()?.left.as_ident());
        self.note_definition(name.map(|name| &name.id));
        node.visit_children_with(self);
    }

    fn visit_assign_expr(&mut self, node: &AssignExpr) {
        self.note_naming(node.left.as_simple().and_then(assigned_variable), Some(&node.right));
        node.visit_children_with(self);
    }

    fn visit_assign_pat(&mut self, node: &AssignPat) {
        self.note_naming(node.left.as_ident().map(|name| &name.id), Some(&node.right));
        node.visit_children_with(self);
    }

    fn visit_assign_pat_prop(&mut self, node: &AssignPatProp) {
        self.note_naming(Some(&node.key), node.value.as_deref());
        node.visit_children_with(self);
    }
}
