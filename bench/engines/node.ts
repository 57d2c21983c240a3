import { execFileSync, fork } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { bundleHarness, type Engine } from "./engine.js";

export async function startNode(execPath: string): Promise<Engine> {
  const harness = await bundleHarness("node-child");
  const version = execFileSync(execPath, ["-p", "process.versions.node"], { encoding: "utf8" });
  return {
    label: `Node ${version.trim()}`,
    async load(program) {
      const child = fork(harness, [pathToFileURL(program).href], {
        execPath,
        execArgv: ["--expose-gc"],
      });
      const exited = once(child, "exit");
      const crashed = exited.then(([code, signal]) => {
        throw new Error(`The process running ${program} ended with ${signal ?? code}.`);
      });
      const reply = async () => (await Promise.race([once(child, "message"), crashed]))[0];
      await reply();
      return {
        ask(name, milliseconds) {
          child.send([name, milliseconds]);
          return reply();
        },
        async close() {
          child.kill();
          await exited;
        },
      };
    },
    async close() {},
  };
}
