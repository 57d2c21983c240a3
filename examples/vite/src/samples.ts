export const samples = {
  Arithmetic: "-(1 + 2) * 4 + 100 / 8",
  Fibonacci: "let fib = fn(n) =>\n  if n < 2 then n else fib(n - 1) + fib(n - 2)\nin fib(12)",
  Euclid: "let gcd = fn(a, b) =>\n  if b == 0 then a else gcd(b, a % b)\nin gcd(1071, 462)",
  Closures: "let twice = fn(f) => fn(x) => f(f(x)) in\ntwice(twice(fn(n) => n * 3))(1) > 80",
  Typo: "let width = 6 in width * heigth",
  "Wrong type": "if true then 1 + false else 0",
  Endless: "let loop = fn(n) => loop(n + 1) in loop(0)",
};
