//! Reads a call of `matchPattern`, and makes its decision trees.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::forest::decision_trees;
use super::lower::lower;
use super::subject::Subject;
use super::tree::Tree;
use crate::analyze::read_arms::{
    arm_of, check_arguments, function_of, read_properties, read_record,
};
use crate::model::arm::{Arm, Role};
use crate::model::site::{Detail, Reading};
use crate::syntax::pattern::model::ArmPattern;
use crate::syntax::pattern::parse_arm::parse_arm;
use crate::syntax::pattern::unreachable::{UnreachableArm, unreachable_arms};
use crate::syntax::reasons::Reason;
use crate::syntax::report::{Warning, unreachable_message};
use crate::tree::functions::as_function;
use crate::tree::operands::{key_and_value, properties_of};
use crate::tree::syntax::{span_of, unwrap};

pub struct PatternPlan {
    pub trees: Vec<Tree>,
    pub subject: Subject,
    /// The keys of the third argument, in order.
    pub constants: Vec<Wtf8Atom>,
    pub has_guards: bool,
}

struct Entry<'a> {
    key: Wtf8Atom,
    property: &'a Prop,
    pattern: ArmPattern,
}

fn constants_of(arguments: &[ExprOrSpread]) -> Result<Vec<Wtf8Atom>, Reason> {
    let Some(third) = arguments.get(2) else { return Ok(Vec::new()) };
    let fields = read_record(&third.expr).ok_or(Reason::ConstantsNotLiteral)?;
    Ok(fields.into_iter().map(|(key, _)| key).collect())
}

/// The arms' keys, parsed. What their values are plays no part.
fn read_entries(arguments: &[ExprOrSpread]) -> Result<Vec<Entry<'_>>, Reason> {
    check_arguments(arguments, &[2, 3])?;
    let written = read_properties(&arguments[1].expr, |one, keys| Ok((keys.of(one)?, one)))?;
    let constants = constants_of(arguments)?.into_iter().collect();
    (written.into_iter())
        .map(|(key, property)| Ok(Entry { pattern: parse_arm(&key, &constants)?, key, property }))
        .collect()
}

fn pair_of(property: &Prop) -> Option<[&Expr; 2]> {
    match &*unwrap(&property.as_key_value()?.value).as_array()?.elems {
        [Some(guard), Some(arm)] if guard.spread.or(arm.spread).is_none() => {
            Some([&guard.expr, &arm.expr])
        }
        _ => None,
    }
}

/// Adds the arm, after its guard if it has one.
fn read_functions<'a>(
    Entry { key, property, pattern }: &Entry<'a>,
    arms: &mut Vec<Arm<'a>>,
) -> Result<(), Reason> {
    let function = if pattern.guarded {
        let [guard, arm] = pair_of(property).ok_or(Reason::NotAPair)?;
        let (test, arm) = as_function(guard).zip(as_function(arm)).ok_or(Reason::NotAPair)?;
        arms.push(arm_of(key.clone(), test, guard.unwrap_parens().span(), Role::Guard));
        arm
    } else {
        function_of(property).ok_or(Reason::NotAFunction)?
    };
    arms.push(arm_of(key.clone(), function, span_of(property), Role::under(key)));
    Ok(())
}

pub fn read(call: &CallExpr) -> Result<Reading<'_>, Reason> {
    let (entries, mut arms) = (read_entries(&call.args)?, Vec::new());
    entries.iter().try_for_each(|entry| read_functions(entry, &mut arms))?;

    let tests: Vec<_> = entries.iter().map(|entry| lower(&entry.pattern)).collect();
    // The subject plays no part in whether the site compiles, since other passes may rewrite it first.
    let general = decision_trees(&tests, &Subject::Built).ok_or(Reason::PatternSize)?;
    let chain_length = arms.len().max(general.iter().map(Tree::longest_path).sum());
    let written = Subject::read(&call.args[0].expr, &tests);
    let special = (written != Subject::Built).then(|| decision_trees(&tests, &written)).flatten();
    let (trees, subject) = special.map_or((general, Subject::Built), |trees| (trees, written));
    let (constants, has_guards) = (constants_of(&call.args)?, tests.iter().any(|arm| arm.guarded));
    Ok(Reading {
        arms,
        chain_length,
        has_no_choice: matches!(*trees, [Tree::Leaf(_)]),
        body: None,
        support: Some("$patterns"),
        detail: Detail::new(PatternPlan { trees, subject, constants, has_guards }),
    })
}

/// The subject or its parts, and then the constants.
pub fn operands<'a>(call: &'a mut CallExpr, plan: &PatternPlan) -> Vec<&'a mut Expr> {
    let [subject, _, rest @ ..] = &mut *call.args else { return Vec::new() };
    let mut operands = plan.subject.operands(&mut subject.expr);
    let constants = rest.iter_mut().flat_map(|third| properties_of(&mut third.expr));
    operands.extend(constants.map(|constant| key_and_value(constant).1));
    operands
}

pub fn warnings(arguments: &[ExprOrSpread]) -> Vec<Warning> {
    let entries = read_entries(arguments).unwrap_or_default();
    let found = unreachable_arms(entries.iter().map(|entry| &entry.pattern)).into_iter();
    let warnings = found.map(|UnreachableArm { arm, hidden_by }| {
        let keys: Vec<_> = hidden_by.iter().map(|&index| &entries[index].key).collect();
        let Entry { key, property, .. } = &entries[arm];
        Warning { at: span_of(property), message: unreachable_message(key, &keys) }
    });
    warnings.collect()
}
