//! Awkward names, under every tagging and every rule of `rename_all`.

use arbitrary::Arbitrary;
use serde::{Deserialize, Serialize};

use crate::{Oracle, answer};

macro_rules! names {
    ($($attribute:tt)*) => {{
        #[derive(Arbitrary, Debug, Deserialize, Serialize)]
        #[serde($($attribute)*)]
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Names {
            A,
            NotFound,
            HTTPError,
            IO,
            Utf8Text,
            V2,
            Two_Words,
            lower_start,
            _Hidden,
            GrößeÄnderung,
            WithFields { user_id: u8 },
        }
        answer::<Names>
    }};
}

macro_rules! by_rule {
    ($subject:expr, $($rule:literal),*) => {
        match $subject {
            $(
                ("External", $rule) => Some(names!(rename_all = $rule)),
                ("Internal", $rule) => Some(names!(rename_all = $rule, tag = "type")),
                ("Adjacent", $rule) => Some(names!(rename_all = $rule, tag = "t", content = "c")),
            )*
            _ => None,
        }
    };
}

pub fn oracle(subject: &str) -> Option<Oracle> {
    by_rule!(
        subject.split_once(' ')?,
        "lowercase",
        "UPPERCASE",
        "PascalCase",
        "camelCase",
        "snake_case",
        "SCREAMING_SNAKE_CASE",
        "kebab-case",
        "SCREAMING-KEBAB-CASE"
    )
}
