//! Walks the program and replaces each site, outermost first: an inlined arm's own sites are then
//! met in their new place.

use std::mem::replace;
use std::rc::Rc;

use swc_core::common::util::take::Take;
use swc_core::common::{DUMMY_SP, Spanned};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use super::layout::as_expression;
use super::lower::{Host, Lowerer};
use super::worklist::{Worklist, operands_of_site};
use crate::compat::table as compat;
use crate::emit::comments::leave_annotation_to_call;
use crate::model::plan::Plan;
use crate::tree::nodes::{declare_let, indirect_call, one_statement};
use crate::tree::syntax::{bound_names, declared_names, is_loop, unwrap};

#[derive(Default)]
struct Place {
    /// Declared just before the enclosing statement, so each run of it has its own. Absent where
    /// there is no such statement: parameter defaults and class fields.
    temporaries: Option<Vec<Ident>>,
    /// In a loop's head, which runs many times for one run of its statement.
    repeats: bool,
}

pub struct Rewriter<'a, 'file> {
    lowerer: Lowerer<'a, 'file>,
    host: Host,
    place: Place,
}

impl<'a, 'file> Rewriter<'a, 'file> {
    pub fn new(worklist: &'a mut Worklist<'file>) -> Self {
        Self { lowerer: Lowerer::new(worklist), host: Host::default(), place: Place::default() }
    }

    /// Runs `visit`, and returns the declaration of the temporaries that it needed.
    fn with_temporaries(&mut self, visit: impl FnOnce(&mut Self)) -> Option<Stmt> {
        let outer =
            replace(&mut self.place, Place { temporaries: Some(Vec::new()), repeats: false });
        visit(self);
        let temporaries = replace(&mut self.place, outer).temporaries;
        temporaries.filter(|names| !names.is_empty()).map(declare_let)
    }

    fn statement(&mut self, mut statement: Stmt, output: &mut Vec<Stmt>) {
        if let Some(lowered) = self.lowerer.lower(&mut statement, &self.host) {
            return lowered.into_iter().for_each(|part| self.statement(part, output));
        }
        output.extend(self.with_temporaries(|this| this.children(&mut statement)));
        leave_annotation_to_call(self.lowerer.worklist.comments, &mut statement);
        output.push(statement);
    }

    fn module_item(&mut self, item: ModuleItem, output: &mut Vec<ModuleItem>) {
        match item {
            ModuleItem::Stmt(statement) => {
                let mut statements = Vec::new();
                self.statement(statement, &mut statements);
                output.extend(statements.into_iter().map(Into::into));
            }
            ModuleItem::ModuleDecl(mut export) => {
                if let Some(lowered) = self.lowerer.lower_export(&mut export) {
                    return lowered.into_iter().for_each(|part| self.module_item(part, output));
                }
                let temporaries = self.with_temporaries(|this| export.visit_mut_with(this));
                output.extend(temporaries.map(Into::into));
                output.push(export.into());
            }
            #[cfg(swc_ast_unknown)]
            unknown => output.push(unknown),
        }
    }

    fn children(&mut self, statement: &mut Stmt) {
        self.place.repeats = is_loop(statement);
        let was_in_loop = self.host.is_in_loop;
        self.host.is_in_loop |= self.place.repeats;
        statement.visit_mut_children_with(self);
        self.host.is_in_loop = was_in_loop;
    }

    /// Visits code that runs later, in a function of its own.
    fn apart(&mut self, is_async_generator: bool, visit: impl FnOnce(&mut Self)) {
        let inner = Host { is_async_generator, is_in_loop: false, labels: Vec::new() };
        let host = replace(&mut self.host, inner);
        let place = std::mem::take(&mut self.place);
        visit(self);
        (self.host, self.place) = (host, place);
    }

    fn without_temporaries(&mut self, applies: bool, node: &mut impl VisitMutWith<Self>) {
        if !applies {
            return node.visit_mut_children_with(self);
        }
        let temporaries = self.place.temporaries.take();
        node.visit_mut_children_with(self);
        self.place.temporaries = temporaries;
    }

    /// `((_x) => match(_x, …)).call(void 0, x)`. The operands stay outside, as they may `await`.
    fn in_own_function(&mut self, plan: &Plan, mut site: CallExpr) -> Expr {
        let (worklist, span) = (&mut *self.lowerer.worklist, site.span);
        worklist.note_own_function(plan);
        let (mut params, mut arguments) = (Vec::new(), Vec::new());
        for operand in operands_of_site(plan, &mut site) {
            let name = worklist.names.fresh_for(operand);
            arguments.push(replace(operand, name.clone().into()).into());
            params.push(name.into());
        }
        let body = ArrowFunctionBody::Expr(site.into()).into();
        let function = ArrowExpr { params, body, ..Default::default() };
        indirect_call(span, function.into(), arguments)
    }

    fn compile(&mut self, plan: Rc<Plan>, mut site: CallExpr) -> Expr {
        let worklist = &mut *self.lowerer.worklist;
        let fits_here = self.place.temporaries.is_some()
            && plan.fits_expression
            && !worklist.lacks_own_function(&plan);
        if !plan.is_body && !fits_here {
            return self.in_own_function(&plan, site);
        }
        let layout = as_expression(plan, &mut site, &worklist.names, self.place.repeats);
        let mut none = Vec::new();
        worklist.write_expression(
            layout,
            site,
            self.place.temporaries.as_mut().unwrap_or(&mut none),
        )
    }
}

/// Whether the block declares a parameter's name, and so cannot be that function's body.
fn redeclares(block: &BlockStmt, parameters: &[Pat]) -> bool {
    let names: Vec<_> = parameters.iter().flat_map(bound_names).collect();
    block.stmts.iter().flat_map(declared_names).any(|name| names.contains(&name))
}

macro_rules! visit_field {
    ($method:ident $Node:ident) => {
        fn $method(&mut self, field: &mut $Node) {
            field.decorators.visit_mut_with(self);
            field.key.visit_mut_with(self);
            self.apart(false, |this| field.value.visit_mut_with(this));
        }
    };
}

impl VisitMut for Rewriter<'_, '_> {
    fn visit_mut_ts_type(&mut self, _: &mut TsType) {}

    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        for item in items.take() {
            self.module_item(item, items);
        }
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        for statement in statements.take() {
            self.statement(statement, statements);
        }
    }

    fn visit_mut_stmt(&mut self, statement: &mut Stmt) {
        let mut output = Vec::new();
        self.statement(statement.take(), &mut output);
        *statement = one_statement(output);
    }

    /// Nothing may come between a label and its loop, or split Svelte's `$: x = …`.
    fn visit_mut_labeled_stmt(&mut self, labeled: &mut LabeledStmt) {
        self.host.labels.push(labeled.label.sym.clone());
        self.children(&mut labeled.body);
        self.host.labels.pop();
    }

    fn visit_mut_expr(&mut self, expression: &mut Expr) {
        if let Some(plan) = self.lowerer.worklist.plan_at(expression) {
            *expression = self.compile(plan, expression.take().expect_call());
        }
        expression.visit_mut_children_with(self);
    }

    fn visit_mut_unary_expr(&mut self, unary: &mut UnaryExpr) {
        let deletes_site = compat::deletes_variable(unary)
            && self.lowerer.worklist.plan_at(unwrap(&unary.arg)).is_some();
        self.without_temporaries(deletes_site, unary);
    }

    fn visit_mut_class(&mut self, class: &mut Class) {
        self.without_temporaries(compat::makes_closure(self.host.is_in_loop), class);
    }

    fn visit_mut_ts_enum_decl(&mut self, declaration: &mut TsEnumDecl) {
        self.without_temporaries(compat::makes_closure(self.host.is_in_loop), declaration);
    }

    fn visit_mut_function(&mut self, function: &mut Function) {
        function.decorators.visit_mut_with(self);
        self.apart(function.is_async && function.is_generator, |this| {
            function.params.visit_mut_with(this);
            function.body.visit_mut_with(this);
        });
    }

    fn visit_mut_arrow_expr(&mut self, arrow: &mut ArrowExpr) {
        let was_expression = arrow.body.is_expr();
        self.apart(false, |this| arrow.visit_mut_children_with(this));
        if let ArrowFunctionBody::FunctionBody(body) = &mut *arrow.body
            && let [Stmt::Block(only)] = &mut *body.stmts
            && was_expression
            && !redeclares(only, &arrow.params)
        {
            *body = FunctionBody { span: only.span, stmts: only.stmts.take() };
        }
    }

    fn visit_mut_arrow_function_body(&mut self, body: &mut ArrowFunctionBody) {
        let ArrowFunctionBody::Expr(value) = body else {
            return body.visit_mut_children_with(self);
        };
        let mut stmts = Vec::new();
        self.statement(
            ReturnStmt { span: value.span(), arg: Some(value.take()) }.into(),
            &mut stmts,
        );
        match &mut *stmts {
            [Stmt::Return(ReturnStmt { arg: Some(returned), .. })] => *value = returned.take(),
            _ => *body = ArrowFunctionBody::FunctionBody(FunctionBody { span: DUMMY_SP, stmts }),
        }
    }

    fn visit_mut_constructor(&mut self, constructor: &mut Constructor) {
        self.apart(false, |this| constructor.visit_mut_children_with(this));
    }

    fn visit_mut_static_block(&mut self, block: &mut StaticBlock) {
        self.apart(false, |this| block.visit_mut_children_with(this));
    }

    visit_field!(visit_mut_class_prop ClassProp);
    visit_field!(visit_mut_private_prop PrivateProp);
    visit_field!(visit_mut_auto_accessor AutoAccessor);
}
