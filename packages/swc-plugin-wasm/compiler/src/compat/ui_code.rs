//! Finds the code that a UI compiler takes apart after us: JSX, and components and hooks as React
//! Compiler knows them.

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::tree::syntax::{directives, property_name, skip_types, unwrap};

fn is_hook_name(name: &str) -> bool {
    let starts_word = |first: char| first.is_ascii_uppercase() || first.is_ascii_digit();
    name.strip_prefix("use").is_some_and(|rest| rest.starts_with(starts_word))
}

/// `name` in `name` and in `owner.name`.
fn last_name(expression: &Expr) -> &str {
    match unwrap(expression) {
        Expr::Ident(name) => &name.sym,
        Expr::Member(member) => property_name(&member.prop).map_or("", |name| name),
        _ => "",
    }
}

fn name_of(pattern: &Pat) -> &str {
    pattern.as_ident().map_or("", |name| &name.sym)
}

fn callee_name(call: &CallExpr) -> &str {
    call.callee.as_expr().map_or("", |callee| last_name(callee))
}

/// In the order of the file, and none inside another.
#[derive(Default)]
pub struct Regions(Vec<Span>);

impl Regions {
    pub fn contains(&self, site: Span) -> bool {
        let before = self.0.partition_point(|region| region.lo <= site.lo);
        self.0[..before].last().is_some_and(|region| region.contains(site))
    }

    fn add(&mut self, region: Span) {
        while self.0.pop_if(|inner| region.contains(*inner)).is_some() {}
        self.0.push(region);
    }
}

#[derive(Default)]
pub struct UiCode {
    pub jsx: Regions,
    pub components: Regions,
    /// The last JSX element or call of a hook that was passed.
    last_sign: Span,
}

impl UiCode {
    pub fn of(program: &Program) -> Self {
        let mut code = Self::default();
        program.visit_with(&mut code);
        for regions in [&mut code.jsx, &mut code.components] {
            regions.0.sort_by_key(|region| region.lo);
        }
        code
    }

    /// Call this once the function has been visited. `name` is what React goes by.
    fn note_function(&mut self, name: &str, span: Span) {
        let is_named_so = name.starts_with(|c: char| c.is_ascii_uppercase()) || is_hook_name(name);
        if is_named_so && !span.is_dummy() && span.contains(self.last_sign) {
            self.components.add(span);
        }
    }

    fn note_value(&mut self, name: &str, value: Option<&Expr>) {
        if let Some(function @ (Expr::Fn(_) | Expr::Arrow(_))) = value.map(unwrap) {
            self.note_function(name, function.span());
        }
    }
}

impl Visit for UiCode {
    skip_types!();

    fn visit_expr(&mut self, expression: &Expr) {
        if expression.is_jsx_element() || expression.is_jsx_fragment() {
            self.last_sign = expression.span();
            return self.jsx.add(expression.span());
        }
        expression.visit_children_with(self);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        call.visit_children_with(self);
        match callee_name(call) {
            "memo" | "forwardRef" => {
                self.note_value("Component", call.args.first().map(|first| &*first.expr))
            }
            name if is_hook_name(name) => self.last_sign = call.span,
            _ => {}
        }
    }

    fn visit_function_body(&mut self, body: &FunctionBody) {
        body.visit_children_with(self);
        if directives(&body.stmts)
            .any(|text| text.value == "use memo" || text.value == "use forget")
        {
            self.components.add(body.span);
        }
    }

    fn visit_fn_decl(&mut self, node: &FnDecl) {
        node.visit_children_with(self);
        self.note_function(&node.ident.sym, node.function.span);
    }

    fn visit_fn_expr(&mut self, node: &FnExpr) {
        node.visit_children_with(self);
        self.note_function(node.ident.as_ref().map_or("", |name| &name.sym), node.function.span);
    }

    fn visit_var_declarator(&mut self, node: &VarDeclarator) {
        node.visit_children_with(self);
        self.note_value(name_of(&node.name), node.init.as_deref());
    }

    fn visit_assign_pat(&mut self, node: &AssignPat) {
        node.visit_children_with(self);
        self.note_value(name_of(&node.left), Some(&node.right));
    }

    fn visit_assign_pat_prop(&mut self, node: &AssignPatProp) {
        node.visit_children_with(self);
        self.note_value(&node.key.sym, node.value.as_deref());
    }

    fn visit_assign_expr(&mut self, node: &AssignExpr) {
        node.visit_children_with(self);
        let name = match node.left.as_simple() {
            Some(SimpleAssignTarget::Ident(name)) => Some(&name.sym),
            Some(SimpleAssignTarget::Member(member)) => property_name(&member.prop),
            _ => None,
        };
        self.note_value(name.map_or("", |name| name), Some(&node.right));
    }

    fn visit_key_value_prop(&mut self, node: &KeyValueProp) {
        node.visit_children_with(self);
        self.note_value(node.key.as_ident().map_or("", |key| &key.sym), Some(&node.value));
    }
}
