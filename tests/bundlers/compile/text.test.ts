// What the conformance suite cannot see: the text itself, and the seams between old and new.
import { describe, expect, test } from "vitest";
import { compiled, expectLogs, imports } from "./compiler.js";

const count = (text: string, part: string) => text.split(part).length - 1;

describe("text outside a rewritten statement stays byte for byte", () => {
  const before = `#!/usr/bin/env node
/** @jsx h */ 'use client'
${imports}type  T<A> = { 'é': A } // 🦀
@sealed export   class A<in out B> { static  #x ?: 0x1_0;;
  m ( this : A , \\u0061 = ( ( 1 ) ) ) : void { 'a directive'
    for ( const x of <p a='&amp;'>&nbsp; b
      </p> ) {   /* before */ `;
  const after = ` // after
\f\u00a0      next ( \`a
  b\` , )
} } }   \n\n// the end`;
  const statement = "return match(x, { A: (n) => n });";

  test.each([
    ["as it is", (text) => text],
    ["with a byte order mark", (text) => text.replace(/^#!.*/, "\uFEFF")],
    ["with a byte order mark before the shebang", (text) => text.replace(/^#!/, "\uFEFF#!")],
    ["with CRLF", (text) => text.replaceAll("\n", "\r\n")],
    ["with CR", (text) => text.replaceAll("\n", "\r")],
  ])("%s", (_, saved) => {
    const output = compiled(saved(before + statement + after), "a.tsx");
    expect(output.slice(0, saved(before).length)).toBe(saved(before));
    expect(output.slice(-saved(after).length)).toBe(saved(after));
    expect(output).toContain("switch");
  });

  test("and so does the rest of a statement whose site stays an expression", () => {
    const [open, close] = ["show ( <T>a ,/* b */ c&&", " , 'd' ) ;"];
    const output = compiled(`${imports}${open}match(x, { A: () => 1 })${close}`, "a.ts");
    expect(output).toContain(`${open}((`);
    expect(output.endsWith(`)${close}`)).toBe(true);
  });

  test.each([
    "<p title='a &quot;\n  b'>  c &lt;\n      d {/* e */}</p>",
    `\`a\n      b \${1}\n c\``,
    "'a\\\n      b'",
    "<const T,>(a: T) => a! satisfies   T",
    "class { @a() declare   readonly b?: 1_0n }",
    'import(/* webpackChunkName: "a" */ "a")',
  ])("and so does an arm's own code: %j", (value) => {
    const code = `${imports}match(x, {\n        A: (n) => use(${value}) });`;
    expect(compiled(code, "a.tsx")).toContain(`use(${value})`);
  });
});

describe("new code", () => {
  const code = `${imports}export const size = (job) =>
  match(job, {
    // Counts.
    Run({ pid }: Run, ...rest) {
      if (pid) {
        return pid;
      }
      log(rest); // Rare.
    },
    _: () => 0, // The others.
  });
`;
  const expected = `${imports}export const size = (job) => {
  const _job = match.open(job);
  switch (_job._variant) {
    // Counts.
    case "Run": {
      const [{ pid }, ...rest] = _job.$args;
      if (pid) {
        return pid;
      }
      log(rest); // Rare.
      return;
    }
    default:
      // The others.
      return 0;
  }
};
`;

  test.each([
    ["spaces", (text) => text],
    ["tabs", (text) => text.replaceAll("  ", "\t")],
    ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ])("is laid out as the file is: %s", (_, saved) => {
    expect(compiled(saved(code), "a.ts")).toBe(saved(expected));
  });
});

describe("comments", () => {
  const call = `match /*1*/ ( /*2*/ x /*3*/ , /*4*/ { //5
    /*6*/ A /*7*/ : /*8*/ ( /*9*/ a /*10*/ : T /*11*/ ) /*12*/ => //13 */
      a /*14*/ , /* 15
    */ B ( /*16*/ ) /*17*/ { /*18*/ return /*19*/ 1 /*20*/ } , //21
    C: () => { /*22*/ },
    //23
  } /*24*/ )`;

  test.each([
    `function f() { return ${call}; }`,
    `const a = 1, /*25*/ b = ${call};`,
    `a && ${call};`,
    `if (a) ${call}; else b;`,
    `class A { a = ${call} }`,
  ])("are each printed once: %#", (code) => {
    const output = compiled(imports + code, "a.ts");
    const numbers = (text) => text.match(/(?<=\/[/*] ?)\d+/g).sort((a, b) => a - b);
    expect(numbers(output)).toEqual(numbers(code));
    expect(compiled(`${output}\nx.match({ A: () => 1 })`, "a.ts")).toContain(output);
  });

  test("never come between return and its value", () => {
    const arms = "{ Ok: (n) => /* a\nb */ // c\n n, // d\n Err: () =>\n// e\n 0 }";
    expectLogs(`log((() => match(Ok(1), ${arms}))())`, [1]);
    expectLogs(`log((() => { return 1 && match(Err(1), ${arms}) })())`, [0]);
  });

  test("a pure annotation follows its call", () => {
    const code =
      "a = x.match({ A: () => /* @__PURE__ */ f(), B: () => /*#__PURE__*/ new G().h() });";
    const output = compiled(code);
    // Once in the switch, and once in the guard's copy.
    expect(count(output, "/* @__PURE__ */ f()")).toBe(2);
    expect(count(output, "/*#__PURE__*/ new G().h()")).toBe(2);
    expect(count(output, "__PURE__")).toBe(4);

    const moved = compiled(`${imports}/* @__PURE__ */ f(a && match(x, { A: () => 1 }));`);
    expect(moved).toMatch(/^let _x;\n\/\* @__PURE__ \*\/ f\(/m);
    expect(count(moved, "__PURE__")).toBe(1);
  });
});

describe("seams", () => {
  test.each([
    [
      "a line that now starts with a bracket",
      "let r = Ok(1), f = log\nr.match({ Ok: (n) => n }) ? f(1) : 0",
    ],
    ["an arm with no semicolon", "match(Ok([1]), { Ok: ([n]) => {\nlog(n) } }); [2].map(() => 0)"],
    [
      "a value that starts with a bracket",
      "match(Ok(1), { Ok: (n) => {\nconst f = log\nreturn [n].map(f)\n} })",
    ],
    ["return before a bracket", "log((() => { return(Ok(1)).match({ Ok: (n) => n })+0 })())"],
    [
      "a keyword after the call",
      'log(+(match(Ok(1), { Ok() { let k = "a"; return k } })in { a: 1 }))',
    ],
    ["else before a bracket", "if (!log) ; else(Ok(1)).match({ Ok: (n) => log(n) })"],
    [
      "an else after the site",
      "const r = Ok(1); if (log) r.match({ Ok: (n) => log(n) })\nelse log(2)",
    ],
    ["an object at the start of a statement", "match(Ok(1), { Ok: (n) => ({ n, m: log(n) }) })"],
    ["a function there", "match(Ok(1), { Ok(n) { log(arguments[0]) } })"],
    ["a class there", "match(Ok(1), { Ok: (n) => class { static { log(n) } } })"],
    ["a sequence as a value", "let a; a = match(Ok(1), { Ok(n) { return 0, n } }); log(a)"],
    [
      "in, in a loop's head",
      'for (let a = match(Ok(1), { Err: () => 0, _: () => "a" in { a: 1 } }); a; a = 0) log(+a)',
    ],
    ["a site as a callee", "log(1 && new (match(Ok(1), { Ok: () => Number }))(1) + 0)"],
    ["a site as an operand", "log(0 || 3 - match(Ok(1), { Ok: (n) => n + 1 }) ** 1)"],
    [
      "a compound assignment",
      "let a = 3; a -= 3 - match(Ok(1), { Ok(n) { let m = n; return m } }); log(a)",
    ],
    ["a template in a moved arm", "match(Ok(1), {\n\n            Ok: () => log(`\n`.length) })"],
    [
      "a key that needs escapes",
      String.raw`log(match(Ok(1), { '"\\\n\u2028\ud800': () => 0, Ok: (n) => n }))`,
    ],
  ])("%s", (_, script) => {
    expectLogs(script, [1]);
  });

  test("a site as a decorator", () => {
    const code = `${imports}class A { @match(x, { A: () => f }) m() {} }`;
    expect(compiled(code)).toMatch(/@\(\(_x = match\.open\(x\)\).+\) m\(\) \{\}/);
  });

  test("a decorator before export stays with its class", () => {
    const code = `${imports}@f(a && match(x, { A: () => 1 })) export class A {}`;
    expect(compiled(code, "a.ts")).toMatch(/^let _x;\n@f\(a && .+\) export class A \{\}$/m);
  });
});
