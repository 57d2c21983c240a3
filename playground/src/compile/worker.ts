import { expose } from "comlink";
import { toExecutable } from "../run/executable.ts";
import { compile } from "./compile.ts";

const api = { compile, toExecutable };
export type CompileWorker = typeof api;

expose(api);
