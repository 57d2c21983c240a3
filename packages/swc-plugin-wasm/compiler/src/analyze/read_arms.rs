//! Reads a call's arms, or says why they are not fixed keys with function values.

use rustc_hash::FxHashSet;
use swc_core::atoms::Wtf8Atom;
use swc_core::common::Span;
use swc_core::ecma::ast::*;

use super::arm_facts::arm_facts;
use crate::model::arm::{Arm, Role};
use crate::model::site::{Detail, Reading};
use crate::syntax::reasons::Reason;
use crate::tree::functions::{WrittenFunction, as_function};
use crate::tree::syntax::{key_of, span_of, unwrap};

pub fn arm_of(key: Wtf8Atom, function: WrittenFunction, span: Span, role: Role) -> Arm {
    Arm { key, role, function, span, facts: arm_facts(function) }
}

pub fn check_arguments(arguments: &[ExprOrSpread], counts: &[usize]) -> Result<(), Reason> {
    let fits =
        counts.contains(&arguments.len()) && arguments.iter().all(|item| item.spread.is_none());
    fits.then_some(()).ok_or(Reason::ArgumentCount)
}

/// Reads the keys of one object literal, in order.
#[derive(Default)]
pub struct Keys(FxHashSet<Wtf8Atom>);

impl Keys {
    pub fn of(&mut self, property: &Prop) -> Result<Wtf8Atom, Reason> {
        let name: Wtf8Atom = match (property, key_of(property)) {
            (Prop::Shorthand(name), _) => name.sym.clone().into(),
            (_, Some(PropName::Computed(_))) => return Err(Reason::ComputedKey),
            (_, Some(PropName::Ident(name))) => name.sym.clone().into(),
            (_, Some(PropName::Str(text))) => text.value.clone(),
            (_, Some(PropName::Num(Number { value, .. })))
                if f64::from(*value as i32) == *value =>
            {
                (*value as i32).to_string().into()
            }
            _ => return Err(Reason::UnusualKey),
        };
        if name == "__proto__" {
            return Err(Reason::UnusualKey);
        }
        self.0.insert(name.clone()).then_some(name).ok_or(Reason::DuplicateKey)
    }
}

/// Reads each property of an object literal of arms, and stops at the first reason.
pub fn read_properties<'a, Entry>(
    argument: &'a Expr,
    mut read: impl FnMut(&'a Prop, &mut Keys) -> Result<Entry, Reason>,
) -> Result<Vec<Entry>, Reason> {
    let object = unwrap(argument).as_object().ok_or(Reason::ArmsNotLiteral)?;
    let mut keys = Keys::default();
    (object.props.iter())
        .map(|property| match &**property.as_prop().ok_or(Reason::Spread)? {
            Prop::Getter(_) | Prop::Setter(_) => Err(Reason::Accessor),
            property => read(property, &mut keys),
        })
        .collect()
}

/// The keys and the properties of an object literal that has only fixed keys and plain values.
pub fn read_record(node: &Expr) -> Option<Vec<(Wtf8Atom, &Prop)>> {
    let fields = read_properties(node, |property, keys| Ok((keys.of(property)?, property))).ok()?;
    fields.iter().all(|(_, property)| !property.is_method()).then_some(fields)
}

pub fn function_of(property: &Prop) -> Option<WrittenFunction<'_>> {
    match property {
        Prop::Method(method) => Some(WrittenFunction::Function(None, &method.function)),
        _ => as_function(&property.as_key_value()?.value),
    }
}

/// `Run: (job) => …` or `_() {…}`.
fn read_arm<'a>(property: &'a Prop, keys: &mut Keys) -> Result<Arm<'a>, Reason> {
    let function = function_of(property).ok_or(Reason::NotAFunction)?;
    let key = keys.of(property)?;
    let role = Role::under(&key);
    Ok(arm_of(key, function, span_of(property), role))
}

/// For a call with `count` arguments, of which the last has an arm for each variant.
pub fn read_variant_arms(call: &CallExpr, count: usize) -> Result<Reading<'_>, Reason> {
    check_arguments(&call.args, &[count])?;
    let arms = read_properties(&call.args[count - 1].expr, read_arm)?;
    let has_no_choice = arms.iter().all(|arm| arm.role == Role::Wildcard);
    let chain_length = arms.len();
    Ok(Reading {
        arms,
        chain_length,
        has_no_choice,
        body: None,
        support: None,
        detail: Detail::new(()),
    })
}
