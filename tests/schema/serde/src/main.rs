//! Says what serde does with the types that the `mirrors` files describe. It answers each line
//! of its input, a `Request` in JSON, with a line that holds an `Answer`.

mod attributes;
mod names;
mod shapes;

use std::fmt::Debug;
use std::io::{self, BufWriter, Write};

use arbitrary::{Arbitrary, Unstructured};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[derive(Deserialize)]
struct Request {
    /// The type's name, which for `names` is followed by a space and the rule.
    subject: String,
    #[serde(flatten)]
    source: Source,
}

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Source {
    /// JSON text to read.
    Text(String),
    /// Random bytes to make a value of.
    Seed(Vec<u8>),
}

#[derive(Serialize)]
#[serde(untagged)]
enum Answer {
    Value { debug: String, text: String },
    Refusal { error: String },
}

type Oracle = fn(&Source) -> Answer;

fn answer<T: Debug + Serialize + DeserializeOwned + for<'a> Arbitrary<'a>>(
    source: &Source,
) -> Answer {
    let value: T = match source {
        Source::Seed(bytes) => Unstructured::new(bytes).arbitrary().expect("any bytes will do"),
        Source::Text(text) => match serde_json::from_str(text) {
            Ok(value) => value,
            Err(error) => return Answer::Refusal { error: error.to_string() },
        },
    };
    match serde_json::to_string(&value) {
        Ok(text) => Answer::Value { debug: format!("{value:?}"), text },
        Err(error) => Answer::Refusal { error: error.to_string() },
    }
}

fn main() -> io::Result<()> {
    let mut output = BufWriter::new(io::stdout().lock());
    for line in io::stdin().lines() {
        let Request { subject, source } = serde_json::from_str(&line?)?;
        let oracle = shapes::oracle(&subject)
            .or_else(|| attributes::oracle(&subject))
            .or_else(|| names::oracle(&subject))
            .ok_or_else(|| io::Error::other(format!("There is no type {subject}")))?;
        writeln!(output, "{}", serde_json::to_string(&oracle(&source))?)?;
    }
    output.flush()
}
