import { appendFileSync, cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { findFaults } from "../../packages/swc-plugin-wasm/scripts/inspect-wasm.js";
import { committedDir, workspaceDir } from "../../packages/swc-plugin-wasm/scripts/paths.js";
import {
  hashFileOf,
  products,
  wasmFileOf,
} from "../../packages/swc-plugin-wasm/scripts/products.js";
import { hashSources } from "../../packages/swc-plugin-wasm/scripts/source-hash.js";

const manifests = [".cargo/config.toml", "Cargo.lock", "Cargo.toml"];

function copyWorkspace() {
  const copy = mkdtempSync(join(tmpdir(), "rusty-enum-crates-"));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  for (const name of [...manifests, "compiler", "plugin", "standalone"]) {
    cpSync(join(workspaceDir, name), join(copy, name), { recursive: true });
  }
  return copy;
}

describe.each(products)("the committed $name wasm", (product) => {
  test("was built from the present sources", () => {
    const advice = "The wasm is stale: run `npm run build:wasm` and commit wasm/";
    const committed = readFileSync(join(committedDir, hashFileOf(product)), "utf8");
    expect(committed.trim(), advice).toBe(hashSources(workspaceDir, product));
  });

  test("is small and names no machine", () => {
    const wasm = readFileSync(join(committedDir, wasmFileOf(product)));
    expect(findFaults(wasm, product.sizeLimit)).toEqual([]);
  });

  const inCrates = ["compiler", product.name].flatMap((folder) =>
    ["Cargo.toml", "src/lib.rs", "src/added.rs"].map((file) => `${folder}/${file}`),
  );
  test.each([...manifests, ...inCrates])("goes stale with a change to %s", (file) => {
    const copy = copyWorkspace();
    const before = hashSources(copy, product);
    appendFileSync(join(copy, file), "\n");
    expect(hashSources(copy, product)).not.toBe(before);
  });

  test("stays fresh in another folder, with CRLF line ends, and when the other crate changes", () => {
    const copy = copyWorkspace();
    const file = join(copy, "compiler/src/lib.rs");
    writeFileSync(file, readFileSync(file, "utf8").replace(/\r?\n/g, "\r\n"));
    const other = products.find(({ name }) => name !== product.name);
    appendFileSync(join(copy, `${other?.name}/src/lib.rs`), "\n");
    expect(hashSources(copy, product)).toBe(hashSources(workspaceDir, product));
  });
});

test.each([
  "\0/home/someone/project/lib.rs",
  "called unwrap/home/someone/lib.rs",
  "C:\\Users\\someone\\lib.rs",
  "cargo/registry/src/some.host-0123/serde/lib.rs",
  "/built/here/lib.rs",
])("the build refuses a wasm that holds %j", (text) => {
  expect(findFaults(Buffer.from(text), 1000, ["/built/here"])).toEqual([
    expect.stringContaining("path"),
  ]);
});

test("the build refuses a wasm that reaches its size limit", () => {
  expect(findFaults(Buffer.alloc(999), 1000)).toEqual([]);
  expect(findFaults(Buffer.alloc(1000), 1000)).toEqual([expect.stringContaining("1000 bytes")]);
});
