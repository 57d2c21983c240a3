import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";

test("the client's types are up to date, and it talks to the service", () => {
  const printed = execFileSync("npm", ["start", "--silent", "--", "--check"], {
    cwd: new URL("..", import.meta.url),
    encoding: "utf8",
  });
  const lines = printed.split("\n").filter(Boolean);
  expect(lines.filter((line) => !/^[<>]/.test(line))).toEqual([
    "client/api.ts is up to date.",
    expect.stringMatching(/^The service is at http:\/\/127\.0\.0\.1:\d+\.$/),
    "Ferris has 500 cents in account 9000000000000000001.",
    "Ferris has 380 cents in account 9000000000000000001.",
    "That is 620 cents too many.",
    "There is no account 9000000000000000002.",
    "Account 9000000000000000001 is frozen: card lost.",
    "A frozen account pays nothing out.",
  ]);
});
