import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import rustyEnum from "rusty-enum/vite";
import { afterAll } from "vitest";

export const builds = {
  uncompiled: () => [],
  guard: () => [rustyEnum()],
  assume: () => [rustyEnum({ methods: "assume" })],
};

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "rusty-enum-example-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  return folder;
}
