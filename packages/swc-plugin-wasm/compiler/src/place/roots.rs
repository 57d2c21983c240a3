//! Where in a statement an operand can be lifted out, to run as statements before it.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

/// The expression that a statement evaluates first, and once.
pub fn first_evaluated(statement: &mut Stmt) -> Option<&mut Expr> {
    match statement {
        Stmt::Expr(ExprStmt { expr: first, .. })
        | Stmt::Return(ReturnStmt { arg: Some(first), .. })
        | Stmt::Throw(ThrowStmt { arg: first, .. })
        | Stmt::If(IfStmt { test: first, .. })
        | Stmt::Switch(SwitchStmt { discriminant: first, .. }) => Some(first),
        _ => None,
    }
}

fn declarators_of(declaration: &mut Decl) -> Option<&mut Vec<VarDeclarator>> {
    match declaration {
        Decl::Var(declaration) => Some(&mut declaration.decls),
        Decl::Using(declaration) => Some(&mut declaration.decls),
        _ => None,
    }
}

/// Breaks `const a = 1, b = …` before each declarator from which `lift` lifts something.
pub fn split_declaration<Item: From<Stmt>>(
    declaration: &mut Decl,
    mut lift: impl FnMut(&mut Expr, Option<&str>) -> Vec<Stmt>,
    wrap: impl Fn(Decl) -> Item,
) -> Option<Vec<Item>> {
    let mut lifted = Vec::new();
    for VarDeclarator { name, init, .. } in declarators_of(declaration)? {
        let hint = name.as_ident().map(|name| &*name.sym);
        lifted.push(init.as_mut().map_or_else(Vec::new, |init| lift(init, hint)));
    }
    if lifted.iter().all(Vec::is_empty) {
        return None;
    }

    let mut rest = declarators_of(declaration)?.take().into_iter().zip(lifted).peekable();
    let mut items = Vec::new();
    while let Some((first, before)) = rest.next() {
        let mut part = declaration.clone();
        let declarators = declarators_of(&mut part)?;
        declarators.push(first);
        while let Some((next, _)) = rest.next_if(|(_, before)| before.is_empty()) {
            declarators.push(next);
        }
        items.extend(before.into_iter().map(Item::from));
        items.push(wrap(part));
    }
    Some(items)
}
