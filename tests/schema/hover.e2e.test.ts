// What an editor shows for the type of a described enum's values.
import { fileURLToPath } from "node:url";
import ts from "typescript-6";
import { expect, test } from "vitest";

const file = fileURLToPath(new URL("hovered.ts", import.meta.url));
const source = `import { defineEnum, type Infer, string, u8 } from "rusty-enum/schema";
const Status = defineEnum({ Idle: null, Busy: { done: u8 }, Failed: string, Moved: [u8, u8] });
type Status = Infer<typeof Status>;
declare const status: Status;`;

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getScriptFileNames: () => [file],
  getScriptVersion: () => "1",
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? source : ts.sys.readFile(name)),
  getCompilationSettings: () => ({
    strict: true,
    module: ts.ModuleKind.NodeNext,
    types: [],
    lib: ["lib.es2022.d.ts"],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
});

const variants =
  "{ Idle: null; Busy: { done: number; }; Failed: string; Moved: [number, number]; }";

test.each([
  ["Status = Infer", `type Status = EnumOf<${variants}>`],
  ["status: Status", `const status: DescribedValue<${variants}>`],
])("hovering %s lists the variants once", (place, expected) => {
  const { displayParts }: any = service.getQuickInfoAtPosition(file, source.indexOf(place));
  expect(ts.displayPartsToString(displayParts).replace(/\s+/g, " ")).toBe(expected);
});
