import { Enum, type EnumType, match } from "rusty-enum";

interface Expr {
  Num: number;
  Var: string;
  Add: [EnumType<Expr>, EnumType<Expr>];
  Mul: [EnumType<Expr>, EnumType<Expr>];
  Let: [name: string, value: EnumType<Expr>, body: EnumType<Expr>];
}
type Scope = { name: string; value: number; outer?: Scope };

function evaluate(expr: EnumType<Expr>, scope?: Scope): number {
  return match(expr, {
    Num: (value) => value,
    Add: (a, b) => evaluate(a, scope) + evaluate(b, scope),
    Mul: (a, b) => evaluate(a, scope) * evaluate(b, scope),
    // Block bodies are inlined too, with their loops and returns.
    Var(name) {
      for (let at = scope; at; at = at.outer) {
        if (at.name === name) return at.value;
      }
      throw new Error(`${name} is not defined`);
    },
    Let(name, bound, body) {
      const value = evaluate(bound, scope);
      return evaluate(body, { name, value, outer: scope });
    },
  });
}

const { Num, Var, Add, Mul, Let } = Enum<Expr>();

const program = Let(
  "x",
  Add(Num(2), Num(4)),
  Mul(Var("x"), Add(Var("x"), Num(1))),
);

console.log("let x = 2 + 4 in x * (x + 1) is", evaluate(program));

try {
  evaluate(Add(Num(1), Var("y")));
} catch (error) {
  console.log("1 + y fails:", error);
}

export const bench = () => evaluate(program);
