import { bad, good, plainlyBad } from "./case.js";

function todo(key: string, parameters = "", label = key): string {
  const error = `new Error("TODO: ${label}")`;
  const thrown = parameters ? `Object.assign(${error}, { ${parameters} })` : error;
  return `${key}: (${parameters}) => { throw ${thrown}; }`;
}
const log = todo("Log", "log");
const span = todo("Span", "from, to");
const quietLine = "{ action: { type: 'log-line' }, flag: false }";

/** `…` stands where the suggestion puts `arms`. */
const lacks = (code: string, says: string, ...arms: string[]) =>
  bad(code.replace("…", ""), says, code.replace(/[«»]/g, "").replace("…", `, ${arms.join(", ")}`));

// biome-ignore format: a table reads by rows
export const missingArms = [
  lacks("«match»(job, { Idle: zero… });", "no arm for `Log` and `Span`.", log, span),
  lacks("job.«match»({ Idle: zero, Log: zero… });", "`Span`", span),
  lacks("maybe?.«match»({ Idle: zero, Log: zero… });", "`Span`", span),
  lacks("«match»(plain, { Idle: zero, Log: zero… });", "`Span`", span),
  lacks("const some = { Idle: zero }; «match»(job, { ...some, ['Log']: zero… });", "`Span`", span),
  { ...lacks("await «asyncMatch»(saveLater(), { Ok: zero… });", "`Err`", todo("Err", "error")), isPlainToSee: true },
  lacks("find().«match»({ None: zero… });", "`Some`", todo("Some", "value")),
  lacks("odd.«match»({ idle: zero… });", "`Pair`", todo("Pair", "first, second"), todo("Class", "value"), todo('"not-found"', "", "not-found")),
  bad("job.«match»({\n\tIdle: zero // rests\n});", "`Log`", `job.match({\n\tIdle: zero, // rests\n\t${log},\n\t${span},\n});`),
  bad("job.«match»({\r\n  Idle: zero,\r\n  Log: zero\r\n});", "`Span`", `job.match({\r\n  Idle: zero,\r\n  Log: zero,\r\n  ${span},\r\n});`),
  bad("job.«match»({});", "`Idle`", `job.match({\n  ${todo("Idle")},\n  ${log},\n  ${span},\n});`),

  lacks("«matchTag»(action, 'type', { idle: zero… });", "`log-line`", todo('"log-line"', "logLine", "log-line")),
  lacks("«matchTag»(role, { [Role.Admin]: zero… });", "`guest`", todo("[Role.Guest]", "", "guest")),
  lacks("«matchTag»(flag, { true: zero… });", "`false`", todo("false")),
  lacks("«matchTag»(action as typeof action | null, 'type', { idle: zero, 'log-line': zero… });", "`undefined`", todo("undefined", "value")),
  lacks("<T extends typeof action>(own: T) => «matchTag»(own, 'type', { idle: zero, 'log-line': zero… });", "`_`", todo("_")),
  lacks("<T extends typeof job>(own: T) => «matchPattern»(own, { Idle: zero… });", "`_`", todo("_")),
  lacks("<T extends typeof job>(own: T) => own.«match»({ Idle: zero, Log: zero… });", "`Span`", span),
  lacks("«matchPattern»(count as number | Error, { 'is Error': zero… }, { Error });", "`is number`", todo('"is number"', "", "is number")),
  lacks("if (!job.isLog()) job.«match»({ Idle: zero… });", "for `Span`.", span),
  lacks("if (!job.isLog()) «match»(job, { Idle: zero… });", "for `Span`.", span),
  lacks("«matchTag»(count, { 1: zero… });", "`_`", todo("_")),

  lacks("«matchPattern»(found, { 'Ok(None)': zero, Err: zero… });", "`Ok(Some(_))`", todo('"Ok(Some(value))"', "value", "Ok(Some(_))")),
  lacks("«matchPattern»([find(), job], { '(None, _)': zero, '(_, Idle)': zero… });", "`(Some(_), Log(_))` and `(Some(_), Span(_, _))`",
    todo('"(Some(value), Log(log))"', "value, log", "(Some(_), Log(_))"), todo('"(Some(value), Span(from, to))"', "value, from, to", "(Some(_), Span(_, _))")),
  lacks("«matchPattern»({ action, flag }, { \"{ action: { type: 'idle' } }\": zero, '{ flag: true }': zero… });", "flag: false",
    todo(`"${quietLine}"`, "", quietLine)),
  lacks("«matchPattern»(ids, { '[_, ..]': zero… });", "no arm for", todo('"[]"', "", "[]")),
  lacks("«matchPattern»(role, { 'Role.Admin': zero… }, { Role });", "no arm for", todo(`"'guest'"`, "", "'guest'")),
  lacks("«matchPattern»(find(), { None: zero, 'Some(n) if': [(n) => n > 1, zero]… });", "`Some(_)`", todo('"Some(value)"', "value", "Some(_)")),
  lacks("«when»(job, { Idle: zero, Log: zero, 'Span(0, _)': zero… });", "`Span(_, _)`", todo('"Span(from, to)"', "from, to", "Span(_, _)")),
  lacks("«matchPattern»(count, { '(1)': zero… });", "`_`", todo("_")),

  good("match(job, { Idle: zero, _: zero }); job.match({ Idle: zero, Log: zero, Span: zero });"),
  good("matchPattern(found, { 'Ok(None | Some(_))': zero, Err: zero });"),
  good("matchPattern(job, { Idle: zero, other: zero });"),
  good("matchTag(role, { admin: zero, [Role.Guest]: zero });"),
  good("router.match({ Ok: zero }); match(job as any, { Idle: zero });"),
  good("declare const key: string; match(job, { Idle: zero, [key]: zero } as never);"),
];

// biome-ignore format: a table reads by rows
export const noUnreachableArm = [
  plainlyBad("matchPattern(job, { _: zero, «Idle»: zero });", "its values go to `_`.",
    "matchPattern(job, { _: zero, });", "matchPattern(job, { Idle: zero, _: zero, });"),
  plainlyBad("matchPattern(job, {\n  Idle: zero,\n  Log: zero,\n  «'Log | Idle'»: zero,\n  _: zero,\n});", "`Idle` and `Log`",
    "matchPattern(job, {\n  Idle: zero,\n  Log: zero,\n  _: zero,\n});"),
  plainlyBad("matchPattern(job, { rest: (rest) => rest, «Idle»: () => job });", "`rest`",
    "matchPattern(job, { Idle: () => job, rest: (rest) => rest, });"),
  plainlyBad("matchPattern(1 as const, { '0..': zero, «'(1)'»: zero });", "`0..`",
    "matchPattern(1 as const, { '(1)': zero, '0..': zero, });"),
  bad("when(job, { Log: zero, «'Log(_)'»: zero, _: zero });", "`Log`", "when(job, { Log: zero, _: zero });"),
  good("const limit = 1; matchPattern(count, { limit: zero, _: zero }, { limit });"),
  good("const names = { limit: 1 }; matchPattern(count, { limit: zero, _: zero }, names);"),
  good("function run(names: { limit: number }) { matchPattern(count, { limit: zero, _: zero }, names); }"),
  good("matchPattern(count, { 'n if': [(n) => n > 1, zero], _: zero });"),
  good("const first = { Idle: zero }; matchPattern(job, { ...first, _: zero, Idle: zero });"),
  good("match(job, { _: zero, Idle: zero });"),
  good("function run(matchPattern: Function) { matchPattern(job, { _: zero, Idle: zero }); }"),
];

const spanArm = (arm: string, key = "Span(from, to)") =>
  `matchPattern(job, { '${key}': ${arm}, _: zero });`;

// biome-ignore format: a table reads by rows
export const bindingNames = [
  plainlyBad(spanArm("(«to») => to"), "`to` gets the pattern's `from`", spanArm("(_from, to) => to")),
  plainlyBad(spanArm("«to» => to"), "`to`", spanArm("(_from, to) => to")),
  plainlyBad(spanArm("function («to: number», «from = 0») { return to - from; }"), "by position", spanArm("function (from = 0, to: number) { return to - from; }")),
  plainlyBad(`const _from = 1; ${spanArm("(«to») => to + _from")}`, "`to`", `const _from = 1; ${spanArm("(_from2, to) => to + _from")}`),
  plainlyBad(spanArm("[(«to») => to > 1, zero]", "Span(from, to) if"), "`to`", spanArm("[(_from, to) => to > 1, zero]", "Span(from, to) if")),
  plainlyBad(spanArm("(«to», end) => to + end"), "`to`"),
  good(spanArm("(from, to) => to - from")),
  good(spanArm("(start, end) => end - start")),
  good(spanArm("(to) => to", "Span(_, to)")),
];

// biome-ignore format: a table reads by rows
export const noWildcardArm = [
  plainlyBad("match(job, { Idle: zero, «_»: () => 1 });", "a new variant", "match(job, { Idle: zero, Log: () => 1, Span: () => 1 });"),
  bad("job.match({\n  Idle: zero,\n  «_»: zero,\n});", "stands for `Log` and `Span`", "job.match({\n  Idle: zero,\n  Log: () => zero(),\n  Span: () => zero(),\n});"),
  bad("job.match({ «_»() { return 1; }, Idle: zero, Log: zero });", "`Span`", "job.match({ Span() { return 1; }, Idle: zero, Log: zero });"),
  bad("job.match({ Idle: zero, Log: zero, Span: zero, «_»: zero });", "would hide", "job.match({ Idle: zero, Log: zero, Span: zero, });"),
  bad("matchTag(action, 'type', { idle: zero, «_»: (rest) => rest.text.length });", "`log-line`", "matchTag(action, 'type', { idle: zero, \"log-line\": (rest) => rest.text.length });"),
  bad("matchTag(role, { [Role.Admin]: zero, «_»: zero });", "`guest`", "matchTag(role, { [Role.Admin]: zero, [Role.Guest]: zero });"),
  bad("matchPattern(job, { Idle: zero, 'Span(0, _)': zero, «_»: zero });", "`Log` and `Span`", "matchPattern(job, { Idle: zero, 'Span(0, _)': zero, \"Log | Span\": zero });"),
  bad("matchPattern(odd, { Pair: zero, «_»: zero });", "`Class`, `not-found` and `idle`"),
  good("match(save(), { Ok: zero, _: zero }); matchPattern(found, { 'Ok(None)': zero, _: zero });"),
  good("matchTag(count, { 1: zero, _: zero }); matchPattern(count, { '(1)': zero, _: zero });"),
  good("<T extends typeof job>(own: T) => matchPattern(own, { Idle: zero, _: zero });"),
  good("router.match({ Idle: zero, _: zero });"),
];

// biome-ignore format: a table reads by rows
export const compiles = [
  plainlyBad("const rest = { _: zero }; '😀é'; «match»(job, { Idle: () => 0, ...rest });", "(spread): "),
  plainlyBad("const rest = { _: zero }; job.«match»({ ...rest });", "To change that, "),
  plainlyBad("void Result.«gen»(function* named() { void named; return Ok(1); });", "(generator-call): "),
  good("match(job, { Idle: () => 0, _: () => 1 }); job.match({ _: () => 1 });"),
];
