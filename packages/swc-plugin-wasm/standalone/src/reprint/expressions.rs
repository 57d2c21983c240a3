//! Writes the expressions that the compiler makes.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::node::Node;
use super::precedence::*;
use super::printer::Printer;
use crate::text::pieces::Piece;

fn quoted(text: &Str) -> String {
    let mut quoted = String::from('"');
    for point in text.value.code_points() {
        match point.to_char() {
            Some('\n') => quoted += "\\n",
            Some(character @ ('"' | '\\')) => quoted.extend(['\\', character]),
            Some(character)
                if character >= ' ' && !matches!(character, '\u{2028}' | '\u{2029}') =>
            {
                quoted.push(character);
            }
            _ => quoted += &format!("\\u{:04x}", point.to_u32()),
        }
    }
    quoted + "\""
}

impl Printer<'_> {
    fn write_number(&mut self, Number { value, raw, .. }: &Number) {
        match raw {
            Some(raw) => self.write(raw.to_string()),
            None if value.is_finite() => self.write(value.to_string()),
            None => self.give_up(),
        }
    }

    fn write_literal(&mut self, literal: &Lit) {
        match literal {
            Lit::Str(text) => self.write(quoted(text)),
            Lit::Bool(Bool { value, .. }) => self.write(if *value { "true" } else { "false" }),
            Lit::Null(_) => self.write("null"),
            Lit::Num(number) => self.write_number(number),
            _ => self.give_up(),
        }
    }

    fn write_computed(&mut self, key: &ComputedPropName) {
        self.write("[");
        self.operand(&key.expr, ASSIGNMENT);
        self.write("]");
    }

    pub fn write_key(&mut self, key: &PropName) {
        match key {
            PropName::Ident(name) => self.write(name.sym.to_string()),
            PropName::Str(text) => self.write(quoted(text)),
            PropName::Num(number) => self.write_number(number),
            PropName::Computed(key) => self.write_computed(key),
            _ => self.give_up(),
        }
    }

    pub fn write_property(&mut self, property: &Prop) {
        match property {
            Prop::Shorthand(name) => self.print(Node::Name(name)),
            Prop::KeyValue(KeyValueProp { key, value }) => {
                self.write_key(key);
                self.write(": ");
                self.operand(value, ASSIGNMENT);
            }
            _ => self.give_up(),
        }
    }

    fn write_object(&mut self, object: &ObjectLit) {
        self.write(if object.props.is_empty() { "{" } else { "{ " });
        self.separated(&object.props, |this, entry| match entry {
            PropOrSpread::Spread(spread) => {
                this.write("...");
                this.operand(&spread.expr, ASSIGNMENT);
            }
            PropOrSpread::Prop(property) => {
                this.anchor(property.span(), false);
                this.print(Node::Property(property));
            }
            #[cfg(swc_ast_unknown)]
            _ => this.give_up(),
        });
        self.write(if object.props.is_empty() { "}" } else { " }" });
    }

    fn write_element(&mut self, element: &ExprOrSpread) {
        if element.spread.is_some() {
            self.write("...");
        }
        self.operand(&element.expr, ASSIGNMENT);
    }

    fn write_arguments(&mut self, arguments: &[ExprOrSpread]) {
        self.in_parentheses(true, |this| this.separated(arguments, Self::write_element));
    }

    pub fn write_member(&mut self, member: &MemberExpr) {
        self.operand(&member.obj, CALL);
        self.write_member_key(".", &member.prop);
    }

    fn write_member_key(&mut self, dot: &'static str, key: &MemberProp) {
        match key {
            MemberProp::Ident(name) => self.write(format!("{dot}{}", name.sym)),
            MemberProp::PrivateName(name) => self.write(format!("{dot}#{}", name.name)),
            MemberProp::Computed(key) if dot == "." => self.write_computed(key),
            MemberProp::Computed(key) => {
                self.write(dot);
                self.write_computed(key);
            }
            #[cfg(swc_ast_unknown)]
            _ => self.give_up(),
        }
    }

    fn write_binary(&mut self, BinExpr { op, left, right, .. }: &BinExpr) {
        let own = of_operator(*op);
        // `??` does not mix with `||` and `&&`, and `-a ** b` is an error.
        let (least_left, least_right) = match op {
            op!("??") => (of_operator(op!("|")), of_operator(op!("|"))),
            op!("**") => (CALL, own),
            _ if left.as_bin().is_some_and(|left| left.op == op!("??")) => (UNARY, own + 1),
            _ => (own, own + 1),
        };
        self.operand(left, least_left);
        self.write(format!(" {} ", op.as_str()));
        self.operand(right, least_right);
    }

    /// A chain of conditionals gets a line for each link.
    fn write_conditional(&mut self, mut link: &CondExpr) {
        let is_chain = link.alt.is_cond() && link.alt.span().is_dummy();
        self.push(Piece::Indent(1));
        loop {
            self.operand(&link.test, CONDITIONAL + 1);
            self.write(" ? ");
            // TypeScript can read `a ? (b) : c => d` as an arrow with a return type.
            self.operand(&link.cons, CONDITIONAL + 1);
            self.push(if is_chain { Piece::NewLine } else { Piece::Text(" ".into(), self.origin) });
            self.write(": ");
            match &*link.alt {
                Expr::Cond(next) if next.span.is_dummy() => link = next,
                last => break self.operand(last, CONDITIONAL),
            }
        }
        self.push(Piece::End);
    }

    fn write_assignment(&mut self, AssignExpr { op, left, right, .. }: &AssignExpr) {
        match left {
            AssignTarget::Simple(target) => self.print(target),
            AssignTarget::Pat(AssignTargetPat::Array(array)) => {
                self.print(Node::ArrayPattern(array))
            }
            AssignTarget::Pat(AssignTargetPat::Object(object)) => {
                self.print(Node::ObjectPattern(object));
            }
            _ => self.give_up(),
        }
        self.write(format!(" {} ", op.as_str()));
        self.operand(right, ASSIGNMENT);
    }

    fn write_parameters<'p>(&mut self, parameters: impl Iterator<Item = &'p Pat>) {
        self.in_parentheses(true, |this| {
            this.separated(parameters, |this, parameter| {
                this.anchor(parameter.span(), false);
                this.print(parameter);
            });
        });
    }

    /// Less its `this` parameter, which is only a type.
    fn write_function(&mut self, name: Option<&Ident>, function: &Function) {
        if function.is_async {
            self.write("async ");
        }
        self.write(if function.is_generator { "function* " } else { "function " });
        if let Some(name) = name {
            self.print(Node::Name(name));
        }
        self.copy_type("", function.type_params.as_ref().map(|parameters| parameters.span));
        self.write_parameters(function.params.iter().map(|parameter| &parameter.pat));
        self.write_type(function.return_type.as_deref());
        self.write(" ");
        match &function.body {
            Some(body) => self.print(body),
            None => self.give_up(),
        }
    }

    fn write_arrow(&mut self, arrow: &ArrowExpr) {
        if arrow.is_async {
            self.write("async ");
        }
        self.copy_type("", arrow.type_params.as_ref().map(|parameters| parameters.span));
        self.write_parameters(arrow.params.iter());
        self.write_type(arrow.return_type.as_deref());
        self.write(" => ");
        match &*arrow.body {
            ArrowFunctionBody::FunctionBody(body) => self.print(body),
            ArrowFunctionBody::Expr(value) => self.opening(Opening::ArrowBody, value),
            #[cfg(swc_ast_unknown)]
            _ => self.give_up(),
        }
    }

    fn write_template(&mut self, template: &Tpl) {
        let mut opening = "`";
        for (index, text) in template.quasis.iter().enumerate() {
            let value = template.exprs.get(index);
            self.write(format!(
                "{opening}{}{}",
                text.raw,
                if value.is_some() { "${" } else { "`" }
            ));
            value.iter().for_each(|value| self.operand(value, SEQUENCE));
            opening = "}";
        }
    }

    fn write_prefixed(&mut self, operator: &'static str, operand: &Expr, least: Precedence) {
        self.write(operator);
        self.operand(operand, least);
    }

    pub fn write_expression(&mut self, expression: &Expr) {
        match expression {
            Expr::This(_) => self.write("this"),
            Expr::Lit(literal) => self.write_literal(literal),
            Expr::Tpl(template) => self.write_template(template),
            Expr::Array(array) => self.write_elements(&array.elems, Self::write_element),
            Expr::Object(object) => self.write_object(object),
            Expr::Fn(FnExpr { ident, function }) => self.write_function(ident.as_ref(), function),
            Expr::Arrow(arrow) => self.write_arrow(arrow),
            Expr::Member(member) => self.write_member(member),
            Expr::OptChain(OptChainExpr { optional: true, base, .. }) => {
                let Some(member) = base.as_member() else { return self.give_up() };
                self.operand(&member.obj, OPTIONAL_CHAIN);
                self.write_member_key("?.", &member.prop);
            }
            Expr::Call(CallExpr { callee: Callee::Expr(callee), args, type_args, .. }) => {
                self.operand(callee, CALL);
                self.copy_type("", type_args.as_ref().map(|arguments| arguments.span));
                self.write_arguments(args);
            }
            // `- -a` must not become `--a`.
            Expr::Unary(UnaryExpr {
                op: op @ (op!(unary, "-") | op!(unary, "+")), arg, ..
            }) => {
                let is_plain_number = arg
                    .as_lit()
                    .and_then(Lit::as_num)
                    .is_some_and(|number| number.value.is_sign_positive());
                self.write_prefixed(
                    op.as_str(),
                    arg,
                    if is_plain_number { UNARY } else { OPTIONAL_CHAIN },
                );
            }
            Expr::Unary(unary) => self.write_prefixed(unary.op.as_str(), &unary.arg, UNARY),
            Expr::Await(waiting) => self.write_prefixed("await ", &waiting.arg, UNARY),
            Expr::Bin(binary) => self.write_binary(binary),
            Expr::Cond(conditional) => self.write_conditional(conditional),
            Expr::Assign(assignment) => self.write_assignment(assignment),
            Expr::Seq(sequence) => {
                self.separated(&sequence.exprs, |this, step| this.operand(step, ASSIGNMENT));
            }
            Expr::Paren(inner) => {
                self.in_parentheses(true, |this| this.operand(&inner.expr, SEQUENCE))
            }
            _ => self.give_up(),
        }
    }
}
