// Converts an object's fields one by one, which is where most of the time of `decode` goes.
import {
  type Codec,
  type ConvertFields,
  convertAt,
  fieldOf,
  type JsonObject,
  locate,
  setField,
} from "./walk.js";

/** A field's key in the input and in the output. */
export type Step = readonly [from: string, to: string, codec: Codec];

/** Below this, generating code costs more than it saves, and a strict CSP has nothing to report. */
const usesBeforeUnrolling = 1000;

/**
 * The loop in `converterOf`, with `convertAt` spelt out for each field. In a loop, `input[key]` and
 * the call see every struct's keys and codecs, so the engine can cache and inline none of them. The
 * code is made of the fields' names, quoted, and of nothing from the input.
 */
function unrolled(steps: Step[]): ConvertFields {
  // i: input, w: walk, o: output, v: value, s: issues, n: issues known, c0…: codecs, l: locate.
  const statements = steps.map(([source, target], index) => {
    const [from, to] = [source, target].map((key) => JSON.stringify(key));
    return `v=c${index}(i[${from}],w);if(s.length>n)l(${from},n,w),n=s.length;if(v!==void 0)o[${to}]=v;`;
  });
  const code = `return(i,w)=>{let o={},v,s=w.issues,n=s.length;w.depth++;${statements.join("")}w.depth--;return o}`;
  const parameters = steps.map((_, index) => `c${index}`);
  const codecs = steps.map(([, , codec]) => codec);
  // Next refuses to build an edge route that calls `Function` by name, even inside a `try`.
  return Reflect.construct(Function, ["l", ...parameters, code])(locate, ...codecs);
}

/** It hands a faster equal of itself to `replace` once it has been used often. */
export function converterOf(
  steps: Step[],
  replace: (faster: ConvertFields) => void,
): ConvertFields {
  let uses = 0;
  return (input, walk) => {
    // Only the loop knows that `constructor` and `__proto__` are data.
    if (++uses === usesBeforeUnrolling && !steps.some(([from, to]) => from in {} || to in {})) {
      try {
        replace(unrolled(steps));
      } catch {
        // The host forbids generated code, so the loop stays.
      }
    }
    const output: JsonObject = {};
    for (const [from, to, codec] of steps) {
      const value = convertAt(from, codec, fieldOf(input, from), walk);
      if (value !== undefined) setField(output, to, value);
    }
    return output;
  };
}
