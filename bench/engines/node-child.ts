import { attach, type Probe } from "./probe.js";

const probe = attach(await import(process.argv[2] as string));
process.on("message", ([name, milliseconds]: [keyof Probe, number]) => {
  process.send?.(probe[name](milliseconds));
});
process.send?.("ready");
