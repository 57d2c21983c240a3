//! Names for temporaries. They carry a private mark, and they also avoid every name in the file:
//! hygiene would settle a clash by renaming either side, and a function's name is observable.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::common::{DUMMY_SP, Mark, Span, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::tree::declarations::{Declarations, top_level_names};
use crate::tree::syntax::{property_name, skip_types, unwrap};

/// What JSX is commonly compiled to call. A factory of another name is declared at the top level.
const JSX_FACTORIES: [&str; 5] = ["React", "Fragment", "createElement", "h", "jsx"];

#[derive(Default)]
pub struct Names {
    taken: HashSet<Atom>,
    counts: HashMap<String, u32>,
    private: SyntaxContext,
    declarations: Declarations,
    top_level: HashSet<Atom>,
    has_jsx: bool,
}

impl Visit for Names {
    skip_types!();

    fn visit_expr(&mut self, expression: &Expr) {
        self.has_jsx |= expression.is_jsx_element() || expression.is_jsx_fragment();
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
        names.top_level = top_level_names(program);
        names
    }

    pub fn is_global(&self, name: &Ident) -> bool {
        name.ctxt != self.private && !self.declarations.variables.contains(&name.to_id())
    }

    /// Whether an arm that declares this name must stay a function. Down-levelling to ES5 turns its
    /// `const` into a `var` of the function around it, and settles a clash by renaming one side. That
    /// shows where a function or a class takes the name, and where JSX calls it without spelling it.
    pub fn is_reserved(&self, name: &Atom, area: Option<Span>) -> bool {
        let mut places = self.declarations.definitions.get(name).into_iter().flatten();
        let is_definition = places.any(|place| area.is_none_or(|area| area.contains(*place)));
        let may_be_factory = JSX_FACTORIES.contains(&&**name) || self.top_level.contains(name);
        is_definition || (self.has_jsx && may_be_factory)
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
