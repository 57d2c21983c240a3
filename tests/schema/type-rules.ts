// Checks the files in types/ as a user's project would.
import { cpSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/paths.js";
import { Project } from "../install/project.js";
import { type TypeScript, typeCheck } from "../install/typescript.js";

export function testTypesUnder(...versions: TypeScript[]): void {
  const project = new Project();

  // A real copy in node_modules, so that declarations can name only what the package exports.
  beforeAll(() => {
    for (const path of ["package.json", "packages/runtime/dist"]) {
      cpSync(join(root, path), project.path(`node_modules/rusty-enum/${path}`), {
        recursive: true,
      });
    }
    for (const name of ["zod", "valibot", "arktype", "@trpc", "@standard-schema"]) {
      symlinkSync(join(root, "node_modules", name), project.path(`node_modules/${name}`));
    }
    cpSync(join(root, "tests/schema/types"), project.folder, { recursive: true });
  });
  afterAll(() => project.remove());

  const emitting = {
    module: "nodenext",
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
  };

  describe.each<TypeScript>(versions)("TypeScript %s", (version) => {
    const options = { ...emitting, outDir: `out-${version}` };

    test("infers values and JSON, and emits their declarations", async () => {
      const files = ["values.ts", "json.ts", "attributes.ts", "generics.ts", "libraries.ts"];
      expect(await typeCheck(project, version, files, { ...options, skipLibCheck: true })).toBe("");
      expect(project.read(`${options.outDir}/values.d.ts`)).toContain(
        "const Shape: DescribedEnum<",
      );
    });

    test("checks the entry's own declarations, from CommonJS", async () => {
      expect(
        await typeCheck(project, version, ["common-js.cts"], { ...options, lib: ["es2022"] }),
      ).toBe("");
    });
  });
}
