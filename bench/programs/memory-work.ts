import { constructing, kinds, shapes } from "./enum-work.js";
import { resultDialects } from "./result-work.js";
import { sourcesFrom, type Work } from "./work.js";

function work(label: string, sources: Work["sources"]): Work {
  return { name: label.replaceAll(" ", "-"), description: label, sources };
}

const { schema, builds } = shapes(kinds.length);

export const memoryWork: Work[] = [
  ...kinds.map(({ label }, index) =>
    work(
      label,
      sourcesFrom(
        constructing,
        (dialect) => `${dialect.imports}
${dialect.declare(schema)}
export const make = (n) => ${builds(dialect)[index]};`,
      ),
    ),
  ),
  work(
    "ok of a number",
    sourcesFrom(resultDialects, ({ imports }) => `${imports}\nexport const make = (n) => ok(n);`),
  ),
];
