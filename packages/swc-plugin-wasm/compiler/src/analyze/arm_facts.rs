//! Gathers the facts about an arm.

use rustc_hash::FxHashSet;

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::model::arm::ArmFacts;
use crate::tree::functions::WrittenFunction;
use crate::tree::syntax::{
    assigned_variable, bound_names, declarators_in, directives, is_anonymous_definition,
    skip_types, unwrap, visit_functions_apart,
};

/// `(await) => …` and `(let) => …` are legal in sloppy code, but `const await` in an async function
/// and `const let` are not. Renaming `{ __proto__ }` to `{ __proto__: _x }` would set a prototype.
const FRAGILE_NAMES: [&str; 4] = ["await", "yield", "let", "__proto__"];

#[derive(Default)]
struct Scanner {
    facts: ArmFacts,
    mentioned: FxHashSet<Atom>,
    is_apart: bool,
    owns_this: bool,
    /// The patterns being visited assign rather than declare.
    is_in_target: bool,
}

impl Scanner {
    fn apart(&mut self, rebinds_this: bool, visit: impl FnOnce(&mut Self)) {
        let outer = (self.is_apart, self.owns_this);
        self.facts.has_closure = true;
        self.is_apart = true;
        self.owns_this &= !rebinds_this;
        self.in_target(false, visit);
        (self.is_apart, self.owns_this) = outer;
    }

    fn in_target(&mut self, is_in_target: bool, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.is_in_target, is_in_target);
        visit(self);
        self.is_in_target = outer;
    }

    fn note_assigned(&mut self, name: Option<&Ident>) {
        self.facts.assigned.extend(name.map(|name| name.sym.clone()));
    }

    fn note_naming(&mut self, name: Option<&Ident>, value: Option<&Expr>) {
        if value.is_some_and(is_anonymous_definition) {
            self.facts.pinned.extend(name.map(|name| name.sym.clone()));
        }
    }

    fn note_definition(&mut self, name: Option<&Ident>) {
        if let Some(name) = name {
            self.facts.declared.insert(name.sym.clone());
            self.facts.pinned.insert(name.sym.clone());
        }
    }
}

impl Visit for Scanner {
    skip_types!();
    visit_functions_apart!();

    fn visit_ident(&mut self, name: &Ident) {
        self.facts.uses_arguments |= self.owns_this && name.sym == "arguments";
        self.facts.has_fragile_name |= FRAGILE_NAMES.contains(&&*name.sym);
        self.mentioned.insert(name.sym.clone());
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        let ArmFacts { assigned, declared, .. } = &mut self.facts;
        if self.is_in_target { assigned } else { declared }.insert(name.sym.clone());
        self.facts.has_fragile_name |= FRAGILE_NAMES.contains(&&*name.sym);
        if self.is_in_target {
            self.visit_ident(name);
        } else if !self.is_apart {
            self.facts.locals.insert(name.sym.clone());
        }
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        let variable = assignment.left.as_simple().and_then(assigned_variable);
        self.note_assigned(variable);
        self.note_naming(variable, Some(&assignment.right));
        self.in_target(true, |this| assignment.left.visit_with(this));
        assignment.right.visit_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.note_assigned(unwrap(&update.arg).as_ident());
        update.visit_children_with(self);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        self.in_target(head.is_pat(), |this| head.visit_children_with(this));
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        if let Pat::Expr(target) = pattern {
            self.note_assigned(unwrap(target).as_ident());
        }
        pattern.visit_children_with(self);
    }

    fn visit_assign_pat(&mut self, default: &AssignPat) {
        self.facts.has_code_in_pattern = true;
        self.note_naming(default.left.as_ident().map(|name| &name.id), Some(&default.right));
        default.visit_children_with(self);
    }

    fn visit_key_value_pat_prop(&mut self, property: &KeyValuePatProp) {
        self.facts.has_code_in_pattern |= property.key.is_computed();
        property.visit_children_with(self);
    }

    fn visit_assign_pat_prop(&mut self, property: &AssignPatProp) {
        self.facts.has_code_in_pattern |= property.value.is_some();
        self.note_naming(Some(&property.key), property.value.as_deref());
        property.visit_children_with(self);
    }

    fn visit_var_declarator(&mut self, declarator: &VarDeclarator) {
        let name = declarator.name.as_ident().map(|name| &name.id);
        self.note_naming(name, declarator.init.as_deref());
        declarator.visit_children_with(self);
    }

    fn visit_ts_param_prop_param(&mut self, parameter: &TsParamPropParam) {
        let name = parameter.as_ident().or_else(|| parameter.as_assign()?.left.as_ident());
        self.note_definition(name.map(|name| &name.id));
        parameter.visit_children_with(self);
    }

    fn visit_expr(&mut self, expression: &Expr) {
        if let Expr::Fn(FnExpr { ident, .. }) | Expr::Class(ClassExpr { ident, .. }) = expression {
            self.note_definition(ident.as_ref());
        }
        self.facts.has_jsx |= expression.is_jsx_element() || expression.is_jsx_fragment();
        expression.visit_children_with(self);
    }

    fn visit_array_lit(&mut self, array: &ArrayLit) {
        let mut rest = array.elems.iter().flatten().skip_while(|element| element.spread.is_none());
        self.facts.has_assignment_after_spread |=
            rest.any(|element| unwrap(&element.expr).is_assign());
        array.visit_children_with(self);
    }

    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        self.facts.leaks_declaration |= !self.is_apart && declaration.kind == VarDeclKind::Var;
        declaration.visit_children_with(self);
    }

    fn visit_using_decl(&mut self, declaration: &UsingDecl) {
        self.facts.runs_after_return |= !self.is_apart;
        declaration.visit_children_with(self);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        let is_own = !self.is_apart;
        match statement {
            Stmt::Decl(Decl::Fn(function)) => {
                // A sloppy block hoists its functions into the host function, like `var`.
                self.facts.leaks_declaration |= is_own;
                self.note_definition(Some(&function.ident));
            }
            Stmt::Decl(Decl::Class(class)) => {
                self.note_definition(Some(&class.ident));
                self.facts.locals.extend(is_own.then(|| class.ident.sym.clone()));
            }
            Stmt::Decl(Decl::TsEnum(_) | Decl::TsModule(_)) => self.facts.leaks_declaration = true,
            Stmt::Try(_) | Stmt::ForOf(_) => self.facts.runs_after_return |= is_own,
            Stmt::Labeled(labeled) if is_own => {
                self.facts.labels.insert(labeled.label.sym.clone());
            }
            _ => {}
        }
        statement.visit_children_with(self);
    }
}

pub fn arm_facts(function: WrittenFunction) -> ArmFacts {
    let patterns = function.parameters();
    let mut scanner = Scanner { owns_this: function.owns_this(), ..Scanner::default() };
    for pattern in &patterns {
        pattern.visit_with(&mut scanner);
    }
    // Defaults and computed keys have a scope of their own, which inlining would merge.
    let read_by_parameters = scanner.mentioned.clone();
    function.visit_parts(&mut scanner);

    let Scanner { mut facts, mentioned, .. } = scanner;
    facts.parameter_count = patterns.len();
    facts.plain_parameters = patterns.iter().take_while(|pattern| pattern.is_ident()).count();
    facts.takes_all = facts.uses_arguments || patterns.last().is_some_and(|last| last.is_rest());
    facts.parameter_names = patterns.into_iter().flat_map(bound_names).collect();
    facts.outermost = facts.parameter_names.iter().cloned().collect();
    let repeats_parameter = facts.outermost.len() < facts.parameter_names.len();
    let statements = function.statements().unwrap_or_default();
    let declarators = statements.iter().flat_map(declarators_in);
    facts.outermost.extend(declarators.flat_map(|declarator| bound_names(&declarator.name)));

    facts.needs_function = facts.uses_arguments
        || directives(statements).next().is_some()
        || matches!(function, WrittenFunction::Function(Some(own), _) if mentioned.contains(&own.sym))
        || facts.has_fragile_name
        || repeats_parameter
        || !read_by_parameters.is_disjoint(&facts.declared);
    facts
}
