//! Every shape of payload, under every tagging.

use std::collections::BTreeMap;

use arbitrary::{Arbitrary, Unstructured};
use serde::{Deserialize, Serialize};

use crate::{Oracle, answer};

/// JSON has no NaN or infinity, and JavaScript writes -0 as 0.
fn plain_float(bytes: &mut Unstructured) -> arbitrary::Result<f64> {
    Ok(Some(bytes.arbitrary::<f64>()?).filter(|float| float.is_normal()).unwrap_or(0.5))
}

#[derive(Arbitrary, Debug, Deserialize, Serialize)]
struct Point {
    x: i32,
    y: i32,
}

macro_rules! inner {
    ($name:ident, $($attribute:tt)*) => {
        #[derive(Arbitrary, Debug, Deserialize, Serialize)]
        #[serde($($attribute)*)]
        enum $name {
            Off,
            At(Point),
            Level { value: u8 },
        }
    };
}

inner!(InnerExternal, rename_all = "snake_case");
inner!(InnerInternal, tag = "kind");
inner!(InnerAdjacent, tag = "k", content = "v");

/// The variants that every tagging can represent, and then those given.
macro_rules! shapes {
    ($name:ident, ($($attribute:tt)*), { $($variants:tt)* }) => {
        #[derive(Arbitrary, Debug, Deserialize, Serialize)]
        #[serde($($attribute)*)]
        enum $name {
            Unit,
            NoFields {},
            Nothing(()),
            Fields { id: u8, note: Option<String>, pair: (bool, Option<i32>) },
            Inherited { constructor: Option<bool>, __proto__: Option<Point> },
            Struct(Point),
            Outcome(Result<i32, String>),
            Done(Result<(), InnerExternal>),
            Map(BTreeMap<String, Option<i32>>),
            WithExternalEnum(InnerExternal),
            WithInternalEnum(InnerInternal),
            WithAdjacentEnum(InnerAdjacent),
            Tree { children: Vec<$name> },
            $($variants)*
        }
    };
}

macro_rules! shapes_with_content {
    ($name:ident, $attributes:tt) => {
        shapes!($name, $attributes, {
            NoElements(),
            Text(String),
            Float(#[arbitrary(with = plain_float)] f64),
            Pair(i32, String),
            Triple(bool, Option<i32>, ()),
            Wrapped((i32, bool)),
            Single((i32,)),
            Maybe(Option<i32>),
            List(Vec<Option<InnerExternal>>),
            Boxed(Box<$name>),
        });
    };
}

shapes_with_content!(External, ());
shapes_with_content!(Adjacent, (tag = "t", content = "c"));
shapes!(Internal, (tag = "type"), {});

/// What a command returns: no enum is around the Result and the Option.
#[derive(Arbitrary, Debug, Deserialize, Serialize)]
struct Page {
    items: Vec<InnerInternal>,
    next: Option<String>,
}

/// Where JSON and JavaScript lose what Rust holds.
#[derive(Arbitrary, Debug, Deserialize, Serialize)]
enum Lossy {
    Big(u64),
    Twice(Option<Option<u8>>),
}

pub fn oracle(subject: &str) -> Option<Oracle> {
    Some(match subject {
        "External" => answer::<External>,
        "Internal" => answer::<Internal>,
        "Adjacent" => answer::<Adjacent>,
        "Reply" => answer::<Result<Page, InnerExternal>>,
        "Lossy" => answer::<Lossy>,
        _ => return None,
    })
}
