//! Reads a call of `matchTag`.

use swc_core::atoms::Wtf8Atom;
use swc_core::common::Span;
use swc_core::ecma::ast::*;

use crate::analyze::read_arms::{Keys, arm_of, check_arguments, function_of, read_properties};
use crate::model::arm::{Arm, Role};
use crate::model::site::{Detail, Reading};
use crate::syntax::pattern::model::Literal;
use crate::syntax::reasons::Reason;
use crate::tree::operands::{key_and_value, properties_of};
use crate::tree::syntax::{key_of, literal_text, span_of, unwrap};

pub struct Entry {
    /// Absent for a constant, as in `[Role.Admin]`.
    pub key: Option<Wtf8Atom>,
    /// Its arm is given by name, as in `log: render`, and so is not among the site's arms.
    pub is_by_name: bool,
    pub span: Span,
}

impl Entry {
    pub fn is_catch_all(&self) -> bool {
        self.key.as_ref().is_some_and(|key| *key == "_")
    }
}

pub struct TagPlan {
    /// Absent where the subject is its own tag.
    pub field: Option<Wtf8Atom>,
    pub entries: Vec<Entry>,
    /// Each key's tags, if the keys spell them all. Otherwise the runtime picks the arm.
    pub tags: Option<Vec<Vec<Literal>>>,
}

/// The tags whose text is `key`. Nothing for a number that is harder to write than an integer.
fn tags_of(key: &Wtf8Atom) -> Option<Vec<Literal>> {
    let (own, text) = (Literal::Text(key.clone()), key.as_str().unwrap_or_default());
    let is_short = |integer: &i64| integer.unsigned_abs() < 10_u64.pow(15);
    let integer = text.parse().ok().filter(|one| is_short(one) && one.to_string() == text);
    if let Some(other) =
        Literal::of_keyword(text).or(integer.map(|one| Literal::number(one as f64)))
    {
        return Some(vec![other, own]);
    }
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let may_be_number = unsigned.starts_with(|first: char| first.is_ascii_digit())
        && unsigned.chars().all(|one| one.is_ascii_digit() || ".e+-".contains(one));
    (!may_be_number && unsigned != "Infinity" && text != "NaN").then(|| vec![own])
}

/// `name`, `this.name` or `a.b.c`.
fn is_name_path(expression: &Expr) -> bool {
    match unwrap(expression) {
        Expr::Member(MemberExpr { obj, prop, .. }) => {
            !prop.is_computed() && (unwrap(obj).is_this() || is_name_path(obj))
        }
        other => other.is_ident(),
    }
}

/// A host may have put an enum member's value in its place already.
fn is_constant(expression: &Expr) -> bool {
    match unwrap(expression) {
        Expr::Unary(UnaryExpr { op: op!(unary, "-"), arg, .. }) => {
            matches!(arg.unwrap_parens(), Expr::Lit(Lit::Num(_)))
        }
        Expr::Lit(Lit::Num(_) | Lit::Bool(_) | Lit::Null(_)) => true,
        other => literal_text(other).is_some() || is_name_path(other),
    }
}

fn read_entry<'a>(
    property: &'a Prop,
    keys: &mut Keys,
    arms: &mut Vec<Arm<'a>>,
) -> Result<Entry, Reason> {
    let (function, span) = (function_of(property), span_of(property));
    let is_by_name = property.is_shorthand()
        || property.as_key_value().is_some_and(|arm| is_name_path(&arm.value));
    if function.is_none() && !is_by_name {
        return Err(Reason::NotAFunction);
    }
    let key = match key_of(property) {
        Some(PropName::Computed(key)) if is_constant(&key.expr) => None,
        _ => Some(keys.of(property)?),
    };
    let name = key.clone().unwrap_or_default();
    arms.extend(function.map(|function| arm_of(name, function, span, Role::Arm)));
    Ok(Entry { key, is_by_name, span })
}

fn field_name(argument: &Expr) -> Option<Wtf8Atom> {
    match unwrap(argument) {
        Expr::Lit(Lit::Num(Number { value, .. })) if f64::from(*value as i32) == *value => {
            Some((*value as i32).to_string().into())
        }
        other => literal_text(other),
    }
}

pub fn read(call: &CallExpr) -> Result<Reading<'_>, Reason> {
    check_arguments(&call.args, &[2, 3])?;
    let field = match &*call.args {
        [_, field, _] => Some(field_name(&field.expr).ok_or(Reason::DynamicField)?),
        _ => None,
    };
    let mut arms = Vec::new();
    let object = &call.args[call.args.len() - 1].expr;
    let entries = read_properties(object, |property, keys| read_entry(property, keys, &mut arms))?;
    let tags: Vec<_> = entries.iter().map(|entry| tags_of(entry.key.as_ref()?)).collect();
    Ok(Reading {
        arms,
        chain_length: tags.iter().map(|some| some.as_ref().map_or(1, Vec::len)).sum(),
        has_no_choice: entries.iter().all(Entry::is_catch_all) || matches!(*tags, [None]),
        body: None,
        support: None,
        detail: Detail::new(TagPlan { field, entries, tags: tags.into_iter().collect() }),
    })
}

/// The subject, and then each constant key and each arm given by name.
pub fn operands<'a>(call: &'a mut CallExpr, plan: &TagPlan) -> Vec<&'a mut Expr> {
    let [subject, .., object] = &mut *call.args else { return Vec::new() };
    let mut operands = vec![&mut *subject.expr];
    for (property, entry) in properties_of(&mut object.expr).zip(&plan.entries) {
        let (key, value) = match property {
            Prop::Method(method) => (&mut method.key, None),
            _ => {
                let (key, value) = key_and_value(property);
                (key, entry.is_by_name.then_some(value))
            }
        };
        operands.extend(key.as_mut_computed().map(|key| &mut *key.expr));
        operands.extend(value);
    }
    operands
}
