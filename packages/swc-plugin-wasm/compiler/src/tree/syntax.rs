//! Small questions about nodes, and the parts of a walk that the passes share.

use swc_core::atoms::{Atom, Wtf8Atom};
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::find_pat_ids;

macro_rules! wrapped {
    ($expression:expr) => {
        match $expression {
            Expr::Paren(ParenExpr { expr, .. })
            | Expr::TsAs(TsAsExpr { expr, .. })
            | Expr::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | Expr::TsNonNull(TsNonNullExpr { expr, .. })
            | Expr::TsTypeAssertion(TsTypeAssertion { expr, .. })
            | Expr::TsConstAssertion(TsConstAssertion { expr, .. })
            | Expr::TsInstantiation(TsInstantiation { expr, .. }) => Some(expr),
            _ => None,
        }
    };
}

/// Looks through parentheses and type syntax, which mean nothing at run time.
pub fn unwrap(mut expression: &Expr) -> &Expr {
    while let Some(inner) = wrapped!(expression) {
        expression = inner;
    }
    expression
}

pub fn unwrap_mut(expression: &mut Expr) -> &mut Expr {
    // Asked twice, because a borrow that is returned on one path is held on both.
    if wrapped!(&*expression).is_none() {
        return expression;
    }
    unwrap_mut(wrapped!(expression).expect("checked above"))
}

/// `x.name` in `x.name(…)`.
pub fn method_of(call: &mut CallExpr) -> Option<&mut MemberExpr> {
    unwrap_mut(call.callee.as_mut_expr()?).as_mut_member()
}

/// The same, in a call that may be optional.
pub fn callee_member(callee: &Expr) -> Option<&MemberExpr> {
    match unwrap(callee) {
        Expr::Member(member) => Some(member),
        Expr::OptChain(chain) => chain.base.as_member(),
        _ => None,
    }
}

/// `a` in `a.b().c`.
pub fn root_name(callee: &Expr) -> Option<&Ident> {
    match unwrap(callee) {
        Expr::Member(member) => root_name(&member.obj),
        Expr::Call(call) => root_name(call.callee.as_expr()?),
        other => other.as_ident(),
    }
}

/// Whether the expression takes its `name` from whatever it is assigned to.
pub fn is_anonymous_definition(expression: &Expr) -> bool {
    matches!(
        unwrap(expression),
        Expr::Arrow(_)
            | Expr::Fn(FnExpr { ident: None, .. })
            | Expr::Class(ClassExpr { ident: None, .. })
    )
}

pub fn bound_ids(pattern: &Pat) -> Vec<Id> {
    find_pat_ids(pattern)
}

pub fn bound_names(pattern: &Pat) -> impl Iterator<Item = Atom> + use<> {
    bound_ids(pattern).into_iter().map(|(name, _)| name)
}

/// Those of a `const`, a `let`, a `var` or a `using` that exists at run time.
pub fn declarators_in(statement: &Stmt) -> &[VarDeclarator] {
    match statement {
        Stmt::Decl(Decl::Var(list)) if !list.declare => &list.decls,
        Stmt::Decl(Decl::Using(list)) => &list.decls,
        _ => &[],
    }
}

/// The variables or the class that a statement declares.
pub fn declared_names(statement: &Stmt) -> Vec<Atom> {
    let class = statement.as_decl().and_then(Decl::as_class).map(|class| class.ident.sym.clone());
    declarators_in(statement).iter().flat_map(|one| bound_names(&one.name)).chain(class).collect()
}

/// The variable that `x = …`, `(x) = …` or `x! = …` assigns to.
pub fn assigned_variable(target: &SimpleAssignTarget) -> Option<&Ident> {
    match target {
        SimpleAssignTarget::Ident(name) => Some(&name.id),
        SimpleAssignTarget::Paren(ParenExpr { expr, .. })
        | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
        | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
        | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }) => {
            unwrap(expr).as_ident()
        }
        _ => None,
    }
}

/// The member that `a.b = …`, `(a.b) = …` or `a.b! = …` assigns to.
pub fn assigned_member(target: &mut AssignTarget) -> Option<&mut MemberExpr> {
    match target.as_mut_simple()? {
        SimpleAssignTarget::Member(member) => Some(member),
        SimpleAssignTarget::Paren(ParenExpr { expr, .. })
        | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
        | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
        | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }) => {
            unwrap_mut(expr).as_mut_member()
        }
        _ => None,
    }
}

pub fn string_literal(expression: &Expr) -> Option<&str> {
    expression.as_lit()?.as_str()?.value.as_str()
}

/// The text of `"a"`, or of a template with nothing to fill in.
pub fn literal_text(expression: &Expr) -> Option<Wtf8Atom> {
    match unwrap(expression) {
        Expr::Lit(Lit::Str(text)) => Some(text.value.clone()),
        Expr::Tpl(template) if template.exprs.is_empty() => template.quasis.first()?.cooked.clone(),
        _ => None,
    }
}

pub fn property_name(property: &MemberProp) -> Option<&Atom> {
    property.as_ident().map(|name| &name.sym)
}

/// Nothing for a shorthand.
pub fn key_of(property: &Prop) -> Option<&PropName> {
    match property {
        Prop::KeyValue(KeyValueProp { key, .. }) | Prop::Method(MethodProp { key, .. }) => {
            Some(key)
        }
        _ => None,
    }
}

/// SWC leaves the key out of a method's span.
pub fn span_of(property: &Prop) -> Span {
    let span = property.span();
    key_of(property).map_or(span, |key| span.with_lo(span.lo.min(key.span_lo())))
}

pub fn directives(statements: &[Stmt]) -> impl Iterator<Item = &Str> {
    statements.iter().map_while(|statement| statement.as_expr()?.expr.as_lit()?.as_str())
}

pub fn loop_body(statement: &Stmt) -> Option<&Stmt> {
    match statement {
        Stmt::For(ForStmt { body, .. })
        | Stmt::ForIn(ForInStmt { body, .. })
        | Stmt::ForOf(ForOfStmt { body, .. })
        | Stmt::While(WhileStmt { body, .. })
        | Stmt::DoWhile(DoWhileStmt { body, .. }) => Some(body),
        _ => None,
    }
}

pub fn is_loop(statement: &Stmt) -> bool {
    loop_body(statement).is_some()
}

/// For a `Visit`: skips what does not exist at run time.
macro_rules! skip_types {
    () => {
        fn visit_ts_type(&mut self, _: &TsType) {}
        fn visit_ts_interface_decl(&mut self, _: &TsInterfaceDecl) {}
        fn visit_ts_type_alias_decl(&mut self, _: &TsTypeAliasDecl) {}
    };
}

/// For a `Visit`: passes code that runs later, in a function of its own, through
/// `self.apart(rebinds_this, visit)`. Keys and decorators run where they stand.
macro_rules! visit_functions_apart {
    () => {
        fn visit_arrow_expr(&mut self, node: &ArrowExpr) {
            self.apart(false, |this| node.visit_children_with(this));
        }
        fn visit_function(&mut self, node: &Function) {
            node.decorators.visit_with(self);
            self.apart(true, |this| {
                node.params.visit_with(this);
                node.body.visit_with(this);
            });
        }
        fn visit_constructor(&mut self, node: &Constructor) {
            self.apart(true, |this| node.visit_children_with(this));
        }
        fn visit_static_block(&mut self, node: &StaticBlock) {
            self.apart(true, |this| node.visit_children_with(this));
        }
        visit_functions_apart!(field visit_class_prop ClassProp);
        visit_functions_apart!(field visit_private_prop PrivateProp);
        visit_functions_apart!(field visit_auto_accessor AutoAccessor);
    };
    (field $method:ident $Node:ident) => {
        fn $method(&mut self, node: &$Node) {
            node.decorators.visit_with(self);
            node.key.visit_with(self);
            self.apart(true, |this| node.value.visit_with(this));
        }
    };
}

pub(crate) use {skip_types, visit_functions_apart};
