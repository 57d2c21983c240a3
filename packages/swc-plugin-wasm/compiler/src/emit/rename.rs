//! Renames an arm's parameters. Hygiene tells them from inner variables of the same name.

use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

/// Each new name, with the variable it replaces.
pub struct Renames(pub Vec<(Ident, Id)>);

impl Renames {
    fn new_name(&self, name: &Ident) -> Option<&Ident> {
        let is_replaced = |(_, old): &&(Ident, Id)| old.0 == name.sym && old.1 == name.ctxt;
        self.0.iter().find(is_replaced).map(|(new, _)| new)
    }
}

impl VisitMut for Renames {
    fn visit_mut_ts_type(&mut self, _: &mut TsType) {}

    fn visit_mut_ident(&mut self, name: &mut Ident) {
        if let Some(new) = self.new_name(name) {
            (name.sym, name.ctxt) = (new.sym.clone(), new.ctxt);
        }
    }

    fn visit_mut_prop(&mut self, property: &mut Prop) {
        if let Prop::Shorthand(name) = property
            && self.new_name(name).is_some()
        {
            let key = PropName::Ident(name.clone().into());
            *property = Prop::KeyValue(KeyValueProp { key, value: name.clone().into() });
        }
        property.visit_mut_children_with(self);
    }

    fn visit_mut_object_pat_prop(&mut self, property: &mut ObjectPatProp) {
        if let ObjectPatProp::Assign(AssignPatProp { span, key, value }) = property
            && self.new_name(key).is_some()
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
