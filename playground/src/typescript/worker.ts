import declarations from "virtual:declaration-files";
import { expose } from "comlink";
import { createChecker } from "./checker.ts";

expose(createChecker(declarations));
