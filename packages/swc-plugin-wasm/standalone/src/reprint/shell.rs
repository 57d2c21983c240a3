//! Takes one node apart into its holes and a fingerprint of all the rest.

use std::hash::{Hash, Hasher};
use std::mem::{discriminant, replace};

use rustc_hash::FxHasher;
use swc_core::atoms::{Atom, Wtf8Atom};
use swc_core::common::{Span, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith};

use super::node::{List, Node};
use super::precedence::Opening;

/// What a shell lets an expression in one of its holes be, without parentheses.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Room {
    /// Whatever binds as tightly as the expression that was written there.
    #[default]
    AsWritten,
    /// Anything but a sequence.
    Wide,
    /// In a `for` loop's head, where a bare `in` would end the expression however deep it stood.
    LoopHead,
    /// After `@`, where even some calls need them.
    Decorator,
}

#[derive(Clone, Copy)]
pub struct Hole<'a> {
    pub node: Node<'a>,
    pub room: Room,
    pub opening: Opening,
}

pub struct Shell<'a> {
    /// Equal for two shells with the same span only if the same text can stand for both.
    pub fingerprint: u64,
    /// A node's span can leave out tokens of its own, such as the `...` of an arrow's parameter.
    pub full_span: Span,
    pub holes: Vec<Hole<'a>>,
    /// Strings, template text and JSX text.
    pub literals: Vec<Span>,
}

#[derive(Default)]
struct Scanner<'a> {
    hasher: FxHasher,
    full_span: Span,
    holes: Vec<Hole<'a>>,
    literals: Vec<Span>,
    room: Room,
    opening: Opening,
}

impl<'a> Scanner<'a> {
    fn note(&mut self, fact: impl Hash) {
        fact.hash(&mut self.hasher);
    }

    fn note_span(&mut self, span: Span) {
        self.note(span);
        if !span.is_dummy() {
            self.full_span.lo = self.full_span.lo.min(span.lo);
            self.full_span.hi = self.full_span.hi.max(span.hi);
        }
    }

    fn hole(&mut self, node: Node<'_>) {
        // SAFETY: `Visit` hides that it lends parts of the node being scanned, which lives for 'a.
        let node = unsafe { std::mem::transmute::<Node<'_>, Node<'a>>(node) };
        self.note(u8::MAX);
        self.holes.push(Hole { node, room: self.room, opening: self.opening });
    }

    fn with_room(&mut self, room: Room, visit: impl FnOnce(&mut Self)) {
        let outer = replace(&mut self.room, room);
        visit(self);
        self.room = outer;
    }

    fn wide(&mut self, node: &impl VisitWith<Self>) {
        self.with_room(Room::Wide, |this| node.visit_with(this));
    }

    fn opens(&mut self, opening: Opening, node: &impl VisitWith<Self>) {
        self.opening = opening;
        self.wide(node);
        self.opening = Opening::Nothing;
    }

    fn variant<T: VisitWith<Self>>(&mut self, node: &T) {
        self.note(discriminant(node));
        node.visit_children_with(self);
    }

    fn scan(&mut self, node: Node) {
        self.note(discriminant(&node));
        match node {
            Node::List(_) => {}
            Node::Block(_, statements) => self.hole(Node::List(List::Statements(statements))),
            Node::Statement(node) => self.variant(node),
            Node::ModuleDeclaration(node) => self.variant(node),
            Node::Declaration(node) => self.variant(node),
            Node::Declarator(node) => {
                node.name.visit_with(self);
                self.wide(&node.init);
            }
            Node::Case(node) => node.visit_children_with(self),
            Node::Expression(node) => self.variant(node),
            Node::Name(name) => self.note(&name.sym),
            Node::Property(node) => self.variant(node),
            Node::Target(node) => self.variant(node),
            Node::Binding(name) => self.note((&name.sym, name.optional, name.type_ann.is_some())),
            Node::Pattern(node) => self.variant(node),
            Node::ArrayPattern(node) => {
                self.note(node.optional);
                node.visit_children_with(self);
            }
            Node::ObjectPattern(node) => {
                self.note(node.optional);
                node.visit_children_with(self);
            }
            Node::PatternProperty(node) => self.variant(node),
        }
    }
}

/// Each entry is a method of `Visit`, the node it takes, and what the scanner does with it.
macro_rules! visits {
    ($($method:ident($Node:ty) => |$this:ident, $node:ident| $body:expr;)*) => {
        $(fn $method(&mut self, $node: &$Node) {
            let $this = self;
            $body
        })*
    };
}

/// For nodes with fields that `Visit` passes over, such as flags.
macro_rules! facts {
    ($($method:ident($Node:ty) => |$node:ident| $fact:expr;)*) => {
        $(fn $method(&mut self, $node: &$Node) {
            self.note($fact);
            $node.visit_children_with(self);
        })*
    };
}

impl Visit for Scanner<'_> {
    // Holes.
    visits! {
        visit_stmt(Stmt) => |this, node| this.hole(node.into());
        visit_block_stmt(BlockStmt) => |this, node| this.hole(node.into());
        visit_function_body(FunctionBody) => |this, node| this.hole(node.into());
        visit_decl(Decl) => |this, node| this.hole(Node::Declaration(node));
        visit_var_declarator(VarDeclarator) => |this, node| this.hole(Node::Declarator(node));
        visit_switch_case(SwitchCase) => |this, node| this.hole(Node::Case(node));
        visit_expr(Expr) => |this, node| this.hole(node.into());
        visit_ident(Ident) => |this, node| this.hole(Node::Name(node));
        visit_prop(Prop) => |this, node| this.hole(Node::Property(node));
        visit_simple_assign_target(SimpleAssignTarget) => |this, node| this.hole(node.into());
        visit_binding_ident(BindingIdent) => |this, node| this.hole(Node::Binding(node));
        visit_pat(Pat) => |this, node| this.hole(node.into());
        visit_array_pat(ArrayPat) => |this, node| this.hole(Node::ArrayPattern(node));
        visit_object_pat(ObjectPat) => |this, node| this.hole(Node::ObjectPattern(node));
        visit_object_pat_prop(ObjectPatProp) => |this, node| this.hole(Node::PatternProperty(node));
        visit_stmts([Stmt]) => |this, list| if !list.is_empty() {
            this.hole(Node::List(List::Statements(list)))
        };
        visit_module_items([ModuleItem]) => |this, list| if !list.is_empty() {
            this.hole(Node::List(List::Items(list)))
        };
    }

    // The room in them.
    visits! {
        visit_expr_stmt(ExprStmt) => |this, node| this.opens(Opening::Statement, &node.expr);
        visit_export_default_expr(ExportDefaultExpr) => |this, node| {
            this.opens(Opening::DefaultExport, &node.expr)
        };
        visit_arrow_expr(ArrowExpr) => |this, node| {
            this.note((node.is_async, node.type_params.is_some(), node.return_type.is_some()));
            node.params.visit_with(this);
            this.opens(Opening::ArrowBody, &node.body)
        };
        visit_return_stmt(ReturnStmt) => |this, node| this.wide(&node.arg);
        visit_paren_expr(ParenExpr) => |this, node| this.wide(&node.expr);
        visit_jsx_expr_container(JSXExprContainer) => |this, node| this.wide(&node.expr);
        visit_expr_or_spread(ExprOrSpread) => |this, node| {
            node.spread.visit_with(this);
            this.wide(&node.expr)
        };
        visit_key_value_prop(KeyValueProp) => |this, node| {
            node.key.visit_with(this);
            this.wide(&node.value)
        };
        visit_assign_expr(AssignExpr) => |this, node| {
            this.note(node.op);
            node.left.visit_with(this);
            this.wide(&node.right)
        };
        visit_for_stmt(ForStmt) => |this, node| {
            this.note(node.init.is_some());
            this.with_room(Room::LoopHead, |this| node.init.visit_with(this));
            node.test.visit_with(this);
            node.update.visit_with(this);
            node.body.visit_with(this)
        };
        visit_decorator(Decorator) => |this, node| {
            this.note_span(node.span);
            this.with_room(Room::Decorator, |this| node.expr.visit_with(this))
        };
    }

    // The rest. The compiler moves and drops types, but never changes one.
    visits! {
        visit_span(Span) => |this, span| this.note_span(*span);
        visit_atom(Atom) => |this, text| this.note(text);
        visit_wtf_8_atom(Wtf8Atom) => |this, text| this.note(text);
        visit_binary_op(BinaryOp) => |this, operator| this.note(operator);
        visit_unary_op(UnaryOp) => |this, operator| this.note(operator);
        visit_var_decl_kind(VarDeclKind) => |this, kind| this.note(kind);
        visit_bool(Bool) => |this, literal| this.note(literal.value);
        visit_number(Number) => |this, literal| this.note(literal.value.to_bits());
        visit_ts_type(TsType) => |this, node| this.note_span(node.span());
        visit_ts_interface_decl(TsInterfaceDecl) => |this, node| this.note(node.span);
        visit_str(Str) => |this, node| {
            this.note(&node.value);
            this.literals.push(node.span)
        };
        visit_tpl_element(TplElement) => |this, node| {
            this.note(&node.raw);
            this.literals.push(node.span)
        };
        visit_jsx_text(JSXText) => |this, node| {
            this.note(&node.raw);
            this.literals.extend(Some(node.span).filter(|_| !node.raw.trim_ascii().is_empty()))
        };
    }

    facts! {
        visit_function(Function) => |node| (node.is_async, node.is_generator);
        visit_update_expr(UpdateExpr) => |node| (node.op, node.prefix);
        visit_yield_expr(YieldExpr) => |node| node.delegate;
        visit_opt_chain_expr(OptChainExpr) => |node| (node.optional, node.base.is_call());
        visit_member_prop(MemberProp) => |node| discriminant(node);
        visit_prop_name(PropName) => |node| discriminant(node);
        visit_lit(Lit) => |node| discriminant(node);
        visit_for_of_stmt(ForOfStmt) => |node| node.is_await;
        visit_using_decl(UsingDecl) => |node| node.is_await;
        visit_opt_expr(Option<Box<Expr>>) => |node| node.is_some();
        visit_opt_pat(Option<Pat>) => |node| node.is_some();
        visit_opt_expr_or_spread(Option<ExprOrSpread>) => |node| node.is_some();
        visit_prop_or_spread(PropOrSpread) => |node| node.is_spread();
    }
}

impl<'a> Shell<'a> {
    pub fn of(node: Node<'a>) -> Self {
        let mut scanner = Scanner { full_span: node.span(), ..Default::default() };
        scanner.scan(node);
        let Scanner { hasher, full_span, holes, literals, .. } = scanner;
        Self { fingerprint: hasher.finish(), full_span, holes, literals }
    }
}
