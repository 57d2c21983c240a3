import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { Err, None, Ok, Some } from "rusty-enum";
import { describe, expect, test } from "vitest";
import { Job } from "./support.js";

const script = fileURLToPath(new URL("react-flight.cjs", import.meta.url));

describe.each(["production", "development"])("the %s React that Next ships", (NODE_ENV) => {
  test("refuses a value in either direction, and sends its plain form", () => {
    const output = execFileSync(process.execPath, ["--conditions=react-server", script], {
      encoding: "utf8",
      stdio: "pipe",
      env: { ...process.env, NODE_ENV },
    });
    const refused = Array(4).fill("Use toPlain to send an enum");
    const span = { _variant: "Span", _data: [1, 2], _arity: 2 };
    const outcomes = [...refused, { _variant: "Ok", _data: span }];
    expect(JSON.parse(output)).toEqual({
      toClient: outcomes,
      toServer: outcomes,
      toAction: outcomes,
      element: ["p", "text"],
    });
  });
});

test.each([
  [Ok(1), "[object Option or Result]"],
  [Err("x"), "[object Option or Result]"],
  [Some("x"), "[object Option or Result]"],
  [None(), "[object Option or Result]"],
  [Job.Log("x"), "object with keys {_variant, _data, _arity}"],
])("rendering %o as a child is React's usual error", (value, found) => {
  expect(() => renderToString(createElement("p", null, value))).toThrow(
    `Objects are not valid as a React child (found: ${found})`,
  );
});
