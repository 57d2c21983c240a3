import { join } from "node:path";
import type { Options } from "../options.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { compareBuilds, configFile, writeModules } from "./project.js";
import { packageFile, timed, versionOf } from "./tools.js";

export async function* vite({ rounds = 5 }: Options): AsyncGenerator<Comparison> {
  const home = scratch("vite");
  writeModules(home);
  write(join(home, "index.html"), '<script type="module" src="/src/main.ts"></script>');
  write(
    join(home, "src/main.ts"),
    'import { total } from "./total";\nconsole.log(total(Date.now()));',
  );
  write(
    join(home, "vite.config.js"),
    configFile('{ plugins: [(await import("rusty-enum/vite")).default()] }', "{}"),
  );
  const command = [packageFile("vite", "bin/vite.js"), "build"];
  const samples = await compareBuilds(
    join(home, "dist"),
    rounds,
    (env) => timed(process.execPath, command, { cwd: home, env }).milliseconds,
  );
  yield { section: "vite", work: "vite", host: `Vite ${versionOf("vite")}`, unit: "ms", samples };
}
