//! What the service reads and writes. `client/api.ts` is generated from these types.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

/// Too large for a JavaScript number.
#[derive(Serialize, Deserialize, JsonSchema, Clone, Copy, PartialEq)]
pub struct AccountId(pub u64);

/// The body of a request.
#[derive(Deserialize, JsonSchema)]
#[serde(tag = "type", rename_all = "snake_case")]
pub enum Command {
    Open {
        owner: String,
        /// The first deposit.
        #[serde(default)]
        cents: u32,
    },
    Withdraw {
        account: AccountId,
        cents: u32,
    },
    /// Stops all withdrawals.
    Freeze {
        account: AccountId,
        reason: Option<String>,
    },
}

/// The body of a response.
#[derive(Serialize, JsonSchema)]
pub struct Reply(pub Result<Account, Refusal>);

#[derive(Serialize, JsonSchema, Clone)]
pub struct Account {
    pub id: AccountId,
    pub owner: String,
    pub cents: u32,
    #[serde(flatten)]
    pub status: Status,
}

#[derive(Serialize, JsonSchema, Clone)]
#[serde(tag = "status", rename_all = "snake_case")]
pub enum Status {
    Active,
    Frozen { reason: Option<String> },
}

#[derive(Serialize, JsonSchema)]
pub enum Refusal {
    /// The request was not a `Command`.
    Malformed(String),
    NoSuchAccount(AccountId),
    Frozen,
    NotEnough {
        missing: u32,
    },
}
