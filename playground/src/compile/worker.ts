import { expose } from "comlink";
import { toExecutable } from "../run/executable.ts";
import type { Settings } from "../settings.ts";
import { compile } from "./compile.ts";
import { loadSwc } from "./load-swc.ts";

const api = { compile: (settings: Settings) => compile(settings, loadSwc), toExecutable };
export type CompileWorker = typeof api;

expose(api);
