import { Err, None, Ok, Some } from "rusty-enum";
import { Job } from "../support.js";
import { dataPreamble } from "./data-table.js";

const scope = { Job, Ok, Err, Some, None };

/** The value of source text from the tables. */
export const evaluate = new Function(
  ...Object.keys(scope),
  `${dataPreamble} return (source) => eval("(" + source + ")");`,
)(...Object.values(scope));
