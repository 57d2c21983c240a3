//! Lifts operands out of a statement, to run as statements before it.

use swc_core::common::util::take::Take;
use swc_core::ecma::ast::*;

use crate::tree::names::Names;
use crate::tree::nodes::declare_const;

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

/// Moves an operand into a constant, which holds what `convert` makes of it.
pub fn save(
    slot: &mut Expr,
    names: &mut Names,
    convert: impl FnOnce(Expr) -> Expr,
) -> (Ident, Stmt) {
    let name = names.fresh_for(slot);
    let declaration = declare_const(&name, convert(std::mem::replace(slot, name.clone().into())));
    (name, declaration)
}
