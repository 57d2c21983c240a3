//! Writes the statements and declarations that the compiler makes.

use swc_core::ecma::ast::*;

use super::node::{List, Node};
use super::precedence::{ASSIGNMENT, Opening, PRIMARY, SEQUENCE, is_misread};
use super::printer::Printer;
use crate::text::pieces::Piece;

impl Printer<'_> {
    fn head(&mut self, keyword: &'static str, test: &Expr) {
        self.write(keyword);
        self.operand(test, SEQUENCE);
        self.write(") ");
    }

    fn jump(&mut self, keyword: &'static str, label: Option<&Ident>) {
        self.write(keyword);
        if let Some(label) = label {
            self.print(Node::Name(label));
        }
        self.write(";");
    }

    /// `value` is the first thing in a statement, an arrow's body or a default export.
    pub fn opening(&mut self, opening: Opening, value: &Expr) {
        // A lone string could be a directive.
        let is_directive = opening == Opening::Statement && matches!(value, Expr::Lit(Lit::Str(_)));
        let least = if opening == Opening::Statement { SEQUENCE } else { ASSIGNMENT };
        let is_misread = is_directive || is_misread(value.into(), opening);
        self.in_parentheses(is_misread, |this| this.operand(value, least));
    }

    fn write_if(&mut self, IfStmt { test, cons, alt, .. }: &IfStmt) {
        self.head("if (", test);
        let Some(alt) = alt else { return self.print_statement((&**cons).into()) };
        if cons.is_block() {
            self.print_statement((&**cons).into());
        } else {
            self.write_block(std::slice::from_ref(cons));
        }
        self.write(" else ");
        self.print_statement((&**alt).into());
    }

    fn write_switch(&mut self, switch: &SwitchStmt) {
        self.head("switch (", &switch.discriminant);
        self.in_braces(|this| {
            this.push(Piece::Indent(1));
            for case in &switch.cases {
                this.push(Piece::NewLine);
                this.anchor(case.span, true);
                this.print(Node::Case(case));
            }
            this.push(Piece::End);
        });
    }

    pub fn write_case(&mut self, case: &SwitchCase) {
        match &case.test {
            Some(test) => {
                self.write("case ");
                self.operand(test, SEQUENCE);
                self.write(":");
            }
            None => self.write("default:"),
        }
        if let [block @ Stmt::Block(_)] = &*case.cons {
            self.write(" ");
            return self.print_statement(block.into());
        }
        self.write_lines(List::Statements(&case.cons));
    }

    fn write_for(&mut self, ForStmt { init, test, update, body, .. }: &ForStmt) {
        self.write("for (");
        let outer = std::mem::replace(&mut self.is_in_loop_head, true);
        match init {
            Some(VarDeclOrExpr::VarDecl(list)) => self.declarators(list.kind.as_str(), &list.decls),
            Some(VarDeclOrExpr::Expr(first)) => self.operand(first, PRIMARY),
            _ => {}
        }
        self.is_in_loop_head = outer;
        for part in [test, update] {
            self.write("; ");
            if let Some(part) = part {
                self.operand(part, SEQUENCE);
            }
        }
        self.write(") ");
        self.print_statement((&**body).into());
    }

    pub fn write_statement(&mut self, statement: &Stmt) {
        match statement {
            Stmt::Empty(_) => self.write(";"),
            Stmt::Expr(statement) => {
                self.opening(Opening::Statement, &statement.expr);
                self.write(";");
            }
            Stmt::Return(ReturnStmt { arg: None, .. }) => self.write("return;"),
            Stmt::Return(ReturnStmt { arg: Some(value), .. })
            | Stmt::Throw(ThrowStmt { arg: value, .. }) => {
                self.write(if statement.is_throw() { "throw " } else { "return " });
                self.operand(value, SEQUENCE);
                self.write(";");
            }
            Stmt::Break(jump) => self.jump("break", jump.label.as_ref()),
            Stmt::Continue(jump) => self.jump("continue", jump.label.as_ref()),
            Stmt::Labeled(LabeledStmt { label, body, .. }) => {
                self.print(Node::Name(label));
                self.write(": ");
                self.print_statement((&**body).into());
            }
            Stmt::While(WhileStmt { test, body, .. }) => {
                self.head("while (", test);
                self.print_statement((&**body).into());
            }
            Stmt::If(choice) => self.write_if(choice),
            Stmt::Switch(switch) => self.write_switch(switch),
            Stmt::For(repeat) => self.write_for(repeat),
            _ => self.give_up(),
        }
    }

    fn declarators(&mut self, keyword: &'static str, declarators: &[VarDeclarator]) {
        self.write(keyword);
        self.write(" ");
        self.separated(declarators, |this, declarator| {
            this.anchor(declarator.span, false);
            this.print(Node::Declarator(declarator));
        });
    }

    pub fn write_declarator(&mut self, declarator: &VarDeclarator) {
        self.print(&declarator.name);
        if let Some(value) = &declarator.init {
            self.write(" = ");
            self.operand(value, if self.is_in_loop_head { PRIMARY } else { ASSIGNMENT });
        }
    }

    pub fn write_declaration(&mut self, declaration: &Decl) {
        match declaration {
            Decl::Var(list) => self.declarators(list.kind.as_str(), &list.decls),
            Decl::Using(list) if list.is_await => self.declarators("await using", &list.decls),
            Decl::Using(list) => self.declarators("using", &list.decls),
            _ => self.give_up(),
        }
        self.write(";");
    }

    fn write_import(&mut self, import: &ImportDecl) {
        self.write("import { ");
        self.separated(&import.specifiers, |this, specifier| match specifier {
            ImportSpecifier::Named(ImportNamedSpecifier {
                local,
                imported: Some(ModuleExportName::Ident(name)),
                ..
            }) => this.write(format!("{} as {}", name.sym, local.sym)),
            _ => this.give_up(),
        });
        self.write(" } from ");
        self.write_expression(&Expr::from((*import.src).clone()));
        self.write(";");
    }

    pub fn write_module_declaration(&mut self, declaration: &ModuleDecl) {
        match declaration {
            ModuleDecl::Import(import) => self.write_import(import),
            ModuleDecl::ExportDecl(export) => {
                self.write("export ");
                self.print(Node::Declaration(&export.decl));
            }
            ModuleDecl::ExportDefaultExpr(export) => {
                self.write("export default ");
                self.opening(Opening::DefaultExport, &export.expr);
                self.write(";");
            }
            _ => self.give_up(),
        }
    }
}
