import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { encodeLink } from "../src/link.ts";

export const linkTo = (source, compiler = "babel") =>
  encodeLink({ source, compiler, methods: "guard" });

export const home = fileURLToPath(new URL("..", import.meta.url));

export const example = (name) =>
  readFileSync(`${home}examples/${name}`, "utf8").replaceAll("\r\n", "\n");

// Made by the first release. Never regenerate it: links like it are out there.
export const versionOne =
  "#v1:eJwdy00KwjAQBtCrDN8qgdoDpOjOdS8wmxKjLW0yJT9YKQVv4k7wHF7II4gu3-KtSFKidTAY_Cwx00rtSBudo3hixJLybedC8YyGg5WQZHL1JBfVjorxfn0ezztD177Ltle_bUgtmvYHWio6xmhI_cVg0KZ1wwEVrPh5mFyEQbpaVPAu93JKMOhSKt5h-wJiwzOp";

export const urlOf = (server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

export async function listen(handler): Promise<Server> {
  const server = createServer(handler);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

export function close(server) {
  server.closeAllConnections();
  return new Promise((resolve) => server.close(resolve));
}
