import { matchTag } from "rusty-enum";

// Plain data, as a reducer or a GraphQL reply has it: no enum needed.
type Action =
  | { type: "add"; by: number }
  | { type: "scale"; factor: number }
  | { type: "reset" };

// Each arm gets the action, narrowed. Delete one, and it is missed.
function reduce(count: number, action: Action) {
  return matchTag(action, "type", {
    add: ({ by }) => count + by,
    scale: ({ factor }) => count * factor,
    reset: () => 0,
  });
}

enum Role {
  Admin = "admin",
  Guest = "guest",
}

// With no field, the value is its own tag. Constants can be keys.
const limitOf = (role: Role) =>
  matchTag(role, { [Role.Admin]: () => 100, [Role.Guest]: () => 5 });

const actions: Action[] = [
  { type: "add", by: 2 },
  { type: "scale", factor: 10 },
  { type: "add", by: 1 },
];

console.log(actions.reduce(reduce, 0), "of", limitOf(Role.Admin));

export const bench = () => actions.reduce(reduce, 0);
