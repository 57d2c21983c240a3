//! Chooses between copying a node and writing it, and collects the pieces.

use std::borrow::Cow;
use std::mem::take;

use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;

use super::node::{List, Node};
use super::original::{Original, WrittenHole, WrittenShell};
use super::precedence::{self, ASSIGNMENT, MEMBER, Precedence, is_misread};
use super::shell::{Hole, Room, Shell};
use crate::text::comments::{SourceComments, on_one_line};
use crate::text::pieces::Piece;
use crate::text::source::{Extent, Source};

pub struct Printer<'a> {
    pub source: &'a Source<'a>,
    original: &'a Original,
    comments: &'a SourceComments<'a>,
    pieces: Vec<Piece>,
    /// What new text maps to: the start of the innermost node that has a place.
    pub origin: usize,
    /// The last statement has no semicolon, so the next must not look like more of it.
    pub may_run_on: bool,
    pub is_in_loop_head: bool,
    /// Where the innermost call around this point stood.
    call_start: Option<usize>,
    failure: Option<usize>,
}

impl<'a> Printer<'a> {
    pub fn push(&mut self, piece: Piece) {
        self.pieces.push(piece);
    }

    fn end_last_statement(&mut self, next: &str) {
        if take(&mut self.may_run_on) && next.starts_with(['(', '[', '`', '+', '-', '/', '<']) {
            self.write(";");
        }
    }

    pub fn write(&mut self, text: impl Into<Cow<'static, str>>) {
        let text = text.into();
        self.end_last_statement(&text);
        self.push(Piece::Text(text, self.origin));
    }

    fn continues_at(&self, place: usize) -> bool {
        matches!(self.pieces.last(), Some(Piece::Copy(last)) if last.end == place)
    }

    pub fn copy(&mut self, start: usize, end: usize) {
        if start == end {
            return;
        }
        if start > end {
            return self.give_up();
        }
        match self.pieces.last_mut() {
            Some(Piece::Copy(last)) if last.end == start => {
                (last.end, self.may_run_on) = (end, false)
            }
            _ => {
                self.end_last_statement(&self.source.text[start..end]);
                self.push(Piece::Copy(Extent { start, end }));
            }
        }
    }

    /// For a type, which is never made or changed.
    pub fn copy_type(&mut self, before: &'static str, span: Option<Span>) {
        if let Some(Extent { start, end }) = span.map(Extent::from) {
            self.write(before);
            self.copy(start, end);
        }
    }

    /// Copies the text before code that is replaced, less an annotation that was meant for it.
    pub fn copy_up_to_change(&mut self, start: usize, end: usize) {
        self.copy(start, self.comments.annotation_before(end).unwrap_or(end).max(start));
    }

    pub fn ends_with_semicolon(&self) -> bool {
        let ends = self.pieces.iter().rev().find_map(|piece| match piece {
            Piece::Copy(extent) => Some(self.source.slice(*extent).ends_with(';')),
            Piece::Text(text, _) => Some(text.ends_with(';')),
            _ => None,
        });
        ends == Some(true)
    }

    /// For a node that the compiler has no business making, such as a class.
    pub fn give_up(&mut self) {
        self.failure.get_or_insert(self.origin);
    }

    pub fn anchor(&mut self, span: Span, starts_line: bool) {
        if let Some(place) = self.source.start_of(span) {
            self.push(Piece::Anchor { place, starts_line });
        }
    }

    pub fn separated<T>(
        &mut self,
        items: impl IntoIterator<Item = T>,
        print: impl Fn(&mut Self, T),
    ) {
        for (index, item) in items.into_iter().enumerate() {
            if index > 0 {
                self.write(", ");
            }
            print(self, item);
        }
    }

    pub fn in_parentheses(&mut self, are_needed: bool, print: impl FnOnce(&mut Self)) {
        if !are_needed {
            return print(self);
        }
        self.write("(");
        print(self);
        self.write(")");
    }

    /// Prints a node anywhere but in the place where it was written.
    pub fn print<'n>(&mut self, node: impl Into<Node<'n>>) {
        let node = node.into();
        let Some(start) = self.source.start_of(node.span()) else { return self.print_here(node) };
        self.push(Piece::Moved(start));
        self.print_here(node);
        self.push(Piece::End);
    }

    pub fn operand(&mut self, expression: &Expr, least: Precedence) {
        self.anchor(expression.span(), false);
        let node = expression.into();
        self.in_parentheses(precedence::of(node) < least, |this| this.print(node));
    }

    pub fn print_here(&mut self, node: Node) {
        let (start, outer) = (self.source.start_of(node.span()), (self.origin, self.call_start));
        self.origin = start.unwrap_or(self.origin);
        // Of the calls that share a place, as those written for one site do, the outermost.
        if let Node::Expression(Expr::Call(_) | Expr::New(_) | Expr::Paren(_)) = node
            && let Some(start) = start
            && self.call_start.replace(start) != Some(start)
        {
            self.bring_annotation(start);
        }
        let shell = Shell::of(node);
        match self.original.find(node, &shell) {
            Some(written) => self.copy_shell(&shell, written),
            None => self.write_node(node),
        }
        (self.origin, self.call_start) = outer;
    }

    fn write_node(&mut self, node: Node) {
        match node {
            Node::List(list) => self.write_lines(list),
            Node::Block(_, statements) => self.write_block(statements),
            Node::Statement(statement) => self.write_statement(statement),
            Node::ModuleDeclaration(declaration) => self.write_module_declaration(declaration),
            Node::Declaration(declaration) => self.write_declaration(declaration),
            Node::Declarator(declarator) => self.write_declarator(declarator),
            Node::Case(case) => self.write_case(case),
            Node::Expression(expression) => self.write_expression(expression),
            Node::Name(name) => self.write(name.sym.to_string()),
            Node::Property(property) => self.write_property(property),
            Node::Target(SimpleAssignTarget::Member(member)) => self.write_member(member),
            Node::Target(_) => self.give_up(),
            Node::Binding(name) => self.write_binding(name),
            Node::Pattern(pattern) => self.write_pattern(pattern),
            Node::ArrayPattern(array) => self.write_array_pattern(array),
            Node::ObjectPattern(object) => self.write_object_pattern(object),
            Node::PatternProperty(property) => self.write_pattern_property(property),
        }
    }

    /// Brings along the `/* @__PURE__ */` of a call that has moved from `start`.
    fn bring_annotation(&mut self, start: usize) {
        if !self.continues_at(start)
            && let Some(annotation) = self.comments.annotation_before(start)
            && self.pieces.iter().rev().find_map(Piece::origin) != Some(annotation)
        {
            let text = self.source.text[annotation..start].trim_end();
            self.push(Piece::Text(on_one_line(&text[2..text.len() - 2]).into(), annotation));
        }
    }

    fn copy_shell(&mut self, shell: &Shell, written: &WrittenShell) {
        let mut copied = written.extent.start;
        for place in &written.holes {
            let hole = shell.holes[place.index];
            if hole.node.span() == place.span {
                self.copy(copied, place.extent.start);
            } else if let Node::Block(..) = hole.node
                && let head = self.source.text[copied..place.extent.start].trim_end()
                && head.ends_with("=>")
                && !head.contains("//")
            {
                // An arrow's new brace belongs on the arrow's line.
                self.copy(copied, copied + head.len());
                self.write(" ");
            } else {
                self.copy_up_to_change(copied, place.extent.start);
            }
            self.fill(hole, place);
            copied = place.extent.end;
        }
        self.copy(copied, written.extent.end);
    }

    fn needs_parentheses(&self, hole: Hole, place: &WrittenHole) -> bool {
        let found = precedence::of(hole.node);
        let least = match hole.room {
            Room::Wide if !self.is_in_loop_head => ASSIGNMENT,
            Room::Decorator if hole.node.span() != place.span => return true,
            _ => MEMBER,
        };
        found < least.min(place.precedence) || is_misread(hole.node, hole.opening)
    }

    fn fill(&mut self, hole: Hole, place: &WrittenHole) {
        let outer = (self.origin, self.is_in_loop_head);
        self.origin = place.extent.start;
        self.is_in_loop_head |= hole.room == Room::LoopHead;
        let is_in_place = hole.node.span() == place.span;
        match hole.node {
            Node::List(list) => {
                self.is_in_loop_head = false;
                self.edit_list(list, place);
            }
            Node::Statement(statement) => self.fill_with_statement(statement, place),
            node => {
                if !is_in_place {
                    self.anchor(place.span, false);
                }
                self.in_parentheses(self.needs_parentheses(hole, place), |this| {
                    if is_in_place { this.print_here(node) } else { this.print(node) }
                });
            }
        }
        (self.origin, self.is_in_loop_head) = outer;
    }
}

pub fn reprint<'a>(
    program: &Program,
    original: &'a Original,
    source: &'a Source<'a>,
    comments: &'a SourceComments<'a>,
) -> Result<Vec<Piece>, String> {
    let mut printer = Printer {
        source,
        original,
        comments,
        pieces: Vec::new(),
        origin: 0,
        may_run_on: false,
        is_in_loop_head: false,
        call_start: None,
        failure: None,
    };
    printer.edit_list(List::of(program), &original.top_level);
    let Some(place) = printer.failure else { return Ok(printer.pieces) };
    let (line, column) = source.line_and_column(place);
    Err(format!("the compiler cannot print its code for {}:{}", line + 1, column + 1))
}
