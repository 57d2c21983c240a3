import type { IncomingMessage } from "node:http";
import { BlockList, isIPv6 } from "node:net";
import type { SwcRequest } from "../src/compile/swc-protocol.ts";
import { isMethods, methodsValues } from "../src/settings.ts";

export const maxRequestBytes = 200_000;

/** An answer other than output: an HTTP status, and a message that the page shows. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const loopback = new BlockList();
loopback.addSubnet("127.0.0.0", 8);
loopback.addAddress("::1", "ipv6");

const loopbackHost = /^(([\w-]+\.)*localhost|127(\.\d+){3}|\[::1\])(:\d+)?$/i;

/** Returns what to compile, or throws a `Refusal`. */
export async function readSwcRequest(request: IncomingMessage): Promise<SwcRequest> {
  checkSender(request);
  if (request.method !== "POST") throw new Refusal(405, "The SWC endpoint takes only POST.");
  if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? "")) {
    throw new Refusal(415, "The SWC endpoint takes only application/json.");
  }
  return parseBody(await readBody(request));
}

function checkSender({ socket, headers }: IncomingMessage): void {
  const address = socket.remoteAddress ?? "";
  // The Host check stops a tunnel, and a foreign name that resolves to this machine.
  const isLocal =
    loopback.check(address, isIPv6(address) ? "ipv6" : "ipv4") &&
    loopbackHost.test(headers.host ?? "");
  if (!isLocal) {
    throw new Refusal(
      403,
      "SWC compiles only for the machine that runs the server. Open the playground there, at localhost.",
    );
  }
  const { origin, host, "sec-fetch-site": site = "same-origin" } = headers;
  if (site !== "same-origin" || (origin !== undefined && origin !== `http://${host}`)) {
    throw new Refusal(403, "The SWC endpoint refuses requests from other sites.");
  }
}

async function readBody(request: IncomingMessage): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  // Read to the end: a browser that is cut off mid-upload never sees the refusal.
  for await (const chunk of request) {
    size += chunk.length;
    if (size <= maxRequestBytes) chunks.push(chunk);
  }
  if (size > maxRequestBytes) {
    const [sent, limit] = [size, maxRequestBytes].map((bytes) => Math.ceil(bytes / 1000));
    throw new Refusal(413, `This program is ${sent} kB, and the SWC server takes ${limit} kB.`);
  }
  return Buffer.concat(chunks).toString();
}

function parseBody(text: string): SwcRequest {
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    throw new Refusal(400, "The request is not valid JSON.");
  }
  const { source, methods = "guard", ...others }: Record<string, unknown> = Object(body);
  if (typeof source !== "string") throw new Refusal(400, '"source" must be a string.');
  if (!isMethods(methods)) {
    throw new Refusal(400, `"methods" must be one of: ${methodsValues.join(", ")}.`);
  }
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new Refusal(400, `Unknown field "${unknown}". The fields are "source" and "methods".`);
  }
  return { source, methods };
}
