const { writeFileSync } = require("node:fs");
const { Err, Ok } = require("rusty-enum");
const { label, orZero, stackInArm } = require("./job.js");

test("every arm runs, and every line but one", () => {
  expect([Ok(1), Err("no")].map(orZero)).toEqual([1, 0]);
  expect([Ok(2), Err("no")].map(label)).toEqual([
    ["got 2", true],
    ["retry", null],
  ]);
  // An arm that the runtime calls has the runtime's frames below it.
  writeFileSync(
    "arms.txt",
    /node_modules.rusty-enum/.test(stackInArm(Ok(1))) ? "called" : "inline",
  );
});
