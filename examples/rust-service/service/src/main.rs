//! `bank schema` prints the JSON Schema of the API. `bank` serves it on a free port of this
//! machine, and prints the address.

mod api;
mod bank;

use std::error::Error;
use std::io::Read;

use schemars::SchemaGenerator;
use tiny_http::{Header, Response, Server};

use api::{Command, Refusal, Reply};
use bank::Bank;

const MAX_BODY_BYTES: u64 = 64 * 1024;

fn main() -> Result<(), Box<dyn Error + Send + Sync>> {
    if std::env::args().nth(1).as_deref() == Some("schema") {
        let mut generator = SchemaGenerator::default();
        generator.subschema_for::<Reply>();
        println!("{:#}", generator.into_root_schema_for::<Command>().as_value());
        return Ok(());
    }

    let server = Server::http("127.0.0.1:0")?;
    println!("http://{}", server.server_addr());
    let json: Header = "Content-Type: application/json".parse().expect("a valid header");
    let mut bank = Bank::default();
    for mut request in server.incoming_requests() {
        let outcome = serde_json::from_reader(request.as_reader().take(MAX_BODY_BYTES))
            .map_err(|error| Refusal::Malformed(error.to_string()))
            .and_then(|command| bank.run(command));
        let body = serde_json::to_string(&Reply(outcome))?;
        if let Err(error) = request.respond(Response::from_string(body).with_header(json.clone())) {
            eprintln!("A reply was lost: {error}");
        }
    }
    Ok(())
}
