//! Types that utoipa cannot describe, or describes wrongly.

use super::schemars::{self, JsonSchema};
use super::types::{External, Level, Lone, Point};
use arbitrary::{Arbitrary, Unstructured};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};
use std::collections::BTreeMap;
use std::num::NonZeroU8;

fn any_json(source: &mut Unstructured) -> arbitrary::Result<Value> {
    Ok(source.choose(&[json!(null), json!(1.5), json!("a"), json!([{ "b": true }])])?.clone())
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub struct Outcomes {
    plain: Result<i32, String>,
    done: Result<(), Level>,
    all: Vec<Result<Point, External>>,
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub struct Marker;

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub struct Rare {
    huge: u128,
    signed: i128,
    #[arbitrary(with = |source: &mut Unstructured| source.int_in_range(0..=1 << 52))]
    size: usize,
    letter: char,
    positive: NonZeroU8,
    unit: (),
    marker: Marker,
    rgb: [u8; 3],
    hash: [u8; 32],
    #[arbitrary(with = any_json)]
    anything: Value,
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub struct Keys {
    by_number: BTreeMap<u32, String>,
    by_signed: BTreeMap<i64, bool>,
    by_level: BTreeMap<Level, i32>,
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
#[serde(tag = "jsonrpc", rename = "Tagged")]
pub struct Tagged {
    id: u32,
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub enum Awkward {
    #[serde(rename = "then")]
    Then,
    #[serde(rename = "a b")]
    Spaced(()),
    #[serde(rename = "a-b")]
    Dashed((i32, bool)),
    #[serde(rename = "__proto__")]
    Proto {
        #[serde(rename = "__proto__")]
        proto: i32,
        constructor: Option<bool>,
    },
    Single((i32,)),
    Empty(),
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
#[serde(tag = "t", content = "c")]
pub enum AdjacentTuples {
    Pair(i32, bool),
    Nothing(()),
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
#[serde(tag = "type")]
pub enum PartlyTagged {
    Ping,
    Say {
        text: String,
    },
    #[serde(untagged)]
    Code(u8),
}

#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub struct FlatOption {
    serial: u32,
    #[serde(flatten)]
    event: Option<Lone>,
}

/// The root, which holds itself.
#[derive(Serialize, Deserialize, JsonSchema, Arbitrary, Debug)]
pub struct Folder {
    name: String,
    children: Vec<Folder>,
}
