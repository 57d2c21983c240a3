//! serde's attributes and Rust's primitives. `attribute-mirrors.ts` describes the same types.

use std::collections::{BTreeMap, BTreeSet};
use std::num::{NonZeroU8, NonZeroU64};

use arbitrary::{Arbitrary, Unstructured};
use serde::{Deserialize, Deserializer, Serialize};
use serde_json::{Value, json};

use crate::{Oracle, answer};

/// Half are whole, since only their spelling tells those from integers.
fn float(bytes: &mut Unstructured) -> arbitrary::Result<f64> {
    let any = Some(bytes.arbitrary::<f64>()?).filter(|float| float.is_finite()).unwrap_or(-0.0);
    Ok(if bytes.arbitrary()? { any } else { f64::from(bytes.arbitrary::<i8>()?) })
}

fn small_float(bytes: &mut Unstructured) -> arbitrary::Result<f32> {
    Ok(Some(bytes.arbitrary::<f32>()?).filter(|float| float.is_finite()).unwrap_or(f32::MAX))
}

fn any_json(bytes: &mut Unstructured) -> arbitrary::Result<Value> {
    let (big, negative, text) = bytes.arbitrary::<(u64, i64, String)>()?;
    let values = [json!(null), json!(big), json!([negative, 0.5, 1e18]), json!({ text: [true] })];
    bytes.choose(&values).cloned()
}

/// Keys that no field has, and one that an object inherits in JavaScript.
fn extras(bytes: &mut Unstructured) -> arbitrary::Result<BTreeMap<String, u8>> {
    let keys = ["more", "__proto__", "7"].map(String::from);
    Ok(keys.into_iter().zip(bytes.arbitrary::<Vec<u8>>()?).collect())
}

fn present<'de, D: Deserializer<'de>, T: Deserialize<'de>>(from: D) -> Result<Option<T>, D::Error> {
    T::deserialize(from).map(Some)
}

fn port() -> u16 {
    8080
}

/// Declares the types, and an `oracle` that knows each by its name.
macro_rules! subjects {
    ($($(#[$attribute:meta])* $kind:ident $name:ident $body:tt)*) => {
        $(
            #[derive(Arbitrary, Debug, Deserialize, Serialize)]
            $(#[$attribute])*
            $kind $name $body
        )*

        pub fn oracle(subject: &str) -> Option<Oracle> {
            match subject {
                $(stringify!($name) => Some(answer::<$name>),)*
                _ => None,
            }
        }
    };
}

subjects! {
    struct Small { a: u8, b: u16, c: u32, d: i8, e: i16, f: i32, yes: bool, letter: char, text: String }
    struct Wide { a: u64, b: i64, c: u128, d: i128, id: NonZeroU64, count: NonZeroU8 }
    struct Floats {
        #[arbitrary(with = float)] double: f64,
        #[arbitrary(with = small_float)] single: f32,
    }
    struct Any { #[arbitrary(with = any_json)] json: Value }
    struct Ordinary { note: Option<String>, outcome: Result<u8, String>, color: Color, set: BTreeSet<u8>, rgb: [u8; 3] }

    #[derive(Eq, Ord, PartialEq, PartialOrd)]
    enum Color { Red, Green }
    #[derive(Eq, Ord, PartialEq, PartialOrd)]
    #[serde(rename_all = "kebab-case")]
    enum Size { ExtraSmall, #[serde(rename = "XL", alias = "off")] ExtraLarge }
    struct Maps {
        by_number: BTreeMap<i8, bool>,
        by_id: BTreeMap<u64, ()>,
        by_size: BTreeMap<Size, u8>,
        by_flag: BTreeMap<bool, u8>,
    }

    #[serde(rename_all = "camelCase")]
    struct Fields {
        user_id: u8,
        #[serde(rename = "type")] kind: String,
        #[serde(alias = "x", alias = "colours")] colours_used: u8,
        #[serde(default, skip_serializing_if = "Vec::is_empty")] tags: Vec<u8>,
        #[serde(default = "port")] port: u16,
        #[serde(skip_serializing_if = "Option::is_none")] note: Option<bool>,
    }
    struct Patch {
        #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
        note: Option<Option<u8>>,
        #[serde(default, deserialize_with = "present", skip_serializing_if = "Option::is_none")]
        name: Option<String>,
    }
    #[serde(deny_unknown_fields)]
    struct Strict { #[serde(alias = "ids")] id: u8, note: Option<u8> }

    #[serde(rename_all_fields = "kebab-case", deny_unknown_fields)]
    enum ExternalVariants {
        #[serde(rename = "go", alias = "off")] Start(u8),
        Move { to_x: u8 },
        #[serde(rename_all = "UPPERCASE")] Stop { at_once: bool },
        Wrapped(Paging),
        #[serde(other)] Unknown,
    }
    #[serde(tag = "type", rename_all = "lowercase", rename_all_fields = "camelCase", deny_unknown_fields)]
    enum InternalVariants {
        #[serde(alias = "off")] Idle,
        #[serde(rename = "go")] Move { to_x: u64 },
        Wrapped(Strict),
        #[serde(other)] Unknown,
    }
    #[serde(tag = "t", content = "c", deny_unknown_fields)]
    enum AdjacentVariants {
        #[serde(rename = "go", alias = "off")] Start(Option<u8>),
        Move { x: u8 },
        #[serde(other)] Unknown,
    }
    #[serde(untagged)]
    enum Untagged {
        Nothing,
        Integer(i64),
        Float(#[arbitrary(with = float)] f64),
        Text(String),
        Pair(bool, Box<Untagged>),
        Fields { id: u8, note: Option<u8> },
    }
    #[serde(tag = "type")]
    enum PartlyTagged {
        Ping,
        Pong { id: u8 },
        #[serde(untagged)] Bare { id: String },
        #[serde(untagged)] Count(u8),
    }

    struct Paging { page_size: u8, cursor: Option<String> }
    struct Stamp { at: u32, by: bool }
    enum Payment { Cash, Card { last: u16 }, Coupon(String) }
    #[serde(tag = "kind")]
    enum Event { Open, Seek { to: u64 } }
    #[serde(tag = "t", content = "c")]
    enum Step { Stay, Go(i8) }
    #[serde(untagged)]
    enum Owner { User { user: u8 }, Team { team: u8 } }

    struct FlatStructs {
        id: u8,
        #[serde(flatten)] paging: Paging,
        #[serde(flatten)] stamp: Option<Stamp>,
    }
    struct FlatEnums {
        id: u8,
        #[serde(flatten)] payment: Payment,
        #[serde(flatten)] event: Event,
        #[serde(flatten)] step: Step,
        #[serde(flatten)] owner: Owner,
    }
    struct FlatMap {
        id: String,
        #[serde(flatten)] paging: Paging,
        #[serde(flatten)] payment: Payment,
        #[serde(flatten)] #[arbitrary(with = extras)] rest: BTreeMap<String, u8>,
    }
    #[serde(deny_unknown_fields)]
    struct FlatStrict { id: u8, #[serde(flatten)] paging: Paging }
    #[serde(tag = "type")]
    enum FlatInVariant { List { #[serde(flatten)] all: FlatStructs, name: String } }

    // serde writes these, and cannot read them back.
    #[serde(tag = "type")]
    enum Buffered { Wide { id: u128 }, Keyed { map: BTreeMap<u8, u8> } }
    #[serde(deny_unknown_fields)]
    struct StrictEvent { #[serde(flatten)] event: Event }
}
