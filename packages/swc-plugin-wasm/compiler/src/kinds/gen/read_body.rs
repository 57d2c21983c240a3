//! Finds what keeps a generator from becoming a plain function. It changes no AST.

use swc_core::atoms::Atom;
use swc_core::ecma::ast::*;
use swc_core::ecma::utils::find_pat_ids;
use swc_core::ecma::visit::{Visit, VisitWith};

use crate::compat::table as compat;
use crate::syntax::reasons::Reason;
use crate::tree::loops::LoopFacts;
use crate::tree::syntax::{bound_ids, loop_body, skip_types, unwrap, visit_functions_apart};

#[derive(Default)]
pub struct BodyFacts {
    pub hazard: Option<Reason>,
    pub uses_this: bool,
    pub uses_new_target: bool,
}

/// When a body has several hazards, both compilers name the first of these.
const PRECEDENCE: [Reason; 5] = [
    Reason::NotAGenerator,
    Reason::GeneratorCall,
    Reason::PlainYield,
    Reason::UnliftableYield,
    Reason::VarInLoop,
];

/// Looks for `name` or, given none, for a `yield` outside nested functions. One visitor does both,
/// because each adds a whole walk of the tree to the wasm.
pub struct Search {
    name: Option<Atom>,
    found: bool,
}

impl Search {
    /// Whether to look into a function with these parameters.
    fn enters<'a>(&self, parameters: impl Iterator<Item = &'a Pat>) -> bool {
        let mut bound = parameters.flat_map(bound_ids);
        self.name.as_ref().is_some_and(|name| bound.all(|(own, _)| own != *name))
    }
}

impl Visit for Search {
    skip_types!();

    fn visit_function(&mut self, function: &Function) {
        if self.enters(function.params.iter().map(|parameter| &parameter.pat)) {
            function.visit_children_with(self);
        }
    }

    fn visit_constructor(&mut self, constructor: &Constructor) {
        if self.enters(constructor.params.iter().filter_map(|one| Some(&one.as_param()?.pat))) {
            constructor.visit_children_with(self);
        }
    }

    fn visit_expr(&mut self, expression: &Expr) {
        self.found |= self.name.is_none() && expression.is_yield_expr();
        let enters = match expression {
            Expr::Arrow(arrow) => self.enters(arrow.params.iter()),
            Expr::Fn(FnExpr { ident: Some(own), .. }) => self.name.as_ref() != Some(&own.sym),
            _ => true,
        };
        if enters && !self.found {
            expression.visit_children_with(self);
        }
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.found |= self.name.as_ref() == Some(&name.sym);
    }

    fn visit_labeled_stmt(&mut self, labeled: &LabeledStmt) {
        labeled.body.visit_with(self);
    }

    fn visit_break_stmt(&mut self, _: &BreakStmt) {}
    fn visit_continue_stmt(&mut self, _: &ContinueStmt) {}
}

fn search(node: &impl VisitWith<Search>, name: Option<Atom>) -> bool {
    let mut search = Search { name, found: false };
    node.visit_with(&mut search);
    search.found
}

/// By spelling, except in a function that binds the name itself, as in `.map((name) => …)`.
fn mentions(node: &impl VisitWith<Search>, name: &Atom) -> bool {
    search(node, Some(name.clone()))
}

/// Whether evaluating `node` can reach a `yield` of the function that it is in.
pub fn holds_yield(node: &impl VisitWith<Search>) -> bool {
    search(node, None)
}

/// `(a?.b)(…)` and `delete a?.b` need more of the chain than its value.
fn needs_chain_as_reference(expression: &Expr) -> bool {
    match expression {
        Expr::Call(CallExpr { callee: Callee::Expr(chain), .. })
        | Expr::TaggedTpl(TaggedTpl { tag: chain, .. })
        | Expr::Unary(UnaryExpr { op: op!("delete"), arg: chain, .. }) => {
            unwrap(chain).is_opt_chain()
        }
        Expr::Assign(AssignExpr { left, .. }) => {
            left.as_simple().is_some_and(SimpleAssignTarget::is_opt_chain)
        }
        _ => false,
    }
}

#[derive(Default)]
struct Scanner {
    facts: BodyFacts,
    found: Vec<Reason>,
    is_apart: bool,
    /// No statement can stand for what happens before a `yield*` here.
    is_blocked: bool,
}

impl Scanner {
    fn note(&mut self, is_hazard: bool, reason: Reason) {
        if is_hazard && !self.found.contains(&reason) {
            self.found.push(reason);
        }
    }

    fn apart(&mut self, rebinds_this: bool, visit: impl FnOnce(&mut Self)) {
        if !rebinds_this {
            let outer = std::mem::replace(&mut self.is_apart, true);
            visit(self);
            self.is_apart = outer;
        }
    }

    fn blocked_if(&mut self, blocks: bool, visit: impl FnOnce(&mut Self)) {
        let outer = self.is_blocked;
        self.is_blocked |= blocks;
        visit(self);
        self.is_blocked = outer;
    }

    fn visit_loop(&mut self, left: &ForHead, right: &Expr, body: &Stmt) {
        let own: Vec<Id> = match left {
            ForHead::VarDecl(head) if head.kind != VarDeclKind::Var => find_pat_ids(&head.decls),
            ForHead::UsingDecl(head) => find_pat_ids(&head.decls),
            _ => Vec::new(),
        };
        // In `for (const x of yield* f(x))`, the second `x` is the loop's own.
        let reads_own = own.iter().any(|(name, _)| mentions(right, name));
        self.blocked_if(true, |this| left.visit_with(this));
        self.blocked_if(reads_own, |this| right.visit_with(this));
        body.visit_with(self);
    }
}

macro_rules! block_lifting {
    ($($method:ident $Node:ident),*) => {$(
        fn $method(&mut self, node: &$Node) {
            self.blocked_if(true, |this| node.visit_children_with(this));
        }
    )*};
}

impl Visit for Scanner {
    skip_types!();
    visit_functions_apart!();
    // Each of these is partly done by the time it reaches the `yield*`.
    block_lifting!(
        visit_object_pat ObjectPat, visit_array_pat ArrayPat, visit_class Class,
        visit_ts_enum_decl TsEnumDecl
    );
    // The order of evaluation is up to the JSX compiler.
    block_lifting!(visit_jsx_element JSXElement, visit_jsx_fragment JSXFragment);

    fn visit_expr(&mut self, expression: &Expr) {
        match expression {
            Expr::This(_) => self.facts.uses_this = true,
            Expr::MetaProp(meta) => {
                self.facts.uses_new_target |= meta.kind == MetaPropKind::NewTarget;
            }
            Expr::Yield(node) if !self.is_apart => {
                self.note(!node.delegate, Reason::PlainYield);
                self.note(self.is_blocked, Reason::UnliftableYield);
            }
            _ => {}
        }
        let blocks = needs_chain_as_reference(expression);
        self.blocked_if(blocks, |this| expression.visit_children_with(this));
    }

    fn visit_ident(&mut self, name: &Ident) {
        self.note(name.sym == "arguments", Reason::GeneratorCall);
        // As in `<this.Row />`.
        self.facts.uses_this |= name.sym == "this";
    }

    /// Lifting can move a closure into a loop's body.
    fn visit_stmt(&mut self, statement: &Stmt) {
        let body = loop_body(statement).filter(|_| !self.is_apart).map(LoopFacts::of);
        self.note(body.is_some_and(|body| compat::loses_var_in_loop(&body)), Reason::VarInLoop);
        statement.visit_children_with(self);
    }

    /// A test can see the declarations in the cases.
    fn visit_switch_case(&mut self, case: &SwitchCase) {
        self.blocked_if(true, |this| case.test.visit_with(this));
        case.cons.visit_with(self);
    }

    /// Lifting would move a closure from the head into the body.
    fn visit_for_stmt(&mut self, node: &ForStmt) {
        node.init.visit_with(self);
        self.blocked_if(compat::breaks_label_in_loop(&LoopFacts::of(&node.body)), |this| {
            node.test.visit_with(this);
            node.update.visit_with(this);
        });
        node.body.visit_with(self);
    }

    fn visit_for_in_stmt(&mut self, node: &ForInStmt) {
        self.visit_loop(&node.left, &node.right, &node.body);
    }

    fn visit_for_of_stmt(&mut self, node: &ForOfStmt) {
        self.visit_loop(&node.left, &node.right, &node.body);
    }
}

pub fn read_body(FnExpr { ident, function }: &FnExpr) -> BodyFacts {
    let mut scanner = Scanner::default();
    function.body.visit_with(&mut scanner);
    let names_itself = ident.as_ref().is_some_and(|name| mentions(&function.body, &name.sym));
    scanner.note(!function.is_generator, Reason::NotAGenerator);
    scanner.note(!function.params.is_empty() || names_itself, Reason::GeneratorCall);
    let hazard = PRECEDENCE.into_iter().find(|reason| scanner.found.contains(reason));
    BodyFacts { hazard, ..scanner.facts }
}
