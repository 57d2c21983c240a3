//! Follows a name back to the runtime, by SWC's hygiene and never by spelling.
//!
//! ```text
//! import { match as m, Enum } from "rusty-enum";   m is Export("match")
//! const Job = Enum();                              Job is a Factory
//! const idle = Job.Idle();                         idle is a Value
//! ```

use rustc_hash::{FxHashMap, FxHashSet};

use swc_core::atoms::Atom;
use swc_core::common::{BytePos, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::syntax::kinds::{KINDS, RUNTIME_NAME};
use crate::tree::nodes::member;
use crate::tree::syntax::{
    assigned_variable, property_name, root_name, skip_types, string_literal, unwrap,
};
use crate::tree::type_scopes::TypeScopes;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    Runtime,
    /// A function whose calls are sites, or the object that holds one: `match`, `Result`.
    Export(&'static str),
    Enum,
    Factory,
    Constructor,
    /// `Ok`, `Err`, `Some` or `None`.
    Outcome(&'static str),
    Value,
}

/// The outline of an expression, kept because a name can be used before its declaration.
enum Origin {
    Require,
    Name(Ident),
    Member(Box<Origin>, Atom),
    Call(Box<Origin>),
}

enum Binding {
    Import(Meaning),
    Variable { init: Origin, key: Option<Atom>, is_const: bool },
}

/// Ends cycles such as `const a = b, b = a`, and keeps long method chains cheap.
const MAX_STEPS: u8 = 12;

fn site_export(owner: Option<&str>, name: &str) -> Option<Meaning> {
    let mut paths = KINDS.iter().flat_map(|kind| kind.functions.iter().copied());
    let found = match owner {
        Some(owner) => paths.find(|path| path.split_once('.') == Some((owner, name))),
        None => paths.filter_map(|path| path.split('.').next()).find(|first| *first == name),
    };
    found.map(Meaning::Export)
}

fn member_of(owner: Meaning, name: &str) -> Option<Meaning> {
    match (owner, name) {
        (Meaning::Factory, _) => Some(Meaning::Constructor),
        (Meaning::Runtime, "Enum") => Some(Meaning::Enum),
        (Meaning::Runtime, _) => {
            let outcome = ["Ok", "Err", "Some", "None"].into_iter().find(|known| *known == name);
            outcome.map(Meaning::Outcome).or_else(|| site_export(None, name))
        }
        (Meaning::Export(owner), _) => site_export(Some(owner), name),
        _ => None,
    }
}

fn as_expression(name: &TsEntityName) -> Option<Expr> {
    let Some(qualified) = name.as_ts_qualified_name() else {
        return name.as_ident().cloned().map(Into::into);
    };
    Some(member(as_expression(&qualified.left)?, &qualified.right.sym))
}

/// `key` and `name` in `{ key: name }` or `{ name }`.
fn destructured(property: &ObjectPatProp) -> Option<(Atom, &Ident)> {
    match property {
        ObjectPatProp::Assign(AssignPatProp { key, value: None, .. }) => {
            Some((key.sym.clone(), &key.id))
        }
        ObjectPatProp::KeyValue(KeyValuePatProp { key, value }) => {
            let key = match key {
                PropName::Ident(name) => name.sym.clone(),
                PropName::Str(text) => text.value.as_str()?.into(),
                _ => return None,
            };
            Some((key, &value.as_ident()?.id))
        }
        _ => None,
    }
}

pub struct Bindings<'a> {
    import_sources: &'a [String],
    unresolved: SyntaxContext,
    /// With the place of each declaration.
    known: FxHashMap<Id, (BytePos, Binding)>,
    /// What `import { … }` gives each name, from any module.
    imports: FxHashMap<Id, Meaning>,
    /// The names that are imported from rusty-enum itself.
    direct_imports: FxHashSet<Id>,
    type_scopes: TypeScopes,
    /// Declarations and assignments: a constant has one.
    writes: FxHashMap<Id, u32>,
    /// In sloppy code these also shadow outer names beyond their block.
    block_functions: FxHashSet<Atom>,
    is_in_block: bool,
    /// A script that requires the runtime is CommonJS, so its top level is its own.
    pub saw_require: bool,
}

impl<'a> Bindings<'a> {
    pub fn of(program: &Program, import_sources: &'a [String], unresolved: SyntaxContext) -> Self {
        let mut bindings = Self {
            import_sources,
            unresolved,
            known: FxHashMap::default(),
            imports: FxHashMap::default(),
            direct_imports: FxHashSet::default(),
            type_scopes: TypeScopes::of(program),
            writes: FxHashMap::default(),
            block_functions: FxHashSet::default(),
            is_in_block: false,
            saw_require: false,
        };
        program.visit_with(&mut bindings);
        bindings
    }

    pub fn meaning_of(&self, expression: &Expr) -> Option<Meaning> {
        self.resolve(&self.origin_of(expression, MAX_STEPS)?, MAX_STEPS)
    }

    /// "Ok" for a call of the runtime's `Ok`, and likewise "Err", "Some" and "None".
    pub fn outcome_made_by(&self, node: &Expr) -> Option<&'static str> {
        match self.meaning_of(node.as_call()?.callee.as_expr()?)? {
            Meaning::Outcome(variant) => Some(variant),
            _ => None,
        }
    }

    pub fn is_imported_directly(&self, callee: &Expr) -> bool {
        root_name(callee).is_some_and(|name| self.direct_imports.contains(&name.to_id()))
    }

    /// What the callee would mean if the module that it is imported from were the runtime.
    pub fn imported_as(&self, callee: &Expr) -> Option<Meaning> {
        let member = unwrap(callee).as_member();
        let root = unwrap(member.map_or(callee, |member| &member.obj)).as_ident()?;
        let imported = *self.imports.get(&root.to_id())?;
        if self.type_scopes.shadows(&root.sym, root.span.lo, BytePos::DUMMY) {
            return None;
        }
        member.map_or(Some(imported), |member| member_of(imported, property_name(&member.prop)?))
    }

    fn is_runtime(&self, source: Option<&str>) -> bool {
        source.is_some_and(|source| {
            source == RUNTIME_NAME || self.import_sources.iter().any(|other| other == source)
        })
    }

    fn requires_runtime(&self, call: &CallExpr) -> bool {
        let callee = call.callee.as_expr().and_then(|callee| callee.as_ident());
        callee.is_some_and(|name| name.sym == "require" && name.ctxt == self.unresolved)
            && call.args.first().is_some_and(|source| self.is_runtime(string_literal(&source.expr)))
    }

    fn origin_of(&self, expression: &Expr, steps: u8) -> Option<Origin> {
        let steps = steps.checked_sub(1)?;
        let inner = |expression| self.origin_of(expression, steps).map(Box::new);
        match unwrap(expression) {
            Expr::Ident(name) => Some(Origin::Name(name.clone())),
            Expr::Member(MemberExpr { obj, prop, .. }) => {
                Some(Origin::Member(inner(obj)?, property_name(prop)?.clone()))
            }
            Expr::Call(call) if self.requires_runtime(call) => Some(Origin::Require),
            Expr::Call(call) => Some(Origin::Call(inner(call.callee.as_expr()?)?)),
            _ => None,
        }
    }

    fn resolve(&self, origin: &Origin, steps: u8) -> Option<Meaning> {
        let steps = steps.checked_sub(1)?;
        match origin {
            Origin::Require => {
                (!self.block_functions.contains(&Atom::from("require"))).then_some(Meaning::Runtime)
            }
            Origin::Name(name) => self.meaning_of_name(name, steps),
            Origin::Member(object, name) => member_of(self.resolve(object, steps)?, name),
            Origin::Call(callee) => match self.resolve(callee, steps)? {
                Meaning::Enum => Some(Meaning::Factory),
                Meaning::Constructor | Meaning::Outcome(_) => Some(Meaning::Value),
                _ => None,
            },
        }
    }

    fn meaning_of_name(&self, name: &Ident, steps: u8) -> Option<Meaning> {
        let id = name.to_id();
        let (declared, binding) = self.known.get(&id)?;
        if self.writes.get(&id) != Some(&1)
            || self.type_scopes.shadows(&id.0, name.span.lo, *declared)
        {
            return None;
        }
        match binding {
            Binding::Import(meaning) => Some(*meaning),
            Binding::Variable { .. } if self.block_functions.contains(&id.0) => None,
            Binding::Variable { init, key, is_const } => {
                let mut meaning = self.resolve(init, steps)?;
                if let Some(key) = key {
                    meaning = member_of(meaning, key)?;
                }
                // A `var` can be read before it is set, so only a `const` proves a receiver.
                let is_import_like = matches!(meaning, Meaning::Runtime | Meaning::Export(_));
                (is_import_like || *is_const).then_some(meaning)
            }
        }
    }

    fn visit_at_level(&mut self, is_in_block: bool, node: &impl VisitWith<Self>) {
        let outer = std::mem::replace(&mut self.is_in_block, is_in_block);
        node.visit_children_with(self);
        self.is_in_block = outer;
    }

    fn note_write(&mut self, name: Option<&Ident>) {
        if let Some(name) = name {
            *self.writes.entry(name.to_id()).or_default() += 1;
        }
    }

    fn note_import(&mut self, local: &Ident, meaning: Option<Meaning>) {
        self.note_write(Some(local));
        self.known.extend(
            meaning.map(|meaning| (local.to_id(), (local.span.lo, Binding::Import(meaning)))),
        );
    }

    fn note_variable(&mut self, name: &Ident, init: &Expr, key: Option<Atom>, is_const: bool) {
        if let Some(init) = self.origin_of(init, MAX_STEPS) {
            self.known
                .insert(name.to_id(), (name.span.lo, Binding::Variable { init, key, is_const }));
        }
    }
}

impl Visit for Bindings<'_> {
    skip_types!();

    fn visit_import_decl(&mut self, import: &ImportDecl) {
        if import.type_only {
            return;
        }
        if import.src.value == RUNTIME_NAME {
            self.direct_imports.extend(import.specifiers.iter().map(|one| one.local().to_id()));
        }
        let is_runtime = self.is_runtime(import.src.value.as_str());
        for specifier in import.specifiers.iter().filter(|specifier| !specifier.is_type_only()) {
            match specifier {
                ImportSpecifier::Namespace(all) if is_runtime => {
                    self.note_import(&all.local, Some(Meaning::Runtime));
                }
                ImportSpecifier::Named(ImportNamedSpecifier { local, imported, .. }) => {
                    let name = match imported {
                        Some(ModuleExportName::Ident(name)) => &name.sym,
                        Some(ModuleExportName::Str(text)) => text.value.as_str().unwrap_or(""),
                        _ => &local.sym,
                    };
                    let meaning = member_of(Meaning::Runtime, name);
                    self.imports.extend(meaning.map(|meaning| (local.to_id(), meaning)));
                    self.note_import(local, meaning.filter(|_| is_runtime));
                }
                _ => {}
            }
        }
    }

    fn visit_ts_import_equals_decl(&mut self, import: &TsImportEqualsDecl) {
        if let TsModuleRef::TsExternalModuleRef(source) = &import.module_ref
            && !import.is_type_only
            && self.is_runtime(source.expr.value.as_str())
        {
            self.note_import(&import.id, Some(Meaning::Runtime));
        }
        // Where SWC strips types first, `import Result = lib.Result` has become a `const`.
        if let TsModuleRef::TsEntityName(alias) = &import.module_ref
            && !import.is_type_only
            && !import.is_export
            && let Some(init) = as_expression(alias)
        {
            self.note_write(Some(&import.id));
            self.note_variable(&import.id, &init, None, true);
        }
    }

    fn visit_var_decl(&mut self, declaration: &VarDecl) {
        let is_const = declaration.kind == VarDeclKind::Const;
        for VarDeclarator { name, init, .. } in &declaration.decls {
            match (name, init) {
                (Pat::Ident(name), Some(init)) => self.note_variable(name, init, None, is_const),
                (Pat::Object(pattern), Some(init)) => {
                    for (key, name) in pattern.props.iter().filter_map(destructured) {
                        self.note_variable(name, init, Some(key), is_const);
                    }
                }
                _ => {}
            }
        }
        declaration.visit_children_with(self);
    }

    fn visit_call_expr(&mut self, call: &CallExpr) {
        self.saw_require |= self.requires_runtime(call);
        call.visit_children_with(self);
    }

    fn visit_binding_ident(&mut self, name: &BindingIdent) {
        self.note_write(Some(name));
    }

    fn visit_fn_decl(&mut self, declaration: &FnDecl) {
        self.note_write(Some(&declaration.ident));
        if self.is_in_block {
            self.block_functions.insert(declaration.ident.sym.clone());
        }
        declaration.visit_children_with(self);
    }

    fn visit_stmt(&mut self, statement: &Stmt) {
        self.visit_at_level(self.is_in_block || !statement.is_decl(), statement);
    }

    fn visit_static_block(&mut self, block: &StaticBlock) {
        self.visit_at_level(true, block);
    }

    fn visit_function_body(&mut self, body: &FunctionBody) {
        self.visit_at_level(false, body);
    }

    fn visit_simple_assign_target(&mut self, target: &SimpleAssignTarget) {
        self.note_write(assigned_variable(target));
        target.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.note_write(unwrap(&update.arg).as_ident());
        update.visit_children_with(self);
    }

    fn visit_pat(&mut self, pattern: &Pat) {
        self.note_write(pattern.as_expr().and_then(|target| unwrap(target).as_ident()));
        pattern.visit_children_with(self);
    }
}
