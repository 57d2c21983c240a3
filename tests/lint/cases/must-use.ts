import { bad, good, plainlyBad } from "./case.js";

const voided = (code: string): string => code.replace("«", "void ").replace("»", "");
const result = (code: string) => bad(code, "This Result is dropped", voided(code));
const plainResult = (code: string) => plainlyBad(code, "is dropped", voided(code));
const promise = (code: string) => bad(code, "This promise of a Result", voided(code));
const list = (code: string) => bad(code, "These Results", voided(code));

/** `step` is dropped inside a gen, and `yielded` is what passes it on. */
function inGen(head: string, step: string, yielded?: string, end = "Ok(1)") {
  const gen = (body: string) => `${head} () { ${body}; return ${end}; });`;
  return bad(gen(step), "dropped", ...(yielded ? [gen(yielded)] : []), voided(gen(step)));
}
const sync = "void Result.gen(function*";
const async = "void Result.gen(async function*";

// biome-ignore format: a table reads by rows
export const mustUse = [
  result("«save()»;"),
  result("'é😀'; /* ü */ «save()»;"),
  result("«await saveLater()»;"),
  result("«await chain()»;"),
  result("«store?.save()»;"),
  result("«store!.sort()»;"),
  result("flag && «save()»;"),
  result("flag ? «save()» : zero();"),
  result("(«save()», zero());"),
  result("for (; flag; «save()») break;"),
  result("«save().map((n) => n + 1)»;"),
  result("«find().okOr('none')»;"),
  result("ids.forEach((id) => «save(id)»);"),
  result("function run<R extends Saved>(step: () => R) { «step()»; }"),
  result("const pending = saveLater(); «await pending»;"),
  bad("«save() as Saved»;", "dropped", "void (save() as Saved);"),
  bad("«save()» && zero();", "dropped"),
  bad("ids.forEach(«save»);", "forEach drops"),
  bad("ids.forEach(«async» (id) => { return saveLater(id); });", "forEach drops"),
  promise("«saveLater()»;"),
  promise("«chain().map((n) => n + 1)»;"),
  promise("«chain().context('why')»;"),
  list("«ids.map(save)»;"),
  list("«ids.map((id) => saveLater(id))»;"),
  list("«await Promise.all([saveLater(), zero()])»;"),
  plainResult("«Ok(1).map((n) => n)»;"),
  plainResult("«Result.try(zero)»;"),
  plainResult("import * as lib from 'rusty-enum';\nconst { Err: fail } = lib; «fail('x')»;"),
  plainResult("function own(): ResultValue<1, 2> { return Ok(1); } «own()»;"),

  inGen(sync, "«save()»", "yield* save()"),
  inGen("void Outcome.gen(function*", "«save()»", "yield* save()"),
  inGen(sync, "flag && «save()»", "flag && (yield* save())"),
  inGen(sync, "«store?.save()»"),
  inGen(sync, "«saveLater()»"),
  inGen(sync, "[1].forEach(() => { «save()»; })"),
  inGen(async, "«saveLater()»", "yield* await saveLater()"),
  inGen(async, "«await saveLater()»", "yield* await saveLater()"),
  inGen(async, "«chain()»", "yield* chain()"),
  inGen("const out: Saved = Result.gen(function*", "«save()»", "yield* save()"),
  inGen("const out: ResultValue<number, 'other'> = Result.gen(function*", "«save()»"),
  inGen("void Option.gen(function*", "«find()»", "yield* find()", "Some(1)"),
  inGen("void Option.gen(function*", "«save()»", undefined, "Some(1)"),

  good("void save(); void (await saveLater()); flag && void save();"),
  good("let kept = save(); kept = save(); const all = [kept]; all.sort(); all.pop();"),
  good("save().unwrap(); await chain().unwrapOr(0); save().match({ Ok: zero, Err: zero });"),
  good("theirs(); await theirsLater(); theirsLater(); lookalike();"),
  good("find(); Job.Idle(); ids.map(zero); ids.forEach(zero);"),
  good("void Result.gen(function* () { yield* save(); return Ok(1); });"),
  good("function run(Ok: () => void) { Ok(); }"),
];
