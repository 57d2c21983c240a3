// Talks to the service at the address that it is given.
import { None, Some } from "rusty-enum";
import { decodeJson, encodeJson } from "rusty-enum/schema";
import { type Account, Command, type Refusal, Reply } from "./api.js";

const [address = ""] = process.argv.slice(2);

async function send(command: Command): Promise<Reply> {
  const body = encodeJson(Command, command);
  const response = await fetch(address, { method: "POST", body });
  // `response.json()` would round the ids.
  const text = await response.text();
  console.log(`> ${body}\n< ${text}`);
  return decodeJson(Reply, text).expect("The service sends a Reply");
}

function show(reply: Reply): void {
  console.log(`${reply.match({ Ok: summary, Err: apology })}\n`);
}

function summary({ id, owner, cents, status }: Account): string {
  return status.match({
    Active: () => `${owner} has ${cents} cents in account ${id}.`,
    Frozen: ({ reason }) => `Account ${id} is frozen: ${reason.unwrapOr("no reason given")}.`,
  });
}

function apology(refusal: Refusal): string {
  return refusal.match({
    Malformed: (message) => `The service did not understand: ${message}.`,
    NoSuchAccount: (id) => `There is no account ${id}.`,
    Frozen: () => "A frozen account pays nothing out.",
    NotEnough: ({ missing }) => `That is ${missing} cents too many.`,
  });
}

const opened = await send(Command.Open({ owner: "Ferris", cents: 500 }));
show(opened);
const account = opened.unwrap().id;
show(await send(Command.Withdraw({ account, cents: 120 })));
show(await send(Command.Withdraw({ account, cents: 1000 })));
show(await send(Command.Freeze({ account: account + 1n, reason: None() })));
show(await send(Command.Freeze({ account, reason: Some("card lost") })));
show(await send(Command.Withdraw({ account, cents: 1 })));
