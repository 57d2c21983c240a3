//! Names for temporaries. They carry a private mark, and they also avoid every name in the file:
//! hygiene would settle a clash by renaming either side, and a function's name is observable.

use rustc_hash::{FxHashMap, FxHashSet};

use swc_core::atoms::Atom;
use swc_core::common::{DUMMY_SP, Mark, Span, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::declarations::Declarations;
use super::syntax::{property_name, skip_types, unwrap};

#[derive(Default)]
pub struct Names {
    taken: FxHashSet<Atom>,
    counts: FxHashMap<String, u32>,
    private: SyntaxContext,
    declarations: Declarations,
    /// For each name that stands in for one of the user's, that one.
    written: FxHashMap<Atom, Atom>,
    pub file_has_jsx: bool,
    /// By export: the names under which the output imports from the runtime.
    pub imports: Vec<(&'static str, Ident)>,
}

impl Visit for Names {
    skip_types!();

    fn visit_expr(&mut self, expression: &Expr) {
        self.file_has_jsx |= expression.is_jsx_element() || expression.is_jsx_fragment();
        expression.visit_children_with(self);
    }

    fn visit_ident(&mut self, name: &Ident) {
        if name.sym.starts_with('_') {
            self.taken.insert(name.sym.clone());
        }
    }
}

impl Names {
    pub fn of(program: &Program) -> Self {
        let mut names =
            Self { private: SyntaxContext::empty().apply_mark(Mark::new()), ..Self::default() };
        program.visit_with(&mut names);
        program.visit_with(&mut names.declarations);
        names
    }

    pub fn is_global(&self, name: &Ident) -> bool {
        let id = (self.as_written(&name.sym).clone(), name.ctxt);
        name.ctxt != self.private && !self.declarations.variables.contains(&id)
    }

    pub fn is_imported(&self, name: &Atom) -> bool {
        self.declarations.imported.contains(name)
    }

    /// Whether a function or a class takes this name: in `area`, an outermost function, or in the file.
    pub fn is_taken_by_definition(&self, name: &Atom, area: Option<Span>) -> bool {
        self.declarations.definitions.contains(&(area, name.clone()))
    }

    /// `_patterns` for `$patterns`, and the same each time.
    pub fn for_import(&mut self, export: &'static str) -> Ident {
        if let Some((_, local)) = self.imports.iter().find(|(known, _)| *known == export) {
            return local.clone();
        }
        let local = self.fresh(&export[1..]);
        self.imports.push((export, local.clone()));
        local
    }

    /// A fresh name to stand in for one of the user's.
    pub fn replacing(&mut self, name: &Atom) -> Ident {
        let fresh = self.fresh(name);
        self.written.insert(fresh.sym.clone(), self.as_written(name).clone());
        fresh
    }

    /// Undoes `replacing`.
    pub fn as_written<'a>(&'a self, name: &'a Atom) -> &'a Atom {
        self.written.get(name).unwrap_or(name)
    }

    pub fn fresh(&mut self, hint: &str) -> Ident {
        let hint = hint.trim_start_matches('_').trim_end_matches(|c: char| c.is_ascii_digit());
        let stem = format!("_{}", if hint.is_empty() { "value" } else { hint });
        let count = self.counts.entry(stem.clone()).or_default();
        loop {
            *count += 1;
            let name =
                Atom::from(if *count == 1 { stem.clone() } else { format!("{stem}{count}") });
            if !self.taken.contains(&name) {
                return Ident::new(name, DUMMY_SP, self.private);
            }
        }
    }

    /// A fresh name that recalls the expression it will hold: `_job` for `this.job`.
    pub fn fresh_for(&mut self, expression: &Expr) -> Ident {
        self.fresh(match unwrap(expression) {
            Expr::Ident(name) => &name.sym,
            Expr::Member(member) => property_name(&member.prop).map_or("value", Atom::as_str),
            Expr::This(_) => "this",
            _ => "value",
        })
    }
}
