//! Names for temporaries. They carry a private mark, and they also avoid every name in the file:
//! hygiene would settle a clash by renaming either side, and a function's name is observable.

use std::collections::{HashMap, HashSet};

use swc_core::atoms::Atom;
use swc_core::common::{DUMMY_SP, Mark, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::tree::syntax::{property_name, skip_types, unwrap};

pub struct Names {
    taken: HashSet<Atom>,
    counts: HashMap<String, u32>,
    private: SyntaxContext,
    unresolved: SyntaxContext,
}

impl Visit for Names {
    skip_types!();

    fn visit_ident(&mut self, name: &Ident) {
        if name.sym.starts_with('_') {
            self.taken.insert(name.sym.clone());
        }
    }
}

impl Names {
    pub fn of(program: &Program, unresolved: SyntaxContext) -> Self {
        let private = SyntaxContext::empty().apply_mark(Mark::new());
        let mut names = Self { taken: HashSet::new(), counts: HashMap::new(), private, unresolved };
        program.visit_with(&mut names);
        names
    }

    pub fn is_global(&self, name: &Ident) -> bool {
        name.ctxt == self.unresolved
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
