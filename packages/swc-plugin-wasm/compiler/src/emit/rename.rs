//! Renames an arm's variables. Inner ones of the same name are renamed too, as they would clash as
//! well, but keep the contexts that tell them apart.

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

/// Each new name, with the variable it replaces.
pub struct Renames(pub Vec<(Ident, Id)>);

impl Renames {
    fn entry(&self, name: &Ident) -> Option<&(Ident, Id)> {
        self.0.iter().find(|(_, old)| old.0 == name.sym)
    }

    fn respells(&self, name: &Ident) -> bool {
        self.entry(name).is_some_and(|(new, _)| new.sym != name.sym)
    }
}

impl VisitMut for Renames {
    fn visit_mut_ts_type(&mut self, _: &mut TsType) {}
    fn visit_mut_ts_interface_decl(&mut self, _: &mut TsInterfaceDecl) {}
    fn visit_mut_break_stmt(&mut self, _: &mut BreakStmt) {}
    fn visit_mut_continue_stmt(&mut self, _: &mut ContinueStmt) {}

    fn visit_mut_labeled_stmt(&mut self, labeled: &mut LabeledStmt) {
        labeled.body.visit_mut_with(self);
    }

    /// `<Item />` and `<item.Row />` read a variable; `<item />` does not.
    fn visit_mut_jsx_element_name(&mut self, tag: &mut JSXElementName) {
        let is_lower = |first: char| first.is_ascii_lowercase();
        if !matches!(tag, JSXElementName::Ident(name) if name.sym.starts_with(is_lower)) {
            tag.visit_mut_children_with(self);
        }
    }

    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if let Some((new, (_, context))) = self.entry(name) {
            name.sym = new.sym.clone();
            if name.ctxt == *context {
                name.ctxt = new.ctxt;
            }
        }
    }

    fn visit_mut_prop(&mut self, property: &mut Prop) {
        if let Prop::Shorthand(name) = property
            && self.respells(name)
        {
            let key = PropName::Ident(name.clone().into());
            *property = Prop::KeyValue(KeyValueProp { key, value: name.clone().into() });
        }
        property.visit_mut_children_with(self);
    }

    fn visit_mut_object_pat_prop(&mut self, property: &mut ObjectPatProp) {
        if let ObjectPatProp::Assign(AssignPatProp { span, key, value }) = property
            && self.respells(key)
        {
            let left = Box::new(Pat::Ident(key.clone()));
            let value = match value.take() {
                Some(right) => AssignPat { span: *span, left, right }.into(),
                None => left,
            };
            let key = PropName::Ident(key.id.clone().into());
            *property = ObjectPatProp::KeyValue(KeyValuePatProp { key, value });
        }
        property.visit_mut_children_with(self);
    }
}
