use crate::api::{Account, AccountId, Command, Refusal, Status};

const FIRST_ID: u64 = 9_000_000_000_000_000_001;

#[derive(Default)]
pub struct Bank {
    accounts: Vec<Account>,
}

impl Bank {
    pub fn run(&mut self, command: Command) -> Result<Account, Refusal> {
        match command {
            Command::Open { owner, cents } => {
                let id = AccountId(FIRST_ID + self.accounts.len() as u64);
                let account = Account { id, owner, cents, status: Status::Active };
                self.accounts.push(account.clone());
                Ok(account)
            }
            Command::Withdraw { account, cents } => {
                let account = self.find(account)?;
                if let Status::Frozen { .. } = account.status {
                    return Err(Refusal::Frozen);
                }
                if cents > account.cents {
                    return Err(Refusal::NotEnough { missing: cents - account.cents });
                }
                account.cents -= cents;
                Ok(account.clone())
            }
            Command::Freeze { account, reason } => {
                let account = self.find(account)?;
                account.status = Status::Frozen { reason };
                Ok(account.clone())
            }
        }
    }

    fn find(&mut self, id: AccountId) -> Result<&mut Account, Refusal> {
        self.accounts.iter_mut().find(|account| account.id == id).ok_or(Refusal::NoSuchAccount(id))
    }
}
