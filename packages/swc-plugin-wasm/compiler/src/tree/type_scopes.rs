//! The names that TypeScript's own syntax declares, where SWC's resolver misses or misplaces them.
//!
//! ```text
//! namespace A { export const match = …; }
//! namespace A { match(…); }                 A.match, not the import
//! declare const job: Job;                   nothing: `job` is still a global
//! ```

use swc_core::atoms::Atom;
use swc_core::common::{BytePos, Span};
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::find_pat_ids;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::syntax::skip_types;

fn is_erased_item(item: &ModuleItem) -> bool {
    match item {
        ModuleItem::Stmt(Stmt::Decl(decl))
        | ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl, .. })) => {
            is_erased(decl)
        }
        _ => false,
    }
}

fn is_erased_body(body: &TsNamespaceBody) -> bool {
    match body {
        TsNamespaceBody::TsNamespaceDecl(inner) => is_erased_body(&inner.body),
        body => {
            body.as_ts_module_block().is_some_and(|block| block.body.iter().all(is_erased_item))
        }
    }
}

/// Whether the declaration is gone once types are stripped.
pub fn is_erased(declaration: &Decl) -> bool {
    match declaration {
        Decl::Var(variables) => variables.declare,
        Decl::Fn(FnDecl { function, .. }) => function.body.is_none(),
        Decl::Class(class) => class.declare,
        Decl::TsEnum(declaration) => declaration.declare,
        Decl::TsModule(module) => module.declare || module.body.iter().all(is_erased_body),
        Decl::TsInterface(_) | Decl::TsTypeAlias(_) => true,
        _ => false,
    }
}

fn exported_by(item: &ModuleItem) -> Vec<Atom> {
    let name = match item.as_module_decl() {
        Some(ModuleDecl::TsImportEquals(import)) if import.is_export => Some(&import.id),
        Some(ModuleDecl::ExportDecl(ExportDecl { decl, .. })) if !is_erased(decl) => match decl {
            Decl::Var(variables) => {
                let ids = variables.decls.iter().flat_map(|one| find_pat_ids::<_, Id>(&one.name));
                return ids.map(|(name, _)| name).collect();
            }
            Decl::Fn(FnDecl { ident, .. }) | Decl::Class(ClassDecl { ident, .. }) => Some(ident),
            Decl::TsEnum(declaration) => Some(&declaration.id),
            Decl::TsModule(module) => module.id.as_ident(),
            _ => None,
        },
        _ => None,
    };
    name.map(|name| name.sym.clone()).into_iter().collect()
}

/// A namespace or an enum can be declared in parts, and each part sees the members of the others.
struct Part {
    name: Atom,
    span: Span,
    members: Vec<Atom>,
}

#[derive(Default)]
pub struct TypeScopes {
    parts: Vec<Part>,
}

impl TypeScopes {
    pub fn of(program: &Program) -> Self {
        let mut scopes = Self::default();
        program.visit_with(&mut scopes);
        scopes
    }

    /// Whether a namespace or an enum around `used`, but not around `declared`, has such a member.
    pub fn shadows(&self, name: &Atom, used: BytePos, declared: BytePos) -> bool {
        let holds = |part: &Part, place| (part.span.lo..part.span.hi).contains(&place);
        let mut around =
            self.parts.iter().filter(|part| holds(part, used) && !holds(part, declared));
        around.any(|own| {
            self.parts.iter().any(|part| part.name == own.name && part.members.contains(name))
        })
    }

    fn note_namespace(&mut self, name: &Ident, span: Span, body: &TsNamespaceBody) {
        let members = match body {
            TsNamespaceBody::TsNamespaceDecl(inner) => {
                self.note_namespace(&inner.id, span, &inner.body);
                vec![inner.id.sym.clone()]
            }
            body => body
                .as_ts_module_block()
                .iter()
                .flat_map(|block| &block.body)
                .flat_map(exported_by)
                .collect(),
        };
        self.parts.push(Part { name: name.sym.clone(), span, members });
    }
}

impl Visit for TypeScopes {
    skip_types!();

    fn visit_ts_module_decl(&mut self, module: &TsModuleDecl) {
        if let (Some(name), Some(body)) = (module.id.as_ident(), &module.body) {
            self.note_namespace(name, module.span, body);
        }
        module.visit_children_with(self);
    }

    fn visit_ts_enum_decl(&mut self, node: &TsEnumDecl) {
        let members = node.members.iter().filter_map(|member| match &member.id {
            TsEnumMemberId::Str(text) => text.value.as_str().map(Atom::from),
            id => id.as_ident().map(|name| name.sym.clone()),
        });
        self.parts.push(Part {
            name: node.id.sym.clone(),
            span: node.span,
            members: members.collect(),
        });
        node.visit_children_with(self);
    }
}
