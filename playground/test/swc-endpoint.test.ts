import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { SwcProcess } from "../server/swc-process.ts";
import { maxRequestBytes } from "../server/swc-request.ts";
import { startEndpoint, urlOf } from "./support.ts";

const folder = mkdtempSync(join(tmpdir(), "playground-"));
const source = "export const f = (x) => x.match({ A: () => 1 });";

let server: Awaited<ReturnType<typeof startEndpoint>>;
beforeAll(async () => {
  server = await startEndpoint();
});
afterAll(async () => {
  await server.close();
  rmSync(folder, { recursive: true });
});

// Not fetch, which will not send a Host of our choosing.
function post(body, headers = {}, method = "POST") {
  const options = {
    method,
    agent: false,
    headers: { "content-type": "application/json", ...headers },
  };
  return new Promise<Record<string, unknown>>((resolve, reject) => {
    request(`${urlOf(server.httpServer)}api/swc`, options, async (response) =>
      resolve({ status: response.statusCode, ...((await json(response)) as object) }),
    )
      .on("error", reject)
      .end(typeof body === "string" ? body : JSON.stringify(body));
  });
}

const refusal = (status, text) => ({ status, error: expect.stringContaining(text) });
const output = { status: 200, code: expect.stringContaining('case "A"') };

test("compiles with the real plugin, and keeps simultaneous requests apart", async () => {
  const origin = urlOf(server.httpServer).slice(0, -1);
  const [guard, skip] = await Promise.all([
    post({ source }, { origin, "sec-fetch-site": "same-origin" }),
    post({ source, methods: "skip" }),
  ]);
  expect(guard).toMatchObject({ ...output, leftAlone: [] });
  expect(skip.leftAlone).toMatchObject([{ line: 1, column: 27, reason: "methods-skip" }]);
});

test("executes nothing, and reads no file that the source names", async () => {
  const [written, map] = [join(folder, "written"), join(folder, "input.map")];
  writeFileSync(
    map,
    JSON.stringify({ version: 3, sources: ["private"], names: [], mappings: "AAAA" }),
  );
  const reply = await post({
    source: `import fs from "node:fs"; fs.writeFileSync(${JSON.stringify(written)}, "");
//# sourceMappingURL=${map}`,
  });
  expect(JSON.parse(String(reply.map)).sources).toEqual(["playground.tsx"]);
  expect(existsSync(written)).toBe(false);
});

test.each([
  [{ source, swcrc: true }, 'Unknown field "swcrc"'],
  [{ source, methods: "all" }, "guard, assume, skip"],
  [{ source: 1 }, '"source" must be a string'],
  ["null", '"source" must be a string'],
  ["{", "not valid JSON"],
])("refuses the body %j", async (body, text) => {
  expect(await post(body)).toEqual(refusal(400, text));
});

test("refuses other methods and content types", async () => {
  expect(await post("", {}, "GET")).toEqual(refusal(405, "only POST"));
  expect(await post({ source }, { "content-type": "text/plain" })).toEqual(refusal(415, "json"));
});

test("takes input up to the limit, and names the limit beyond it", async () => {
  const largest = JSON.stringify({ source }).padEnd(maxRequestBytes);
  expect(await post(largest)).toMatchObject(output);
  expect(await post(`${largest} `)).toEqual(
    refusal(413, "201 kB, and the SWC server takes 200 kB"),
  );
});

test.each([
  { origin: "http://localhost:1" },
  { origin: "null" },
  { "sec-fetch-site": "cross-site" },
  { "sec-fetch-site": "same-site" },
])("refuses another site: %j", async (headers) => {
  expect(await post({ source }, headers)).toEqual(refusal(403, "other sites"));
});

test("refuses a request addressed to a name other than loopback's", async () => {
  expect(await post({ source }, { host: "192.0.2.1" })).toEqual(refusal(403, "at localhost"));
});

test.each([
  ["192.0.2.1", refusal(403, "only for the machine that runs the server")],
  ["::ffff:192.0.2.1", refusal(403, "only for the machine that runs the server")],
  ["::ffff:127.0.0.1", output],
  ["::1", output],
])("a peer at %s, as with --host", async (value, expected) => {
  server.httpServer.once("connection", (socket) =>
    Object.defineProperty(socket, "remoteAddress", { value }),
  );
  expect(await post({ source })).toMatchObject(expected);
});

test("a syntax error is an answer", async () => {
  expect(await post({ source: "const = 1" })).toEqual(refusal(422, "const = 1"));
});

test("the server outlives a crash of SWC", async () => {
  const deep = `${"[".repeat(90_000)}${"]".repeat(90_000)}`;
  expect(await post({ source: deep })).toEqual(refusal(422, "nested too deeply"));
  expect(await post({ source })).toMatchObject(output);
});

test("a compile that outlasts its limit is stopped", async () => {
  // No process starts in no time.
  const reply = await new SwcProcess(0).compile({ source, methods: "guard" });
  expect(reply).toEqual({ error: "SWC was stopped after 0 s." });
});
