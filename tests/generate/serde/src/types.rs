//! Types that all three crates can describe.

use super::schemars::{self, JsonSchema};
use arbitrary::{Arbitrary, Unstructured};
use serde::{Deserialize, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use utoipa::ToSchema;

/// JSON has no NaN or infinity.
fn finite(source: &mut Unstructured) -> arbitrary::Result<f64> {
    Ok(f64::from(source.arbitrary::<i32>()?) / 7.0)
}

fn small(source: &mut Unstructured) -> arbitrary::Result<f32> {
    Ok(f32::from(source.arbitrary::<i16>()?) / 7.0)
}

/// Under a key that no field beside it has.
fn extras(source: &mut Unstructured) -> arbitrary::Result<BTreeMap<String, i32>> {
    let entries: Vec<(u8, i32)> = source.arbitrary()?;
    Ok(entries.into_iter().map(|(key, value)| (format!("x-{key}"), value)).collect())
}

/// A place on the grid.
///
/// Both axes count from the top left.
#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug, Default)]
pub struct Point {
    /// Grows to the right.
    x: i32,
    y: i32,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct Primitives {
    flag: bool,
    text: String,
    byte: u8,
    tiny: i8,
    port: u16,
    short: i16,
    count: u32,
    int: i32,
    id: u64,
    offset: i64,
    #[arbitrary(with = small)]
    single: f32,
    #[arbitrary(with = finite)]
    double: f64,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct UserId(u64);

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(rename_all = "camelCase")]
pub struct Containers {
    user_id: UserId,
    maybe_text: Option<String>,
    /// Where it was last seen.
    maybe_point: Option<Point>,
    maybe_level: Option<Level>,
    all_points: Vec<Point>,
    with_holes: Vec<Option<i32>>,
    by_name: BTreeMap<String, Point>,
    unique_names: BTreeSet<String>,
    pair: (i32, String),
    #[serde(rename = "content-type")]
    content_type: String,
}

#[derive(
    Serialize,
    Deserialize,
    JsonSchema,
    ToSchema,
    Arbitrary,
    Debug,
    Default,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    Low,
    #[default]
    QuiteHigh,
    #[serde(rename = "11")]
    Eleven,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(rename_all = "SCREAMING_SNAKE_CASE")]
pub enum Documented {
    /// Nothing has happened yet.
    NotStarted,
    Running,
    /// All is over.
    Done,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub enum External {
    Unit,
    Other,
    /// Holds a line of text.
    Text(String),
    Pair(i32, String),
    Struct(Point),
    Maybe(Option<i32>),
    List(Vec<Level>),
    Fields {
        id: u64,
        note: Option<String>,
    },
    NoFields {},
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(tag = "type", rename_all = "kebab-case")]
pub enum Internal {
    Unit,
    /// Has fields of its own.
    WithFields {
        id: u64,
        note: Option<String>,
    },
    WithStruct(Point),
    WithEnum(Adjacent),
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(tag = "t", content = "c")]
pub enum Adjacent {
    Unit,
    Text(String),
    Struct(Point),
    Maybe(Option<i32>),
    Fields { level: Level },
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(untagged)]
pub enum Untagged {
    Nothing,
    Number(i32),
    Text(String),
    Point(Point),
    Many(Vec<String>),
    Named { name: String },
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(tag = "op")]
pub enum Lone {
    Only { at: Point },
}

fn three() -> u32 {
    3
}

fn origin() -> Option<Point> {
    Some(Point::default())
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct Defaults {
    #[serde(default)]
    tags: Vec<String>,
    #[serde(default = "three")]
    retries: u32,
    #[serde(default)]
    limit: u64,
    #[serde(default)]
    level: Level,
    #[serde(default)]
    at: Point,
    #[serde(default = "origin")]
    #[schema(default = origin)]
    start: Option<Point>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    skipped: Vec<i32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    note: Option<String>,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(deny_unknown_fields)]
pub struct Strict {
    name: String,
    kind: StrictKind,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(tag = "kind", deny_unknown_fields)]
pub enum StrictKind {
    Circle { radius: i32 },
    Square { side: i32 },
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct FlatStruct {
    name: String,
    #[serde(flatten)]
    at: Point,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[serde(rename_all = "lowercase")]
pub enum Payment {
    Card { last4: String },
    Cash(u32),
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct FlatEnum {
    serial: u32,
    #[serde(flatten)]
    event: Internal,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct FlatEnums {
    serial: u32,
    #[serde(flatten)]
    payment: Payment,
    #[serde(flatten)]
    detail: Adjacent,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct FlatMap {
    name: String,
    #[serde(flatten)]
    #[arbitrary(with = extras)]
    extras: BTreeMap<String, i32>,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[schema(no_recursion)]
pub enum Expr {
    Number(i32),
    Negate(Box<Expr>),
    Add { left: Box<Expr>, right: Box<Expr> },
    Block(Box<Block>),
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
#[schema(no_recursion)]
pub struct Block {
    value: Option<Expr>,
    next: Option<Box<Block>>,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct Page<T> {
    items: Vec<T>,
    next: Option<u32>,
}

#[derive(Serialize, Deserialize, JsonSchema, ToSchema, Arbitrary, Debug)]
pub struct Listing {
    page: Page<Point>,
}
