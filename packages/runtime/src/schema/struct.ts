// The codec of an object with known fields.
import {
  type Codec,
  type ConvertFields,
  convertAt,
  enter,
  fieldOf,
  type JsonObject,
  locate,
  withTraits,
} from "./walk.js";

/** Below this, generating code costs more than it saves, and a strict CSP has nothing to report. */
const usesBeforeUnrolling = 1000;

/**
 * The loop in `struct`, with `convertAt` spelt out for each field. In a loop, `input[key]` and the
 * call see every struct's keys and codecs, so the engine can cache and inline none of them. The
 * code is made of the fields' names, quoted, and of nothing from the input.
 */
function unrolled(fields: string[], codecs: Codec[]): ConvertFields {
  // i: input, w: walk, o: output, v: value, s: issues, n: issues known, c0…: codecs, l: locate.
  const statements = fields.map((field, index) => {
    const key = JSON.stringify(field);
    return `v=c${index}(i[${key}],w);if(s.length>n)l(${key},n,w),n=s.length;if(v!==void 0)o[${key}]=v;`;
  });
  const code = `return(i,w)=>{let o={},v,s=w.issues,n=s.length;w.depth++;${statements.join("")}w.depth--;return o}`;
  const parameters = fields.map((_, index) => `c${index}`);
  // Next refuses to build an edge route that calls `Function` by name, even inside a `try`.
  return Reflect.construct(Function, ["l", ...parameters, code])(locate, ...codecs);
}

export function struct(fields: string[], codecs: Codec[]): Codec {
  let uses = 0;
  const loop: ConvertFields = (input, walk) => {
    // Only the loop knows that `constructor` and `__proto__` are data.
    if (++uses === usesBeforeUnrolling && !fields.some((key) => key in {})) {
      try {
        codec.convertFields = unrolled(fields, codecs);
      } catch {
        // The host forbids generated code, so the loop stays.
      }
    }
    let output: JsonObject = {};
    fields.forEach((key, index) => {
      const value = convertAt(key, codecs[index] as Codec, fieldOf(input, key), walk);
      if (value === undefined) return;
      // Assigning to `__proto__` would set the prototype.
      if (key in {}) output = { ...output, [key]: value };
      else output[key] = value;
    });
    return output;
  };
  const codec: Codec = withTraits(
    { convertFields: loop, keys: fields, parts: () => codecs },
    (input, walk) =>
      enter("object", input, walk) && (codec.convertFields as ConvertFields)(input, walk),
  );
  return codec;
}
