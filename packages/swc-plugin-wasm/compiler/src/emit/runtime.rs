//! Calls of what the runtime keeps for compiled code. docs/formats.md lists it.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Span};
use swc_core::ecma::ast::*;

use crate::tree::nodes::{call, member, text};
use crate::tree::syntax::unwrap_mut;

/// A site's own function, and where the site starts.
pub struct Runtime {
    callee: Expr,
    pub place: Span,
}

impl Runtime {
    pub fn take_from(site: &mut CallExpr) -> Self {
        let callee = unwrap_mut(&mut site.callee.take().expect_expr()).take();
        Self { callee, place: site.span.shrink_to_lo() }
    }

    /// As in `matchPattern.open(x)`.
    pub fn call(&self, name: &str, arguments: Vec<Expr>) -> Expr {
        let arguments = arguments.into_iter().map(Into::into).collect();
        call(self.place, member(self.callee.clone(), name), arguments)
    }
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
