//! The kinds of node that can fill a hole. All other nodes are part of their parent's shell.

use swc_core::common::{DUMMY_SP, Span, Spanned};
use swc_core::ecma::ast::*;

#[derive(Clone, Copy)]
pub enum List<'a> {
    Statements(&'a [Stmt]),
    Items(&'a [ModuleItem]),
}

impl<'a> List<'a> {
    pub fn of(program: &'a Program) -> Self {
        match program {
            Program::Module(module) => Self::Items(&module.body),
            Program::Script(script) => Self::Statements(&script.body),
            #[cfg(swc_ast_unknown)]
            _ => unreachable!("only a plugin's host sends unknown nodes"),
        }
    }

    pub fn nodes(self) -> Vec<Node<'a>> {
        match self {
            Self::Statements(statements) => statements.iter().map(Node::from).collect(),
            Self::Items(items) => items.iter().map(Node::from).collect(),
        }
    }
}

#[derive(Clone, Copy)]
pub enum Node<'a> {
    List(List<'a>),
    /// A function's body too, since an inlined arm's becomes a block.
    Block(Span, &'a [Stmt]),
    Statement(&'a Stmt),
    ModuleDeclaration(&'a ModuleDecl),
    Declaration(&'a Decl),
    Declarator(&'a VarDeclarator),
    Case(&'a SwitchCase),
    Expression(&'a Expr),
    Name(&'a Ident),
    Property(&'a Prop),
    Target(&'a SimpleAssignTarget),
    Binding(&'a BindingIdent),
    Pattern(&'a Pat),
    ArrayPattern(&'a ArrayPat),
    ObjectPattern(&'a ObjectPat),
    PatternProperty(&'a ObjectPatProp),
}

impl Node<'_> {
    pub fn span(self) -> Span {
        match self {
            Self::List(_) => DUMMY_SP,
            Self::Block(span, _) => span,
            Self::Statement(node) => node.span(),
            Self::ModuleDeclaration(node) => node.span(),
            Self::Declaration(node) => node.span(),
            Self::Declarator(node) => node.span,
            Self::Case(node) => node.span,
            Self::Expression(node) => node.span(),
            Self::Name(node) => node.span,
            Self::Property(node) => node.span(),
            Self::Target(node) => node.span(),
            Self::Binding(node) => node.span(),
            Self::Pattern(node) => node.span(),
            Self::ArrayPattern(node) => node.span,
            Self::ObjectPattern(node) => node.span,
            Self::PatternProperty(node) => node.span(),
        }
    }
}

impl<'a> From<&'a ModuleItem> for Node<'a> {
    fn from(item: &'a ModuleItem) -> Self {
        match item {
            ModuleItem::Stmt(statement) => statement.into(),
            ModuleItem::ModuleDecl(declaration) => Self::ModuleDeclaration(declaration),
            #[cfg(swc_ast_unknown)]
            _ => unreachable!("only a plugin's host sends unknown nodes"),
        }
    }
}

impl<'a> From<&'a Stmt> for Node<'a> {
    fn from(statement: &'a Stmt) -> Self {
        match statement {
            Stmt::Block(block) => block.into(),
            Stmt::Decl(declaration) => Self::Declaration(declaration),
            _ => Self::Statement(statement),
        }
    }
}

impl<'a> From<&'a BlockStmt> for Node<'a> {
    fn from(block: &'a BlockStmt) -> Self {
        Self::Block(block.span, &block.stmts)
    }
}

impl<'a> From<&'a FunctionBody> for Node<'a> {
    fn from(body: &'a FunctionBody) -> Self {
        Self::Block(body.span, &body.stmts)
    }
}

impl<'a> From<&'a Expr> for Node<'a> {
    fn from(expression: &'a Expr) -> Self {
        expression.as_ident().map_or(Self::Expression(expression), Self::Name)
    }
}

impl<'a> From<&'a Pat> for Node<'a> {
    fn from(pattern: &'a Pat) -> Self {
        match pattern {
            Pat::Ident(name) => Self::Binding(name),
            Pat::Array(array) => Self::ArrayPattern(array),
            Pat::Object(object) => Self::ObjectPattern(object),
            Pat::Expr(target) => (&**target).into(),
            _ => Self::Pattern(pattern),
        }
    }
}

impl<'a> From<&'a SimpleAssignTarget> for Node<'a> {
    fn from(target: &'a SimpleAssignTarget) -> Self {
        target.as_ident().map_or(Self::Target(target), Self::Binding)
    }
}
