import { Err, match, Ok } from "rusty-enum";

function parsePort(text: string) {
  const port = Number(text);
  return Number.isInteger(port) ? Ok(port) : Err("not a whole number");
}

function checkRange(port: number) {
  return port >= 1 && port <= 65535 ? Ok(port) : Err("out of range");
}

// The chain stays ordinary method calls; the match becomes a switch.
function address(text: string) {
  const url = parsePort(text)
    .andThen(checkRange)
    .map((port) => `localhost:${port}`);

  return match(url, {
    Ok: (host) => `listening on ${host}`,
    Err: (reason) => `"${text}" is ${reason}`,
  });
}

const inputs = ["8080", "eighty", "70000"];

for (const text of inputs) console.log(address(text));

export const bench = () => inputs.map(address);
