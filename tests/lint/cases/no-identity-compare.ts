import { bad, good, plainlyBad } from "./case.js";

const keyed = (key: string, wrap: (text: string) => string, first = wrap) =>
  `const map = new Map<${key}, number>(); map.set(${wrap("job")}, 1); map.get(${first("Job.Idle()")}); map.size;`;

// biome-ignore format: a table reads by rows
export const noIdentityCompare = [
  bad("«job === Job.Idle()»;", "`===` compares", "job.isIdle();", "equals(job, Job.Idle());"),
  bad("«Job.Idle() != jobs[0]»;", "`!=`", "!jobs[0].isIdle();", "!equals(Job.Idle(), jobs[0]);"),
  bad("«job !== other»;", "`!==`", "!equals(job, other);"),
  bad("«job === Job.Log('a')»;", "`===`", "equals(job, Job.Log('a'));"),
  bad("«maybe === Job.Idle()»;", "`===`", "equals(maybe, Job.Idle());"),
  bad("«plain === toPlain(job)»;", "`===`", "equals(plain, toPlain(job));"),
  bad("«(zero(), job) === other»;", "`===`", "equals((zero(), job), other);"),
  bad("const equals = 1; «job === other»;", "`===`", "const equals = 1; equals2(job, other);"),
  bad("equals(1, 2) || «job === other»;", "`===`", "equals(1, 2) || equals(job, other);"),
  plainlyBad("«find() === None()»;", "`===`", "find().isNone();", "equals(find(), None());"),
  plainlyBad("const Own = Enum<{ A: 1 }>(); «Own.A(1) === Own.A(1)»;", "`===`", "const Own = Enum<{ A: 1 }>(); equals(Own.A(1), Own.A(1));"),
  bad("switch (job) { case «Job.Idle()»: }", "`switch`"),

  bad("«jobs.includes(Job.Idle())»;", "`includes`", "jobs.some((item) => equals(item, Job.Idle()));"),
  bad("const item = 'a'; «jobs.indexOf(Job.Log(item))»;", "`indexOf`", "const item = 'a'; jobs.findIndex((item2) => equals(item2, Job.Log(item)));"),
  bad("«[Job.Idle(), other].includes(job)»;", "`includes`", "[Job.Idle(), other].some((item) => equals(item, job));"),
  bad("«jobs.includes(Job.Span(zero(), 1))»;", "`includes`"),
  bad("«jobs.lastIndexOf(Job.Idle(), 2)»;", "`lastIndexOf`"),

  bad(keyed("EnumType<Job>", (text) => text, (text) => `«${text}»`), "keyOf", keyed("string", (text) => `keyOf(${text})`)),
  plainlyBad("const set = new Set(); set.add(find()); set.has(«Some(1)»);", "keyOf", "const set = new Set(); set.add(keyOf(find())); set.has(keyOf(Some(1)));"),
  plainlyBad("const set = new Set(); set.has(«None()»); [...set];", "keyOf"),
  bad("seen.has(«Job.Idle()»);", "keyOf"),

  good("maybe === undefined; job._variant === other._variant; count === zero(); Object.is(job, other);"),
  good("jobs.includes(job); jobs.indexOf(store!.current()); seen.has(job); seen.add(Job.Idle());"),
  good("router.get(Job.Idle()); router.includes(Job.Idle()); theirs() === theirs();"),
];
