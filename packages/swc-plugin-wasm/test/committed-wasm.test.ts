import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findFaults } from "../scripts/inspect-wasm.js";
import { committedHash, committedWasm, crateDir } from "../scripts/paths.js";
import { hashSources } from "../scripts/source-hash.js";

function copyCrate() {
  const copy = mkdtempSync(join(tmpdir(), "rusty-enum-crate-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of [".cargo", "Cargo.lock", "Cargo.toml", "crate"]) {
    cpSync(join(crateDir, name), join(copy, name), { recursive: true });
  }
  return copy;
}

test("the committed wasm was built from the present sources", () => {
  const advice = "The wasm is stale: run `npm run build:wasm` and commit wasm/";
  expect(readFileSync(committedHash, "utf8").trim(), advice).toBe(hashSources(crateDir));
});

test("the committed wasm is small and names no machine", () => {
  expect(findFaults(readFileSync(committedWasm))).toEqual([]);
});

test.each([".cargo/config.toml", "Cargo.lock", "Cargo.toml", "crate/lib.rs", "crate/added.rs"])(
  "a change to %s makes the wasm stale",
  (file) => {
    const copy = copyCrate();
    const before = hashSources(copy);
    appendFileSync(join(copy, file), "\n");
    expect(hashSources(copy)).not.toBe(before);
  },
);

test("another folder and CRLF line ends do not make it stale", () => {
  const copy = copyCrate();
  const file = join(copy, "crate/lib.rs");
  writeFileSync(file, readFileSync(file, "utf8").replace(/\r?\n/g, "\r\n"));
  expect(hashSources(copy)).toBe(hashSources(crateDir));
});

test.each([
  "\0/home/someone/project/lib.rs",
  "called unwrap/home/someone/lib.rs",
  "C:\\Users\\someone\\lib.rs",
  "cargo/registry/src/some.host-0123/serde/lib.rs",
  "/built/here/lib.rs",
])("the build refuses a wasm that holds %j", (text) => {
  expect(findFaults(Buffer.from(text), ["/built/here"])).toEqual([expect.stringContaining("path")]);
});

test("the build refuses a wasm of 1.2 MB", () => {
  expect(findFaults(Buffer.alloc(1_199_999))).toEqual([]);
  expect(findFaults(Buffer.alloc(1_200_000))).toEqual([expect.stringContaining("1200000 bytes")]);
});
