//! Prints lists of statements, and keeps the seams between old and new ones safe in code that
//! leaves out semicolons.

use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::node::{List, Node};
use super::original::WrittenHole;
use super::printer::Printer;
use super::shell::Shell;
use crate::text::pieces::Piece;
use crate::text::source::{Extent, is_line_break};

/// The statement that another one ends with.
fn tail_of(statement: &Stmt) -> Option<&Stmt> {
    match statement {
        Stmt::If(IfStmt { cons, alt, .. }) => Some(alt.as_ref().unwrap_or(cons)),
        Stmt::Labeled(LabeledStmt { body, .. })
        | Stmt::With(WithStmt { body, .. })
        | Stmt::For(ForStmt { body, .. })
        | Stmt::ForIn(ForInStmt { body, .. })
        | Stmt::ForOf(ForOfStmt { body, .. })
        | Stmt::While(WhileStmt { body, .. }) => Some(body),
        _ => None,
    }
}

/// Whether an `else` after the statement would be taken as part of it.
pub fn takes_else(statement: &Stmt) -> bool {
    matches!(statement, Stmt::If(IfStmt { alt: None, .. }))
        || tail_of(statement).is_some_and(takes_else)
}

fn takes_semicolon(node: Node) -> bool {
    match node {
        Node::Statement(Stmt::Switch(_) | Stmt::Try(_)) => false,
        Node::Statement(other) => tail_of(other).is_none_or(|tail| takes_semicolon(tail.into())),
        Node::Declaration(declaration)
        | Node::ModuleDeclaration(ModuleDecl::ExportDecl(ExportDecl {
            decl: declaration, ..
        })) => {
            matches!(declaration, Decl::Var(_) | Decl::Using(_) | Decl::TsTypeAlias(_))
        }
        Node::ModuleDeclaration(declaration) => !declaration.is_export_default_decl(),
        _ => false,
    }
}

impl Printer<'_> {
    /// A statement that is new, or has new neighbours.
    pub fn whole_statement(&mut self, node: Node) {
        self.anchor(node.span(), true);
        self.print_statement(node);
    }

    pub fn print_statement(&mut self, node: Node) {
        match node {
            // There is no room on one line for what an inlined arm gains.
            Node::Block(span, statements)
                if self.source.start_of(span).is_some()
                    && !self.source.slice(span.into()).contains(is_line_break) =>
            {
                self.anchor(span, false);
                self.write_block(statements);
            }
            _ => self.print(node),
        }
        if takes_semicolon(node) && !self.ends_with_semicolon() {
            self.write(";");
        }
    }

    fn on_new_lines(&mut self, statements: &[Node]) {
        for &statement in statements {
            self.push(Piece::NewLine);
            self.whole_statement(statement);
        }
    }

    fn write_indented(&mut self, statements: &[Node]) {
        if !statements.is_empty() {
            self.push(Piece::Indent(1));
            self.on_new_lines(statements);
            self.push(Piece::End);
        }
    }

    pub fn write_lines(&mut self, list: List) {
        self.write_indented(&list.nodes());
    }

    pub fn in_braces(&mut self, print: impl FnOnce(&mut Self)) {
        self.write("{");
        self.push(Piece::Indent(0));
        print(self);
        self.push(Piece::NewLine);
        self.push(Piece::End);
        self.write("}");
    }

    pub fn write_block(&mut self, statements: &[Stmt]) {
        if statements.is_empty() {
            return self.write("{}");
        }
        self.in_braces(|this| this.write_lines(List::Statements(statements)));
    }

    /// The body of an `if`, a loop or a label.
    pub fn fill_with_statement(&mut self, statement: &Stmt, place: &WrittenHole) {
        if takes_else(statement) && !place.takes_else {
            self.write_block(std::slice::from_ref(statement));
        } else if statement.span() == place.span {
            self.print_here(statement.into());
        } else {
            self.anchor(place.span, false);
            self.print_statement(statement.into());
        }
    }

    /// Where the first part of the node that has a place was written.
    fn place_of(&self, node: Node) -> Option<usize> {
        self.source.start_of(node.span()).or_else(|| match node {
            Node::List(list) => list.nodes().into_iter().find_map(|node| self.place_of(node)),
            _ => Shell::of(node).holes.iter().find_map(|hole| self.place_of(hole.node)),
        })
    }

    /// How many of `statements` stand for source text before `end`. One that has no place, such as
    /// the declaration of temporaries, goes with the next.
    fn count_before(&self, statements: &[Node], end: usize) -> usize {
        let places = statements.iter().map(|&statement| self.place_of(statement)).enumerate();
        let placed = places.filter_map(|(index, place)| Some((index, place?)));
        placed.take_while(|&(_, place)| place < end).last().map_or(0, |(index, _)| index + 1)
    }

    fn replace_statement(&mut self, statements: &[Node]) {
        self.push(Piece::Indent(0));
        for (index, &statement) in statements.iter().enumerate() {
            if index > 0 {
                self.push(Piece::NewLine);
            }
            self.whole_statement(statement);
        }
        self.push(Piece::End);
    }

    /// Puts each statement where the one it came from stood, and copies the text between those.
    pub fn edit_list(&mut self, list: List, written: &WrittenHole) {
        let Extent { start: mut copied, end } = written.extent;
        let statements = list.nodes();
        // What an arm's parameters became was written before the list.
        let count = if written.statements.is_empty() {
            statements.len()
        } else {
            self.count_before(&statements, copied)
        };
        let (opening, mut rest) = statements.split_at(count);
        self.write_indented(opening);

        let mut is_open = false;
        for place in &written.statements {
            let (group, later) = rest.split_at(self.count_before(rest, place.extent.end));
            match *group {
                [only] if only.span() == place.span => {
                    self.copy(copied, place.extent.start);
                    self.may_run_on = is_open;
                    self.print_here(only);
                }
                _ => {
                    self.copy_up_to_change(copied, place.extent.start);
                    self.may_run_on = is_open;
                    self.push(Piece::Anchor { place: place.extent.start, starts_line: true });
                    self.replace_statement(group);
                }
            }
            if let Some(&last) = group.last() {
                is_open = takes_semicolon(last) && !self.ends_with_semicolon();
            }
            (rest, copied, self.may_run_on) = (later, place.extent.end, false);
        }

        if !rest.is_empty() {
            let last_comment = copied + self.source.text[copied..end].trim_end().len();
            self.copy(copied, last_comment);
            self.may_run_on = is_open;
            self.push(Piece::IndentLike(
                written.statements.last().map_or(copied, |last| last.extent.start),
            ));
            self.on_new_lines(rest);
            self.push(Piece::End);
            copied = last_comment;
        }
        self.copy(copied, end);
    }
}
