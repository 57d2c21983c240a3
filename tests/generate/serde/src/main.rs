//! `schema-oracle schemas` prints what schemars and utoipa say of our types. With no argument, it
//! answers a request on each line with what serde makes of it.

mod schemars_types;
mod types;

/// The same types again, since one type cannot derive from both versions of schemars.
#[allow(clippy::duplicate_mod)]
#[path = "."]
mod old {
    use schemars0 as schemars;
    pub mod schemars_types;
    pub mod types;
}

use arbitrary::{Arbitrary, Unstructured};
use schemars1 as schemars;
use schemars1::generate::SchemaSettings;
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use serde_json::{Value, json};
use std::fmt::Debug;
use utoipa::OpenApi;

#[derive(Deserialize)]
struct Request {
    subject: String,
    #[serde(flatten)]
    source: Source,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Source {
    Text(String),
    Seed(Vec<u8>),
}

fn answer<T>(source: &Source) -> Value
where
    T: Serialize + DeserializeOwned + Debug + for<'a> Arbitrary<'a>,
{
    let value = match source {
        Source::Text(text) => serde_json::from_str::<T>(text),
        Source::Seed(bytes) => Ok(Unstructured::new(bytes).arbitrary().expect("any bytes do")),
    };
    match value.and_then(|value| Ok((serde_json::to_string(&value)?, value))) {
        Ok((text, value)) => json!({ "debug": format!("{value:?}"), "text": text }),
        Err(error) => json!({ "error": error.to_string() }),
    }
}

macro_rules! subjects {
    (shared: $($shared:ident)*; schemars: $($rest:ident)*) => {
        #[derive(OpenApi)]
        #[openapi(components(schemas($(types::$shared),*)))]
        struct Api;

        subjects!($(types::$shared)* $(schemars_types::$rest)*);
    };
    ($($module:ident::$name:ident)*) => {
        fn schemas() -> Value {
            let mut old = schemars0::SchemaGenerator::default();
            let mut new = SchemaSettings::default().into_generator();
            $(
                old.subschema_for::<old::$module::$name>();
                new.subschema_for::<$module::$name>();
            )*
            json!({
                "schemars 0.8": old.into_root_schema_for::<old::schemars_types::Folder>(),
                "schemars 1": new.into_root_schema_for::<schemars_types::Folder>(),
                "utoipa": Api::openapi(),
            })
        }

        fn respond(Request { subject, source }: Request) -> Value {
            match subject.as_str() {
                $(stringify!($name) => answer::<$module::$name>(&source),)*
                "Folder" => answer::<schemars_types::Folder>(&source),
                _ => panic!("No subject {subject}"),
            }
        }
    };
}

subjects! {
    shared: Primitives Containers Level Documented External Internal Adjacent Untagged Lone Defaults
        Strict FlatStruct FlatEnum FlatEnums FlatMap Expr Block Listing;
    schemars: Outcomes Rare Keys Tagged Awkward AdjacentTuples PartlyTagged FlatOption
}

fn main() {
    if std::env::args().nth(1).is_some() {
        return println!("{}", schemas());
    }
    for line in std::io::stdin().lines() {
        let request = serde_json::from_str(&line.expect("a line")).expect("a request");
        println!("{}", respond(request));
    }
}
