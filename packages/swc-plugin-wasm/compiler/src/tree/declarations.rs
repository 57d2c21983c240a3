//! Lists what a piece of code declares at run time. `declare const job` declares nothing.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::common::Span;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::syntax::{assigned_variable, bound_ids, is_anonymous_definition, skip_types};
use super::type_scopes::is_erased;

/// Imports and variables. Functions and classes are among the `definitions`.
pub fn top_level_names(program: &Program) -> HashSet<Atom> {
    let variables = |declaration: Option<&Decl>| -> Vec<Id> {
        let declarators =
            declaration.and_then(Decl::as_var).into_iter().flat_map(|list| &list.decls);
        declarators.flat_map(|declarator| bound_ids(&declarator.name)).collect()
    };
    let items = program.as_module().into_iter().flat_map(|module| &module.body);
    let in_module = items.flat_map(|item| match item.as_module_decl() {
        Some(ModuleDecl::Import(import)) => {
            import.specifiers.iter().map(|one| one.local().to_id()).collect()
        }
        Some(ModuleDecl::ExportDecl(export)) => variables(Some(&export.decl)),
        _ => variables(item.as_stmt().and_then(Stmt::as_decl)),
    });
    let statements = program.as_script().into_iter().flat_map(|script| &script.body);
    let in_script = statements.flat_map(|statement| variables(statement.as_decl()));
    in_module.chain(in_script).map(|(name, _)| name).collect()
}

#[derive(Default)]
pub struct Declarations {
    pub variables: HashSet<Id>,
    /// The variables whose names a function or a class takes as its `name`, and where.
    pub definitions: HashMap<Atom, Vec<Span>>,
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
            self.definitions.entry(name.sym.clone()).or_default().push(name.span);
        }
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
        node.visit_children_with(self);
    }

    fn visit_catch_clause(&mut self, node: &CatchClause) {
        node.param.iter().for_each(|parameter| self.note_pattern(parameter));
        node.visit_children_with(self);
    }

    fn visit_ts_param_prop_param(&mut self, node: &TsParamPropParam) {
        let name = node.as_ident().or_else(|| node.as_assign()?.left.as_ident());
        self.variables.extend(name.map(|name| name.to_id()));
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
