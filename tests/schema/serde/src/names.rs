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

macro_rules! fields {
    ($rule:literal) => {{
        #[derive(Arbitrary, Debug, Deserialize, Serialize)]
        #[serde(rename_all = $rule)]
        #[allow(non_snake_case)]
        struct Fields {
            a: u8,
            user_id: u8,
            utf8_text: u8,
            v_2: u8,
            _hidden: u8,
            two__gaps: u8,
            last_: u8,
            camelCase: u8,
            größe_änderung: u8,
        }
        answer::<Fields>
    }};
}

macro_rules! by_rule {
    ($subject:expr, $($rule:literal),*) => {
        match $subject {
            $(
                ("External", $rule) => Some(names!(rename_all = $rule)),
                ("Internal", $rule) => Some(names!(rename_all = $rule, tag = "type")),
                ("Adjacent", $rule) => Some(names!(rename_all = $rule, tag = "t", content = "c")),
                ("Fields", $rule) => Some(fields!($rule)),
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
