import { matchPattern, matchTag } from "rusty-enum";

const Role = { Admin: "admin", Guest: "guest" };
const byTag = (value) => matchTag(value, "type", { log: ({ text }) => text, 1: () => "one" });
const byConstant = (value) => matchTag(value, "role", { [Role.Admin]: () => 2, [Role.Guest]: () => 0 });
const byPattern = (value) =>
  matchPattern(value, {
    "Span(.., to @ 1..5)": (to) => to,
    "[first, rest @ ..] if": [(first) => first > 0, (first, rest) => [first, rest]],
    "{ role: Role.Admin }": () => "admin",
  }, { Role });

for (const value of [{ type: "log", text: "a" }, { type: 1, role: "admin" }, [1, 2], [0], { _variant: "Span", _data: [9, 2], _arity: 2 }, null]) {
  for (const read of [byTag, byConstant, byPattern]) attempt(() => read(value));
}
