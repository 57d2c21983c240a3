// matchPattern on plain data.
import { Err, matchPattern, Ok, type ResultValue } from "rusty-enum";
import { typeOf } from "../../types/expect.js";

type Logged = { type: "log"; text: string };
type Idled = { type: "idle" };
type Moved = { type: "move"; x: number };
declare const action: Logged | Idled | Moved;

// A catch-all gets what the unguarded arms leave.
matchPattern(action, {
  "{ type: 'log' }": () => {},
  "{ type: 'move', x: 0 }": () => {},
  "{ type: 'idle' } if": [() => true, () => {}],
  other: (other) => typeOf(other).is<Idled | Moved>(),
});
declare const word: "a" | "b" | "other" | null;
matchPattern(word, { "'a' | null": () => {}, other: (other) => typeOf(other).is<"b" | "other">() });
matchPattern(word, {
  "!null": () => {},
  null: () => {},
  odd: (odd) => typeOf(odd).is<typeof word>(),
});
declare const session: { user: { name: string } | null; token?: string };
matchPattern(session, { "{ user: null }": () => "", known: (known) => known.user.name });

// `@` narrows fields and elements too.
matchPattern(session, {
  "s @ { user: !null, token: is string }": (s) => s.user.name + s.token.trim(),
  // @ts-expect-error the token may be missing
  "s @ { token: !'' }": (s) => s.token.trim(),
  _: () => "",
});
matchPattern([word, session.user], { "pair @ [_, !null]": (pair) => pair[1].name, _: () => "" });
declare const input: unknown;
matchPattern(input, {
  "user @ { name: is string, tags: is array }": (user) => user.name.repeat(user.tags.length),
  "[first, rest @ ..]": (...args) => typeOf(args).is<[unknown, unknown[]]>(),
  "list @ is array": (list) => typeOf(list).is<unknown[]>(),
  "known @ !is nullish": (known) => known.toString(),
  other: (other) => typeOf(other).is<unknown>(),
});

// Flags that go together, in a subject written in place.
type Query<T> =
  | { isPending: true; isError: false; isSuccess: false; data: undefined }
  | { isPending: false; isError: true; isSuccess: false; data: T | undefined }
  | { isPending: false; isError: false; isSuccess: true; data: T };
declare const names: Query<string[]>, count: Query<number>;
const total = matchPattern([names, count], {
  "[{ isPending: true }, _] | [_, { isPending: true }]": () => null,
  "[{ isError: true }, _] | [_, { isError: true }]": () => undefined,
  "[a @ { isSuccess: true }, { isSuccess: true, data }]": (a, data) => a.data.length + data,
});
typeOf(total).is<number | null | undefined>();
export const dataOf = <T>(query: Query<T>): T | undefined =>
  matchPattern(query, {
    "{ isSuccess: true, data }": (data) => data,
    "{ isPending: true } | { isError: true }": () => undefined,
  });
matchPattern(
  { word, isOpen: Boolean(word) },
  {
    "{ isOpen: false }": () => "",
    "{ word: null }": () => "",
    "{ word: text @ is string }": (text) => text.trim(),
  },
);

// Guards and constants.
enum Role {
  Admin = "admin",
  Guest = "guest",
}
declare const reply: { status: number; body: string; wait: number; user: { role: Role } };
const handled = matchPattern(
  reply,
  {
    "{ status: 200..300, body }": (body) => Ok(body),
    "{ status: 429 | 503, wait } if soon": [(wait) => wait < 5, (wait) => Err(wait)],
    "{ user: { role: Role.Guest } }": () => Ok("guest"),
    other: (other) => Err(other.user.role satisfies Role.Admin),
  },
  { Role },
);
typeOf(handled).is<ResultValue<string, number | Role.Admin>>();
export const level: 1 | 2 = matchPattern(
  reply.user.role,
  { Admin: () => 2, "Role.Guest": () => 1 },
  { Role, Admin: Role.Admin },
);
declare const isLogged: (one: typeof action) => one is Logged;
const proven = matchPattern(action, { "one if": [isLogged, (one) => one.text], _: () => 0 });
typeOf(proven).is<string | number>();
// @ts-expect-error the guard takes a number
matchPattern(action, { "{ text! } if": [(n: number) => n > 1, () => 0], _: () => 0 });

// Classes.
class HttpError extends Error {
  status = 500;
}
declare const error: Error | string, coded: { code: number };
matchPattern(
  error,
  {
    "http @ is HttpError": (http) => typeOf(http).is<HttpError>(),
    "is string": () => {},
    other: (other) => typeOf(other).is<Error>(),
  },
  { HttpError },
);
matchPattern(
  coded,
  { "both @ is HttpError": (both) => both.code + both.status, _: () => 0 },
  { HttpError },
);

// Records, and what is there for sure.
declare const headers: Record<string, string>;
matchPattern(headers, {
  "{ etag! }": (etag) => typeOf(etag).is<string>(),
  "{ host }": (host) => typeOf(host).is<string | undefined>(),
});
// @ts-expect-error a record promises no field
matchPattern(headers, { "{ etag! }": () => 0 });
