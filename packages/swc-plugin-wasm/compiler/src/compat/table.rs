//! Faults of the tools that run after us, which our output could set off. Each row says when, and
//! the code that steps around a fault asks for its row by name. A row ends with the tool, its newest
//! version that is known to have the fault, and the fixture or the test that shows it.
//!
//! tests/conformance/compat.test.ts shows each fault without us, and so fails once it is mended.

use swc_core::atoms::Atom;
use swc_core::common::Span;
use swc_core::ecma::ast::*;

use super::ui_code::UiCode;
use crate::model::arm::ArmFacts;
use crate::model::site::Reading;
use crate::tree::loops::LoopFacts;
use crate::tree::names::Names;
use crate::tree::syntax::is_anonymous_definition;

/// What JSX is commonly compiled to call. A factory of another name is imported.
const JSX_FACTORIES: [&str; 5] = ["React", "Fragment", "createElement", "h", "jsx"];

/// A block's `const` becomes a `var` of its function, and a clash is settled by renaming one side.
/// That shows where a function or a class takes the name. A parameter property does not stop it.
///
/// Babel 7.29, to ES5: lowering/names-in-merged-scopes
pub fn renames_definition(name: &Atom, area: Option<Span>, names: &Names) -> bool {
    names.is_taken_by_definition(name, area)
}

/// The same renaming misses the calls that JSX makes without spelling them.
///
/// Babel 7.29, to ES5: lowering/jsx-pragma
pub fn renames_jsx_factory(name: &Atom, names: &Names) -> bool {
    names.file_has_jsx && (JSX_FACTORIES.contains(&&**name) || names.is_imported(name))
}

/// At a classic script's top level, that `var` is a global, and may overwrite `location`.
///
/// Babel 7.29, to ES5: lowering/scripts-keep-their-globals
pub fn leaks_global(is_classic_script: bool, area: Option<Span>) -> bool {
    is_classic_script && area.is_none()
}

/// A loop's body moves into a function once a closure captures one of its names. Its `var` is lost.
///
/// SWC 1.16, to ES5: lowering/var-in-a-loop-with-a-closure
pub fn loses_var_in_loop(body: &LoopFacts) -> bool {
    body.has_var
}

/// In such a body, `a: { break a; }` is taken for a jump out of the loop, unless a `switch` holds
/// it.
///
/// SWC 1.16, to ES5: lowering/labelled-block-in-a-loop
pub fn breaks_label_in_loop(body: &LoopFacts) -> bool {
    body.has_labelled_block
}

/// In such a body, `return () => …` becomes `return { v: () => … }`, which names the function.
///
/// Babel 7.29, to ES5: lowering/loop-that-returns-a-function
pub fn names_returned_function(body: &LoopFacts) -> bool {
    body.returns_anonymous
}

/// A class or an enum becomes a function, and so such a closure if it uses the loop's temporary.
///
/// Babel 7.29, to ES5: lowering/enums-and-classes-in-a-loop
pub fn makes_closure(is_in_loop: bool) -> bool {
    is_in_loop
}

/// Where a conditional yields, each branch is assigned to a variable, which names a function.
///
/// Babel 7.29, to ES5: lowering/function-from-a-chain-that-yields
pub fn names_branch(branch: &Expr) -> bool {
    is_anonymous_definition(branch)
}

/// Strict code cannot `delete` that variable.
///
/// Babel 7.29, to ES5: lowering/deleted-site
pub fn deletes_variable(node: &UnaryExpr) -> bool {
    node.op == op!("delete")
}

/// Directly in a `case`, the temporary for a parameter's default is declared out of its reach.
///
/// Babel 7.29, for React Native: lowering/default-in-a-case
pub fn misplaces_temporary(facts: &ArmFacts) -> bool {
    facts.has_code_in_pattern
}

/// In TypeScript, `a ? (b, [...c, d = e]) : f` is first read as an arrow's parameters, and refused.
///
/// esbuild 0.28: lowering/array-like-a-pattern
pub fn misreads_array(facts: &ArmFacts) -> bool {
    facts.has_assignment_after_spread
}

/// A function called on the spot is merged into its caller, whose variables and labels it then
/// shares.
///
/// SWC 1.16, minifying: lowering/label-in-a-called-arm
pub fn merges_called_function(facts: &ArmFacts) -> bool {
    facts.has_closure || facts.has_fragile_name || !facts.labels.is_empty()
}

/// A bare `_result = …` is moved past a destructuring, even one whose default reads it.
///
/// SWC 1.16, minifying: lowering/site-without-a-choice
pub fn moves_assignment(reading: &Reading) -> bool {
    reading.has_no_choice
}

/// A label is dropped with the statement that it stands on, unless that is a block.
///
/// SWC 1.16, minifying: arms/return-under-a-label
pub fn drops_label(labelled: &Stmt) -> bool {
    !labelled.is_block()
}

/// A plain `break` under a label is left behind when its `switch` is removed.
///
/// SWC 1.16, minifying: arms/return-under-a-label
pub fn strands_break(node: &Stmt) -> bool {
    node.is_labeled()
}

/// In `<p>{a ? b : c}</p>`, `a` is cached. If it assigns our temporary, `b` sees an old value.
///
/// Solid 1.9: toolchains/solid.e2e.test.ts
pub fn caches_condition(site: Span, code: &UiCode) -> bool {
    code.jsx.contains(site)
}

/// A component with, say, a conditional inside `try` is not optimised. And `function Label(job)`
/// counts as a component only once its JSX is no longer inside an arm.
///
/// React Compiler 1.0: toolchains/react-compiler.test.ts
pub fn gives_up_on_component(site: Span, code: &UiCode) -> bool {
    code.components.contains(site)
}
