//! Writes the destructuring patterns that the compiler makes, renames in or takes a type from.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::node::Node;
use super::precedence::ASSIGNMENT;
use super::printer::Printer;

impl Printer<'_> {
    pub fn write_type(&mut self, annotation: Option<&TsTypeAnn>) {
        self.copy_type(": ", annotation.map(|annotation| annotation.type_ann.span()));
    }

    pub fn write_binding(&mut self, name: &BindingIdent) {
        self.write(format!("{}{}", name.sym, if name.optional { "?" } else { "" }));
        self.write_type(name.type_ann.as_deref());
    }

    pub fn write_elements<T>(&mut self, elements: &[Option<T>], write: impl Fn(&mut Self, &T)) {
        self.write("[");
        self.separated(elements, |this, element| element.iter().for_each(|one| write(this, one)));
        // One comma at the end adds no element.
        self.write(if matches!(elements.last(), Some(None)) { ",]" } else { "]" });
    }

    pub fn write_array_pattern(&mut self, array: &ArrayPat) {
        self.write_elements(&array.elems, |this, element| this.print(element));
        self.write_type(array.type_ann.as_deref());
    }

    pub fn write_object_pattern(&mut self, object: &ObjectPat) {
        self.write("{ ");
        self.separated(&object.props, |this, property| {
            this.anchor(property.span(), false);
            this.print(Node::PatternProperty(property));
        });
        self.write(" }");
        self.write_type(object.type_ann.as_deref());
    }

    fn write_default(&mut self, value: Option<&Expr>) {
        if let Some(value) = value {
            self.write(" = ");
            self.operand(value, ASSIGNMENT);
        }
    }

    fn write_rest(&mut self, rest: &RestPat) {
        self.write("...");
        self.print(&*rest.arg);
        self.write_type(rest.type_ann.as_deref());
    }

    pub fn write_pattern_property(&mut self, property: &ObjectPatProp) {
        match property {
            ObjectPatProp::KeyValue(KeyValuePatProp { key, value }) => {
                self.write_key(key);
                self.write(": ");
                self.print(&**value);
            }
            ObjectPatProp::Assign(AssignPatProp { key, value, .. }) => {
                self.print(Node::Binding(key));
                self.write_default(value.as_deref());
            }
            ObjectPatProp::Rest(rest) => self.write_rest(rest),
            #[cfg(swc_ast_unknown)]
            _ => self.give_up(),
        }
    }

    pub fn write_pattern(&mut self, pattern: &Pat) {
        match pattern {
            Pat::Assign(AssignPat { left, right, .. }) => {
                self.print(&**left);
                self.write_default(Some(right));
            }
            Pat::Rest(rest) => self.write_rest(rest),
            _ => self.give_up(),
        }
    }
}
