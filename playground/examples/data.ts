import { matchPattern } from "rusty-enum";

interface Reply {
  status: number;
  items?: string[];
  wait?: number;
  error?: unknown;
}

const patience = 10;

// Fields, ranges, slices, classes and guards, on any value.
// A key that ends in "if" takes a pair: the guard, then the arm.
function describe(reply: Reply) {
  return matchPattern(
    reply,
    {
      "{ status: 200..300, items: [] }": () => "nothing yet",
      "{ status: 200..300, items: [first, rest @ ..] }": (
        first,
        rest,
      ) => `${first} and ${rest.length} more`,
      "{ status: 429 | 503, wait: wait @ is number } if": [
        (wait) => wait < patience,
        (wait) => `again in ${wait} s`,
      ],
      "{ error: error @ is RangeError }": (error) => error.message,
      "{ status }": (status) => `failed with ${status}`,
    },
    { RangeError },
  );
}

const replies: Reply[] = [
  { status: 200, items: [] },
  { status: 200, items: ["a", "b", "c"] },
  { status: 429, wait: 2 },
  { status: 503, wait: 60 },
  { status: 400, error: new RangeError("no such page") },
];

for (const reply of replies) console.log(describe(reply));

export const bench = () => replies.map(describe);
