import { join } from "node:path";
import type { Options } from "../options.js";
import type { Comparison } from "../results.js";
import { scratch, write } from "../scratch.js";
import { compareBuilds, configFile, writeModules } from "./project.js";
import { packageFile, timed, versionOf } from "./tools.js";

// One build differs from the next by more than the targets allow, so these take many rounds.
export const viteProjects = [
  { name: "vite", withSites: true, defaultRounds: 41 },
  { name: "vite-no-site", withSites: false, defaultRounds: 41 },
];

function writeApp(home: string): void {
  write(join(home, "index.html"), '<script type="module" src="/src/main.ts"></script>');
  write(
    join(home, "src/main.ts"),
    'import { total } from "./total";\nconsole.log(total(Date.now()));',
  );
  write(
    join(home, "vite.config.js"),
    configFile('{ plugins: [(await import("rusty-enum/vite")).default()] }', "{}"),
  );
}

export async function* vite(options: Options): AsyncGenerator<Comparison> {
  const command = [packageFile("vite", "bin/vite.js"), "build"];
  for (const { name, withSites, defaultRounds } of viteProjects) {
    if (!options.work.includes(name)) continue;
    const home = scratch(name);
    const modulesWithSites = writeModules(home, withSites);
    writeApp(home);
    const samples = await compareBuilds(
      join(home, "dist"),
      modulesWithSites,
      options.rounds ?? defaultRounds,
      (env) => timed(process.execPath, command, { cwd: home, env }).milliseconds,
    );
    yield { section: "vite", work: name, host: `Vite ${versionOf("vite")}`, unit: "ms", samples };
  }
}
