import { attach, type Probe } from "./probe.js";

const probe = attach(await import(process.argv[2] as string));
process.on("message", async ([name, milliseconds]: [keyof Probe, number]) => {
  process.send?.(await probe[name](milliseconds));
});
process.send?.("ready");
