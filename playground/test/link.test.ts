import { deflateSync, inflateSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeLink, encodeLink, maxLinkBytes } from "../src/link.ts";
import { versionOne } from "./support.ts";

const pinned = {
  source:
    'import { Ok } from "rusty-enum";\nconsole.log(Ok("é🦀").match({ Ok: (x) => x, Err: () => "" }));\n',
  compiler: "swc",
  methods: "assume",
} as const;

const linkOf = (value) => `#v1:${deflateSync(JSON.stringify(value)).toString("base64url")}`;

test("a version 1 link opens", async () => {
  expect(await decodeLink(versionOne)).toEqual(pinned);
  expect(await decodeLink(versionOne.replace(":", "%3A"))).toEqual(pinned);
});

test("a link is base64url of zlib of JSON, as documented", async () => {
  const link = await encodeLink(pinned);
  expect(link).toMatch(/^#v1:[\w-]+$/);
  expect(JSON.parse(String(inflateSync(Buffer.from(link.slice(4), "base64url"))))).toEqual(pinned);
  expect(await decodeLink(linkOf({ ...pinned, addedLater: true }))).toEqual(pinned);
});

test("any text survives a link, lone surrogates too", async () => {
  const codeUnit = fc.integer({ min: 0, max: 0xffff }).map((unit) => String.fromCharCode(unit));
  const survives = fc.asyncProperty(
    fc.string({ unit: codeUnit, size: "medium" }),
    async (source) => {
      const settings = { ...pinned, source };
      expect(await decodeLink(await encodeLink(settings))).toEqual(settings);
    },
  );
  await fc.assert(survives, { seed: 1 });
});

test("a link cut off anywhere is reported as damaged", async () => {
  for (let length = 1; length < versionOne.length; length++) {
    await expect(decodeLink(versionOne.slice(0, length))).rejects.toThrow("damaged");
  }
});

test("a changed character never opens as another program", async () => {
  for (let at = 4; at < versionOne.length; at++) {
    const other = versionOne[at] === "A" ? "B" : "A";
    const changed = versionOne.slice(0, at) + other + versionOne.slice(at + 1);
    const outcome = await decodeLink(changed).catch((error) => error.message);
    expect([pinned, expect.stringContaining("damaged")]).toContainEqual(outcome);
  }
});

test.each([
  ["no version", "#readme"],
  ["version 0", versionOne.replace("v1", "v0")],
  ["no base64", "#v1:<b>"],
  ["null", linkOf(null)],
  ["a source that is no text", linkOf({ ...pinned, source: 1 })],
  ["an unknown compiler", linkOf({ ...pinned, compiler: "toString" })],
  ["an unknown methods value", linkOf({ ...pinned, methods: "all" })],
])("%s is reported as damaged", async (_, link) => {
  await expect(decodeLink(link)).rejects.toThrow("damaged");
});

test("a newer link names its version", async () => {
  await expect(decodeLink("#v2:abc")).rejects.toThrow("format 2, from a newer playground");
});

test("no link is made that would not open", async () => {
  const overhead = JSON.stringify({ ...pinned, source: "" }).length;
  const largest = { ...pinned, source: "x".repeat(maxLinkBytes - overhead) };
  expect((await decodeLink(await encodeLink(largest))).source).toHaveLength(largest.source.length);

  const tooLarge = { ...pinned, source: `${largest.source}x` };
  await expect(encodeLink(tooLarge)).rejects.toThrow("over 2 MB");
  await expect(decodeLink(linkOf(tooLarge))).rejects.toThrow("over 2 MB");
});
