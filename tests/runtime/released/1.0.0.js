// packages/runtime/src/errors.ts
/**
* Thrown when a match has neither an arm for its value's variant nor a `_` arm.
*
* @example
* try {
*   match(JSON.parse(stored), { Idle: () => "idle" });
* } catch (error) {
*   if (error instanceof MatchError) console.log(error.value._variant);
* }
*/
var MatchError = class extends Error {
	constructor(value, arms) {
		super(`No arm for ${value._variant} in { ${arms.join(", ")} }`);
		this.name = "MatchError";
		this.value = value;
	}
};
/** Names any value without running its `toString`, which may be missing or throw. */
const describe = (input) => Object(input) === input ? {}.toString.call(input) : typeof input === "string" ? `"${input}"` : String(input);
// packages/runtime/src/fields.ts
const isSuccess = (variant) => variant === "Ok" || variant === "Some";
const alwaysHasPayload = (variant) => isSuccess(variant) || variant === "Err";
const hasSeveral = (value) => value._arity !== void 0 && value._arity > 1;
const hasPayload = (value) => value._data !== void 0 || value._arity || alwaysHasPayload(value._variant);
const dispatch = (value, arms) => {
	const variant = value._variant;
	const arm = arms[variant];
	if (arm !== void 0 && (variant.charCodeAt(0) < 91 || variant !== "_" && (!(variant in {}) || Object.hasOwn(arms, variant)))) {
		if (hasSeveral(value)) return arm.apply(arms, value._data);
		return hasPayload(value) ? arm.call(arms, value._data) : arm.call(arms);
	}
	if (arms._) return arms._();
	return value.$unmatched(...Object.keys(arms));
};
// packages/runtime/src/on-demand.ts
/**
* Gives `holder` members that are made at their first use. The Proxy sits behind `holder`, so it
* sees each name once and later reads are ordinary property loads.
*/
const defineOnDemand = (holder, make) => {
	const get = (target, key, receiver = target) => {
		const value = typeof key === "string" && make(key);
		if (!value) return Reflect.get(target, key, receiver);
		Reflect.defineProperty(holder, key, { value });
		return value;
	};
	return Object.setPrototypeOf(holder, new Proxy({}, {
		get,
		has: get
	}));
};
// packages/runtime/src/value.ts
const fail = (message, cause) => {
	throw new Error(message, { cause });
};
/** React's serialiser iterates an iterator afresh, to send it as an array. `yield*` never does. */
const refuseToBecomeArray = () => {
	throw new TypeError("Use toPlain to send an enum");
};
/** Every value of every enum. Its public types are in ./types; `$` members in docs/formats.md. */
var EnumValue = class EnumValue {
	constructor(variant, data, arity) {
		this._variant = variant;
		this._data = data;
		this._arity = arity;
	}
	get $0() {
		return this._arity !== void 0 && this._arity > 1 ? this._data[0] : this._data;
	}
	get $1() {
		return this._arity !== void 0 && this._arity > 1 ? this._data[1] : void 0;
	}
	get $2() {
		return this._arity !== void 0 && this._arity > 1 ? this._data[2] : void 0;
	}
	get $3() {
		return this._arity !== void 0 && this._arity > 1 ? this._data[3] : void 0;
	}
	get $args() {
		return hasSeveral(this) ? [...this._data] : hasPayload(this) ? [this._data] : [];
	}
	$unmatched(...arms) {
		throw new MatchError(this, arms);
	}
	match(arms) {
		return dispatch(this, arms);
	}
	map(fn) {
		return isSuccess(this._variant) ? new EnumValue(this._variant, fn(this._data)) : this;
	}
	mapErr(fn) {
		return isSuccess(this._variant) ? this : new EnumValue(this._variant, fn(this._data));
	}
	mapOr(fallback, fn) {
		return isSuccess(this._variant) ? fn(this._data) : fallback;
	}
	andThen(fn) {
		return isSuccess(this._variant) ? fn(this._data) : this;
	}
	orElse(fn) {
		return isSuccess(this._variant) ? this : fn(this._data);
	}
	and(other) {
		return isSuccess(this._variant) ? other : this;
	}
	or(other) {
		return isSuccess(this._variant) ? this : other;
	}
	filter(fn) {
		return isSuccess(this._variant) && fn(this._data) ? this : new EnumValue("None");
	}
	inspect(fn) {
		if (isSuccess(this._variant)) fn(this._data);
		return this;
	}
	inspectErr(fn) {
		if (!isSuccess(this._variant)) fn(this._data);
		return this;
	}
	expect(message) {
		return isSuccess(this._variant) ? this._data : fail(message, this._data);
	}
	unwrap() {
		return isSuccess(this._variant) ? this._data : fail(`unwrap() on ${this._variant}`, this._data);
	}
	unwrapErr() {
		return isSuccess(this._variant) ? fail(`unwrapErr() on ${this._variant}`, this._data) : this._data;
	}
	unwrapOr(fallback) {
		return isSuccess(this._variant) ? this._data : fallback;
	}
	unwrapOrElse(fn) {
		return isSuccess(this._variant) ? this._data : fn(this._data);
	}
	okOr(error) {
		return isSuccess(this._variant) ? new EnumValue("Ok", this._data) : new EnumValue("Err", error);
	}
	ok() {
		return isSuccess(this._variant) ? new EnumValue("Some", this._data) : new EnumValue("None");
	}
	err() {
		return isSuccess(this._variant) ? new EnumValue("None") : new EnumValue("Some", this._data);
	}
	flatten() {
		return isSuccess(this._variant) ? this._data : this;
	}
	zip(other) {
		return isSuccess(this._variant) ? other.map((second) => [this._data, second]) : this;
	}
	transpose() {
		return isSuccess(this._variant) ? this._data.map((inner) => new EnumValue(this._variant, inner)) : new EnumValue(this._variant === "None" ? "Ok" : "Some", this);
	}
	[Symbol.for("nodejs.util.inspect.custom")]() {
		return { [this._variant]: this._data };
	}
	[Symbol.iterator]() {
		let steps = 0;
		return {
			next: () => steps++ || isSuccess(this._variant) ? {
				value: this._data,
				done: true
			} : { value: { failure: this } },
			[Symbol.iterator]: refuseToBecomeArray
		};
	}
};
/** JSON from outside can say `$enum` too, but holds no functions. */
const isLive = (input) => input?.$enum === 1 && typeof input.match === "function";
for (const key of [
	"$enum",
	"_variant",
	"_data",
	"_arity",
	Symbol.for("immer-draftable")
]) Reflect.defineProperty(EnumValue.prototype, key, {
	value: 1,
	writable: key !== "$enum"
});
defineOnDemand(EnumValue.prototype, (name) => {
	if (name.slice(0, 2) !== "is") return;
	const [variant] = Object.keys({ [name.slice(2)]: 1 });
	return function() {
		return this._variant === variant;
	};
});
// packages/runtime/src/match.ts
/**
* Whether `match` accepts `input`: a value from any copy of this package, or its plain form. It
* knows no schema, so it checks neither the variant's name nor its payload.
*
* @example
* isEnum(Some(1)); // true
* isEnum({ _variant: "Idle" }); // true
* isEnum("Idle"); // false
*/
const isEnum = ((input) => typeof input?._variant === "string" && ((input._arity ?? 1) === 1 || hasSeveral(input) && Array.isArray(input._data) && input._data.length === input._arity));
/** The entry of every match on something not known to be a value. See docs/formats.md. */
const open = (input) => {
	if (input != null && input.$enum === 1 && typeof input.match === "function") return input;
	if (!isEnum(input)) throw new TypeError(`Expected an enum, got ${describe(input)}`);
	const view = new EnumValue(input._variant, input._data, input._arity);
	view.$unmatched = view.$unmatched.bind(input);
	return view;
};
/**
* Runs the arm for the value's variant with the constructor's arguments, or else `_` with none.
* Unlike the method, it also takes a plain form.
*
* @example
* match(Job.Span(1, 4), { Span: (from, to) => to - from, _: () => 0 }); // 3
*/
const match = /* @__PURE__ */ Object.assign((value, arms) => dispatch(open(value), arms), { open });
/**
* Calls `fn` with the value's `_data` if it is that variant, and otherwise returns `null`.
*
* @example
* ifLet(Job.Span(1, 4), "Span", ([from, to]) => to - from); // 3
* ifLet(Job.Idle(), "Span", ([from, to]) => to - from); // null
*/
const ifLet = /* @__PURE__ */ Object.assign((value, variant, fn) => open(value)._variant === variant ? fn(value._data) : null, { open });
/**
* Awaits a value or its plain form, then matches it.
*
* @example
* await asyncMatch(loadJob(), { Log: (text) => text, _: () => "" });
*/
const asyncMatch = (async (value, arms) => dispatch(open(await value), arms));
// packages/runtime/src/outcome.ts
const resultKind = ["Ok", "Err"];
const optionKind = ["Some", "None"];
/** Without this check a forgotten `await` or `return` would pass for a failure. */
const ofKind = (kind, input) => {
	if (isLive(input) && (input._variant === kind[0] || input._variant === kind[1])) return input;
	const found = isEnum(input) ? input._variant + (isLive(input) ? "" : " in plain form: revive it first") : describe(input);
	throw new TypeError(`Expected ${kind.join(" or ")}, got ${found}`);
};
const all = (kind, items) => {
	const payloads = [];
	for (const item of items) {
		if (ofKind(kind, item)._variant === kind[1]) return item;
		payloads.push(item._data);
	}
	return new EnumValue(kind[0], payloads);
};
// packages/runtime/src/async-result.ts
/**
* The async chain; its public type is in ./types. It has no `match`, because under
* `methods: "assume"` the compilers take every receiver of one for a value.
*/
var Chain = class extends Promise {
	map(fn) {
		return this.andThen(async (value) => new EnumValue("Ok", await fn(value)));
	}
	mapErr(fn) {
		return this.orElse(async (error) => new EnumValue("Err", await fn(error)));
	}
	andThen(fn) {
		return chain(this.then((result) => result.andThen(fn)));
	}
	orElse(fn) {
		return chain(this.then((result) => result.orElse(fn)));
	}
	inspect(fn) {
		return this.andThen(async (value) => {
			await fn(value);
			return this;
		});
	}
	inspectErr(fn) {
		return this.orElse(async (error) => {
			await fn(error);
			return this;
		});
	}
	async mapOr(fallback, fn) {
		return (await this).mapOr(fallback, fn);
	}
	async expect(message) {
		return (await this).expect(message);
	}
	async unwrap() {
		return (await this).unwrap();
	}
	async unwrapErr() {
		return (await this).unwrapErr();
	}
	async unwrapOr(fallback) {
		return (await this).unwrapOr(fallback);
	}
	async unwrapOrElse(fn) {
		return (await this).unwrapOrElse(fn);
	}
	async *[Symbol.asyncIterator]() {
		return yield* await this;
	}
};
const chain = (source) => Chain.resolve(source).then((result) => ofKind(resultKind, result));
// packages/runtime/src/constructors.ts
/**
* A successful Result.
*
* @example
* const parsed = Number.isNaN(port) ? Err("not a number") : Ok(port);
*/
const Ok = ((value) => new EnumValue("Ok", value));
/**
* A failed Result.
*
* @example
* Err("not found").unwrapOr(0); // 0
*/
const Err = ((error) => new EnumValue("Err", error));
/**
* An Option that holds a value, be it `null` or `undefined`.
*
* @example
* [1, 2].map(Some); // [Some(1), Some(2)]
*/
const Some = (value) => new EnumValue("Some", value);
/**
* An empty Option.
*
* @example
* const [user, setUser] = useState(None<User>());
*/
const None = () => new EnumValue("None");
// packages/runtime/src/catching.ts
/**
* `Some` of what the promise resolves to, or `None` if it rejects.
*
* @example
* const config = await intoOptionPromise(readFile("config.json", "utf8"));
*/
const intoOptionPromise = (promise) => Promise.resolve(promise).then(Some, None);
/**
* `Ok` of what the promise resolves to, or `Err` of its reason, through `mapErr` if given.
*
* @example
* const response = await intoResultPromise(fetch(url), (reason) => `offline: ${reason}`);
*/
const intoResultPromise = (promise, mapErr) => Promise.resolve(promise).then(Ok, (reason) => Err(mapErr ? mapErr(reason) : reason));
const attempt = (fn, mapErr) => {
	try {
		return Ok(fn());
	} catch (thrown) {
		return Err(mapErr ? mapErr(thrown) : thrown);
	}
};
const attemptAsync = (fn, mapErr) => {
	const attempted = chain(intoResultPromise((async () => fn())()));
	return mapErr ? attempted.mapErr(mapErr) : attempted;
};
/**
* A function like `fn` that returns `Ok` of its result or `Err` of what it threw.
*
* @example
* const parse = enumifyFn<SyntaxError, typeof JSON.parse>(JSON.parse);
* parse("{").isErr(); // true
*/
const enumifyFn = (fn) => function(...args) {
	return attempt(() => fn.apply(this, args));
};
/**
* As `enumifyFn`, for an async function: both a throw and a rejection become `Err`.
*
* @example
* const get = enumifyAsyncFn(fetch);
* const status = await get(url).map((response) => response.status);
*/
const enumifyAsyncFn = (fn) => function(...args) {
	return attemptAsync(() => fn.apply(this, args));
};
// packages/runtime/src/enum.ts
const constructorOf = (variant) => (...args) => args.length > 1 ? new EnumValue(variant, args, args.length) : new EnumValue(variant, args[0], args.length && args[0] === void 0 && !alwaysHasPayload(variant) ? 1 : void 0);
const factory = Object.freeze({ __proto__: defineOnDemand({}, (name) => name !== "then" && name !== "_" && constructorOf(name)) });
/**
* The constructors of the enum that schema `S` describes. A `null` payload takes no argument, a
* tuple takes its elements, and anything else takes one.
*
* @example
* interface Job { Idle: null; Log: string; Span: [number, number] }
* const Job = Enum<Job>();
* const jobs = [Job.Idle(), Job.Log("started"), Job.Span(1, 2)];
*/
const Enum = () => factory;
// packages/runtime/src/gen.ts
/**
* Only a failure yields, so a body that pauses is told to return that failure. This runs its
* `finally` blocks, which may pause with a failure of their own.
*/
const gen = (kind, body) => {
	const generator = body();
	const settle = (step) => {
		if ("then" in step) return step.then(settle);
		if (step.done) return ofKind(kind, step.value);
		const failure = step.value?.failure;
		if (failure) return settle(generator.return(failure));
		return settle(generator.throw(/* @__PURE__ */ new TypeError("Expected yield*, got yield")));
	};
	return settle(generator.next());
};
// packages/runtime/src/option.ts
/**
* Functions that make and combine Options.
*
* @example
* Option.all([Some(1), Option.fromNullable(users.get(id))]);
*/
const Option = {
	all: (options) => all(optionKind, options),
	fromNullable: (value) => value === null || value === void 0 ? None() : Some(value),
	gen: (body) => gen(optionKind, body)
};
// packages/runtime/src/plain.ts
/** By the length of the chain, so that objects from another realm count. */
const isPlainObject = (input) => !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);
const fieldsOf = ({ _variant, _data, _arity }) => ({
	_variant,
	..._data !== void 0 && { _data },
	..._arity && { _arity }
});
/**
* Copies arrays, plain objects and values, each as an array or a plain object that `finish` may
* replace. The Map is both the work list and the memory that keeps cycles and shared parts.
*/
const copyDeep = (root, finish) => {
	const copies = /* @__PURE__ */ new Map();
	const copyOf = (input) => {
		if (input && typeof input === "object" && !copies.has(input)) {
			if (Array.isArray(input)) copies.set(input, Object.assign(input.slice(), input));
			else if (isPlainObject(input)) copies.set(input, finish({ ...input }));
			else if (isLive(input)) copies.set(input, finish(fieldsOf(input)));
		}
		return copies.get(input) ?? input;
	};
	const result = copyOf(root);
	for (const copy of copies.values()) for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
	return result;
};
/** An object with further keys is not ours, and turning it into a value would drop them. */
const isPlainForm = (copy) => typeof copy._variant === "string" && Object.keys(copy).every((key) => [
	"_variant",
	"_data",
	"_arity"
].includes(key));
const fromPlainForm = (form) => {
	const { _variant, _data, _arity } = form;
	if (!isEnum(form)) throw new TypeError(`The _arity of ${_variant} does not fit its _data`);
	return hasSeveral(form) ? new EnumValue(_variant, _data, _arity) : constructorOf(_variant)(...hasPayload(form) ? [_data] : []);
};
/**
* A deep copy in which every value is a plain object, for Redux, React Server Components and
* anything else that refuses instances. Dates and other instances pass through as they are.
*
* @example
* toPlain({ jobs: [Job.Log("x")] }); // { jobs: [{ _variant: "Log", _data: "x" }] }
*/
const toPlain = (input) => copyDeep(input, (copy) => copy);
/**
* A deep copy in which every plain form is a value with methods again. It undoes `toPlain`,
* `structuredClone` and a trip through JSON, and checks no payload.
*
* @example
* const job: EnumType<Job> = revive(JSON.parse('{"_variant":"Log","_data":"x"}'));
* job.isLog(); // true
*/
const revive = (input) => copyDeep(input, (copy) => isPlainForm(copy) ? fromPlainForm(copy) : copy);
// packages/runtime/src/result.ts
/**
* Functions that make and combine Results.
*
* @example
* Result.all([Ok(1), Result.try(() => new URL("https://example.com"))]);
*/
const Result = {
	all: (results) => all(resultKind, results),
	partition(results) {
		const values = [];
		const errors = [];
		for (const result of results) (ofKind(resultKind, result)._variant === "Ok" ? values : errors).push(result._data);
		return [values, errors];
	},
	try: attempt,
	tryAsync: attemptAsync,
	async: chain,
	gen(body) {
		const result = gen(resultKind, body);
		return "$enum" in result ? result : chain(result);
	}
};
export { Enum, Err, MatchError, None, Ok, Option, Result, Some, asyncMatch, enumifyAsyncFn, enumifyFn, ifLet, intoOptionPromise, intoResultPromise, isEnum, match, revive, toPlain };
