//! Calls of what the runtime keeps for compiled code. docs/formats.md lists it.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use crate::model::plan::Layout;
use crate::syntax::kinds::RUNTIME_NAME;
use crate::tree::names::Names;
use crate::tree::nodes::{call, member, text};
use crate::tree::syntax::unwrap_mut;

pub struct Runtime {
    callee: Expr,
    support: Option<&'static str>,
    /// Where the site starts.
    pub place: Span,
}

impl Runtime {
    /// Takes the callee out of `site`.
    pub fn of(layout: &Layout, site: &mut CallExpr) -> Self {
        let callee = unwrap_mut(&mut site.callee.take().expect_expr()).take();
        Self { callee, support: layout.plan.support, place: site.span.shrink_to_lo() }
    }

    /// What has the members that a site's output reads.
    pub fn object(&self, names: &mut Names) -> Expr {
        self.support.map_or_else(|| self.callee.clone(), |export| names.for_import(export).into())
    }

    pub fn call(&self, name: &str, arguments: Vec<Expr>, names: &mut Names) -> Expr {
        let arguments = arguments.into_iter().map(Into::into).collect();
        call(self.place, member(self.object(names), name), arguments)
    }
}

/// Imports what `Runtime` has named, right after the file's own import so that no module runs earlier.
pub fn import_support(program: &mut Program, names: &Names) {
    let Some(module) = program.as_mut_module().filter(|_| !names.imports.is_empty()) else {
        return;
    };
    let own = module.body.iter().enumerate().find_map(|(at, item)| {
        let import = item.as_module_decl()?.as_import()?;
        (import.src.value == RUNTIME_NAME && !import.type_only).then_some((at, import.span))
    });
    let (at, place) = own.expect("a site's function came from such an import");
    let specifiers = names.imports.iter().map(|(export, local)| {
        let imported = Some(ModuleExportName::Ident((*export).into()));
        ImportNamedSpecifier { span: DUMMY_SP, local: local.clone(), imported, is_type_only: false }
            .into()
    });
    let import = ImportDecl {
        span: place.shrink_to_lo(),
        specifiers: specifiers.collect(),
        src: Box::new(RUNTIME_NAME.into()),
        ..Take::dummy()
    };
    module.body.insert(at + 1, import.into());
}

fn array_index(key: &Wtf8Atom) -> Option<u32> {
    let key = key.as_str()?;
    key.parse().ok().filter(|index: &u32| *index < u32::MAX && index.to_string() == key)
}

/// Lists the arms as `Object.keys` would, integer keys first, so that an error reads the same.
pub fn keys_in_order<'a>(keys: impl Iterator<Item = &'a Wtf8Atom>) -> impl Iterator<Item = Expr> {
    let mut keys: Vec<_> = keys.cloned().collect();
    keys.sort_by_key(|key| array_index(key).unwrap_or(u32::MAX));
    keys.into_iter().map(|key| text(DUMMY_SP, key))
}
