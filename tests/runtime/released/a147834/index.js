// packages/runtime/src/enum/errors.ts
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
// packages/runtime/src/enum/fields.ts
const isSuccess = (variant) => variant === "Ok" || variant === "Some";
const alwaysHasPayload = (variant) => isSuccess(variant) || variant === "Err";
/** Whether the name is one of Option's or Result's. */
const isOutcome = (variant) => alwaysHasPayload(variant) || variant === "None";
const hasSeveral = (value) => value._arity !== void 0 && value._arity > 1;
const hasPayload = (value) => value._data !== void 0 || value._arity || alwaysHasPayload(value._variant);
// packages/runtime/src/enum/on-demand.ts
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
// packages/runtime/src/enum/debug-text.ts
const maxLength = 1e3;
const maxDepth = 8;
let depth = 0;
/** Stops reading once the text is too long, so a huge payload costs no more than a small one. */
const list = (items, show = debugText) => {
	let text = "";
	for (const item of items) {
		if (text.length > maxLength) break;
		text += (text && ", ") + show(item);
	}
	return text;
};
const textOf = (input) => {
	if (typeof input === "string") return JSON.stringify(input.slice(0, maxLength));
	if (Object(input) !== input) return String(input);
	if (depth > maxDepth) return "…";
	const args = input.$enum === 1 && input.$args;
	if (args) return args.length ? `${input._variant}(${list(args)})` : input._variant;
	if (Array.isArray(input)) return `[${list(input)}]`;
	const name = input.constructor?.name;
	const prefix = name && name !== "Object" ? `${name} ` : "";
	if (input[Symbol.iterator] && (input.size ?? input.length) >= 0) return `${prefix}[${list(input)}]`;
	const ownText = prefix && String(input);
	if (ownText && !ownText.startsWith("[object ")) return ownText;
	const fields = list(Object.keys(input), (key) => `${key}: ${debugText(input[key])}`);
	return `${prefix}{${fields && ` ${fields} `}}`;
};
/** Text like Rust's `{:?}`, bounded in depth and length. What throws when read shows as `?`. */
const debugText = (input) => {
	depth++;
	try {
		const text = textOf(input);
		return text.length > maxLength ? `${text.slice(0, maxLength)}…` : text;
	} catch {
		return "?";
	} finally {
		depth--;
	}
};
// packages/runtime/src/enum/dispatch.ts
/** False for `_`, and for a `toString` or the like that the arms only inherit from Object. */
const mayNameArm = (variant, arms) => variant !== "_" && (!(variant in Object.prototype) || Object.hasOwn(arms, variant));
const capitalZ = 90;
/** Settles `mayNameArm` for most names at a fraction of its cost. */
const startsLikeTypeName = (variant) => variant.charCodeAt(0) <= capitalZ;
const dispatch = (value, arms) => {
	const { _variant: variant, _data: data, _arity: arity } = value;
	const arm = arms[variant];
	if (arm === void 0 || !(startsLikeTypeName(variant) || mayNameArm(variant, arms))) return arms._ ? arms._() : value.$unmatched(...Object.keys(arms));
	if (arity === void 0 && data !== void 0) return arm.call(arms, data);
	if (arity === 2) return arm.call(arms, data[0], data[1]);
	return hasPayload(value) ? arm.apply(arms, value.$args) : arm.call(arms);
};
/** With each name spelt out, an engine can inline the arms and never allocate their object. */
const dispatchOutcome = (value, arms) => {
	const { _variant: variant, _data: data } = value;
	if (value._arity === void 0) {
		if (variant === "Ok" && arms.Ok) return arms.Ok(data);
		if (variant === "Err" && arms.Err) return arms.Err(data);
		if (variant === "Some" && arms.Some) return arms.Some(data);
		if (variant === "None" && arms.None && data === void 0) return arms.None();
	}
	return dispatch(value, arms);
};
// packages/runtime/src/enum/iterator.ts
const refuseToBeSent = () => {
	throw new TypeError("Use toPlain to send an enum");
};
/** React renders an iterable's items. This one makes it throw, and names the mistake. */
const notRenderable = { [Symbol.toStringTag]: "Option or Result" };
/**
* Serves two callers. `yield*` always passes `next` an argument, and gets the payload or yields the
* failure. A library that takes any iterable for a list passes none, and gets the fields, so that
* comparing two such lists compares the two values.
*/
var OutcomeIterator = class {
	constructor(outcome) {
		this.outcome = outcome;
		this.steps = 0;
	}
	next(...sent) {
		const { _variant, _data, _arity } = this.outcome;
		const step = this.steps++;
		if (sent.length === 0) {
			const items = [
				notRenderable,
				_variant,
				_data,
				_arity
			];
			return {
				value: items[step],
				done: step >= items.length
			};
		}
		return step > 0 || isSuccess(_variant) ? {
			value: _data,
			done: true
		} : {
			value: { failure: this.outcome },
			done: false
		};
	}
	[Symbol.iterator]() {
		return refuseToBeSent();
	}
};
// packages/runtime/src/enum/value.ts
const fail = (message, value) => {
	throw new Error(message, { cause: value._data });
};
const explain = (message, value) => hasPayload(value) ? `${message}: ${debugText(value._data)}` : message;
/** `None` passes nothing, since a constructor used as `fn` would keep even an `undefined`. */
const recover = (failure, fn) => failure._variant === "None" ? fn() : fn(failure._data);
/**
* A value of any enum; `createValue` picks the class for a name. The public types are in ./types,
* and the `$` members in docs/formats.md.
*/
var EnumValue = class {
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
		return isSuccess(this._variant) ? new OutcomeValue(this._variant, fn(this._data)) : this;
	}
	mapErr(fn) {
		return isSuccess(this._variant) ? this : new OutcomeValue(this._variant, fn(this._data));
	}
	mapOr(fallback, fn) {
		return isSuccess(this._variant) ? fn(this._data) : fallback;
	}
	mapOrElse(fallback, fn) {
		return isSuccess(this._variant) ? fn(this._data) : recover(this, fallback);
	}
	andThen(fn) {
		return isSuccess(this._variant) ? fn(this._data) : this;
	}
	orElse(fn) {
		return isSuccess(this._variant) ? this : recover(this, fn);
	}
	and(other) {
		return isSuccess(this._variant) ? other : this;
	}
	or(other) {
		return isSuccess(this._variant) ? this : other;
	}
	xor(other) {
		return isSuccess(other._variant) && isSuccess(this._variant) ? new OutcomeValue("None") : this.or(other);
	}
	filter(fn) {
		return isSuccess(this._variant) && fn(this._data) ? this : new OutcomeValue("None");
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
		return isSuccess(this._variant) ? this._data : fail(explain(message, this), this);
	}
	expectErr(message) {
		return isSuccess(this._variant) ? fail(explain(message, this), this) : this._data;
	}
	unwrap() {
		return isSuccess(this._variant) ? this._data : fail(`unwrap() on ${this}`, this);
	}
	unwrapErr() {
		return isSuccess(this._variant) ? fail(`unwrapErr() on ${this}`, this) : this._data;
	}
	unwrapOr(fallback) {
		return isSuccess(this._variant) ? this._data : fallback;
	}
	unwrapOrElse(fn) {
		return isSuccess(this._variant) ? this._data : recover(this, fn);
	}
	okOr(error) {
		return isSuccess(this._variant) ? new OutcomeValue("Ok", this._data) : new OutcomeValue("Err", error);
	}
	okOrElse(fn) {
		return isSuccess(this._variant) ? new OutcomeValue("Ok", this._data) : new OutcomeValue("Err", fn());
	}
	toNullable() {
		return this.unwrapOr(null);
	}
	ok() {
		return isSuccess(this._variant) ? new OutcomeValue("Some", this._data) : new OutcomeValue("None");
	}
	err() {
		return isSuccess(this._variant) ? new OutcomeValue("None") : new OutcomeValue("Some", this._data);
	}
	flatten() {
		return isSuccess(this._variant) ? this._data : this;
	}
	zip(other) {
		return isSuccess(this._variant) ? other.map((second) => [this._data, second]) : this;
	}
	transpose() {
		return isSuccess(this._variant) ? this._data.map((inner) => new OutcomeValue(this._variant, inner)) : new OutcomeValue(this._variant === "None" ? "Ok" : "Some", this);
	}
	[Symbol.for("nodejs.util.inspect.custom")]() {
		return { [this._variant]: this._data };
	}
	toString() {
		return debugText(this);
	}
	toJSON() {
		return new SerialisedValue(this._variant, this._data, this._arity);
	}
};
/**
* `Ok`, `Err`, `Some` and `None`. Only these are iterable, as libraries take that for a list. It
* inherits without `extends`, whose `super()` makes a chain of steps 1.5 times slower on Node 20.
*/
var OutcomeValue = class {
	constructor(variant, data, arity) {
		this._variant = variant;
		this._data = data;
		this._arity = arity;
	}
	match(arms) {
		return dispatchOutcome(this, arms);
	}
	isOkAnd(test) {
		return this._variant === "Ok" && !!test(this._data);
	}
	isErrAnd(test) {
		return this._variant === "Err" && !!test(this._data);
	}
	isSomeAnd(test) {
		return this._variant === "Some" && !!test(this._data);
	}
	isNoneOr(test) {
		return this._variant === "None" || !!test(this._data);
	}
	[Symbol.iterator]() {
		return new OutcomeIterator(this);
	}
};
Object.setPrototypeOf(OutcomeValue.prototype, EnumValue.prototype);
/** What a serialiser or a replacer sees: the same value, which React alone refuses. */
var SerialisedValue = class extends EnumValue {};
const createValue = (variant, data, arity) => new (isOutcome(variant) ? OutcomeValue : EnumValue)(variant, data, arity);
/** JSON from outside can say `$enum` too, but holds no functions. */
const isLive = (input) => input?.$enum === 1 && typeof input.match === "function";
const defineHidden = (holder, members) => {
	for (const key of Reflect.ownKeys(members)) Reflect.defineProperty(holder, key, {
		value: members[key],
		writable: key !== "$enum"
	});
};
defineHidden(EnumValue.prototype, {
	$enum: 1,
	[Symbol.for("immer-draftable")]: true,
	_variant: void 0,
	_data: void 0,
	_arity: void 0
});
defineHidden(OutcomeValue.prototype, {
	"@@__IMMUTABLE_KEYED__@@": true,
	"@@__IMMUTABLE_ORDERED__@@": true
});
defineHidden(SerialisedValue.prototype, {
	constructor: EnumValue,
	toJSON: void 0,
	"@@iterator": refuseToBeSent
});
defineOnDemand(EnumValue.prototype, (name) => {
	if (name.slice(0, 2) !== "is") return;
	const [variant] = Object.keys({ [name.slice(2)]: 1 });
	return function() {
		return this._variant === variant;
	};
});
// packages/runtime/src/enum/factory.ts
const customConstructor = (variant) => (...args) => args.length > 1 ? new EnumValue(variant, args, args.length) : new EnumValue(variant, args[0], args.length && args[0] === void 0 ? 1 : void 0);
const outcomeConstructor = (variant) => (...args) => args.length > 1 ? new OutcomeValue(variant, args, args.length) : new OutcomeValue(variant, args[0], args.length && args[0] === void 0 && variant === "None" ? 1 : void 0);
const constructorOf = (variant) => (isOutcome(variant) ? outcomeConstructor : customConstructor)(variant);
/** The default arm, and the names that `await` and `JSON.stringify` would call. */
const reserved = [
	"_",
	"then",
	"toJSON"
];
const factory = Object.freeze({ __proto__: defineOnDemand({ [Symbol.toPrimitive]: () => "Enum" }, (name) => !reserved.includes(name) && constructorOf(name)) });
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
// packages/runtime/src/enum/match.ts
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
const open$1 = (input) => {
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
const match = /* @__PURE__ */ Object.assign((value, arms) => open$1(value).match(arms), { open: open$1 });
/**
* Calls `fn` with the value's `_data` if it is that variant, and otherwise returns `null`.
*
* @example
* ifLet(Job.Span(1, 4), "Span", ([from, to]) => to - from); // 3
* ifLet(Job.Idle(), "Span", ([from, to]) => to - from); // null
*/
const ifLet = /* @__PURE__ */ Object.assign((value, variant, fn) => open$1(value)._variant === variant ? fn(value._data) : null, { open: open$1 });
/**
* Awaits a value or its plain form, then matches it.
*
* @example
* await asyncMatch(loadJob(), { Log: (text) => text, _: () => "" });
*/
const asyncMatch = (async (value, arms) => open$1(await value).match(arms));
// packages/runtime/src/outcome/kind.ts
const resultKind = ["Ok", "Err"];
const optionKind = ["Some", "None"];
/** Without this check a forgotten `await` or `return` would pass for a failure. */
const ofKind = (kind, input) => {
	if (isLive(input) && (input._variant === kind[0] || input._variant === kind[1])) return input;
	const found = isEnum(input) ? input._variant + (isLive(input) ? "" : " in plain form: revive it first") : describe(input);
	throw new TypeError(`Expected ${kind.join(" or ")}, got ${found}`);
};
// packages/runtime/src/outcome/async-result.ts
function andThen(fn) {
	return chain(this.then((result) => result.andThen(fn)));
}
function orElse(fn) {
	return chain(this.then((result) => result.orElse(fn)));
}
function map(fn) {
	return andThen.call(this, async (value) => new OutcomeValue("Ok", await fn(value)));
}
function mapErr(fn) {
	return orElse.call(this, async (error) => new OutcomeValue("Err", await fn(error)));
}
const inspecting = (side) => function(fn) {
	return side.call(this, async (payload) => {
		await fn(payload);
		return this;
	});
};
/** A method that ends the chain with a promise of what the Result's own method gives. */
const ending = (name) => function(...args) {
	return this.then((result) => Reflect.apply(result[name], result, args));
};
const inspect = /* @__PURE__ */ inspecting(andThen);
const inspectErr = /* @__PURE__ */ inspecting(orElse);
const mapOr = /* @__PURE__ */ ending("mapOr");
const expect = /* @__PURE__ */ ending("expect");
const unwrap = /* @__PURE__ */ ending("unwrap");
const unwrapErr = /* @__PURE__ */ ending("unwrapErr");
const unwrapOr = /* @__PURE__ */ ending("unwrapOr");
const unwrapOrElse = /* @__PURE__ */ ending("unwrapOrElse");
async function* iterate() {
	return yield* await this;
}
/**
* Turns a promise that nobody else holds into a chain. A subclass of Promise would not survive
* polyfills such as React Native's. Stores by name cost a third of what `Object.assign` does.
*/
const asChain = (promise) => {
	const chained = promise;
	chained.map = map;
	chained.mapErr = mapErr;
	chained.andThen = andThen;
	chained.orElse = orElse;
	chained.inspect = inspect;
	chained.inspectErr = inspectErr;
	chained.mapOr = mapOr;
	chained.expect = expect;
	chained.unwrap = unwrap;
	chained.unwrapErr = unwrapErr;
	chained.unwrapOr = unwrapOr;
	chained.unwrapOrElse = unwrapOrElse;
	chained[Symbol.asyncIterator] = iterate;
	return chained;
};
const chain = (source) => asChain(Promise.resolve(source).then((result) => ofKind(resultKind, result)));
/** Whether `input` is a chain made by this copy of the package. */
const isChain = (input) => input?.[Symbol.asyncIterator] === iterate;
// packages/runtime/src/outcome/constructors.ts
/**
* A successful Result.
*
* @example
* const parsed = Number.isNaN(port) ? Err("not a number") : Ok(port);
*/
const Ok = ((value) => new OutcomeValue("Ok", value));
/**
* A failed Result.
*
* @example
* Err("not found").unwrapOr(0); // 0
*/
const Err = ((error) => new OutcomeValue("Err", error));
/**
* An Option that holds a value, be it `null` or `undefined`.
*
* @example
* [1, 2].map(Some); // [Some(1), Some(2)]
*/
const Some = (value) => new OutcomeValue("Some", value);
/**
* An empty Option.
*
* @example
* const [user, setUser] = useState(None<User>());
*/
const None = () => new OutcomeValue("None");
// packages/runtime/src/outcome/catching.ts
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
	const settled = intoResultPromise((async () => fn())());
	const attempted = asChain(settled);
	return mapErr ? attempted.mapErr(mapErr) : attempted;
};
function enumifyFn(fn) {
	return function(...args) {
		return attempt(() => fn.apply(this, args));
	};
}
function enumifyAsyncFn(fn) {
	return function(...args) {
		return attemptAsync(() => fn.apply(this, args));
	};
}
// packages/runtime/src/outcome/all.ts
/** A promise has no keys, and must not pass for an empty record. */
const isRecord = (items) => !items?.[Symbol.iterator] && describe(items) === "[object Object]" && typeof items.then !== "function";
const allOfRecord = (kind, record) => {
	const keys = Reflect.ownKeys({ ...record });
	const items = keys.map((key) => record[key]);
	return all(kind, items).map((payloads) => Object.fromEntries(keys.map((key, index) => [key, payloads[index]])));
};
const all = (kind, items) => {
	if (isRecord(items)) return allOfRecord(kind, items);
	const payloads = [];
	for (const item of items) {
		if (ofKind(kind, item)._variant === kind[1]) return item;
		payloads.push(item._data);
	}
	return new OutcomeValue(kind[0], payloads);
};
// packages/runtime/src/outcome/gen-driver.ts
/**
* Runs a generator to its end, and gives `finish` what it returned. Only a failure yields, so a
* body that pauses is told to return that failure. This runs its `finally` blocks, which may pause
* with a failure of their own.
*/
const drive = (generator, finish) => {
	const settle = (step) => {
		if ("then" in step) return step.then(settle);
		if (step.done) return finish(step.value);
		const failure = step.value?.failure;
		if (failure) return settle(generator.return(failure));
		return settle(generator.throw(/* @__PURE__ */ new TypeError("Expected yield*, got yield")));
	};
	return settle(generator.next());
};
// packages/runtime/src/outcome/gen-compiled.ts
/** How a real `yield*` ended: with a value, or without a variant by leaving the body with `_data`. */
var Delegated = class {
	constructor(data, variant) {
		this._variant = variant;
		this._data = data;
	}
};
const delegate = function* (operand, keep) {
	keep(yield* operand);
};
const delegateAsync = async function* (operand, keep, fail) {
	try {
		keep(yield* operand);
	} catch (error) {
		fail(error);
	}
};
/**
* `step`, `end` and `ready` each spell out `isLive`. As a call it uses up V8's inlining budget,
* which adds a quarter to a body of three steps.
*/
const compiledSupport = (kind, wrap) => {
	const [success, failure] = kind;
	/** For helper generators, the other kind and all that is no value: only `yield*` does them justice. */
	const slowly = (through, operand) => {
		let kept;
		let thrown;
		let hasPaused = false;
		const keep = (value) => {
			kept = new Delegated(value, success);
		};
		const fail = (error) => {
			if (hasPaused) throw error;
			thrown = [error];
		};
		const generator = through(operand, keep, fail);
		const step = drive(generator, (returned) => kept ?? new Delegated(returned));
		hasPaused = true;
		if (thrown) throw thrown[0];
		return step;
	};
	const check = (returned) => ofKind(kind, returned instanceof Delegated ? returned._data : returned);
	const ready = (operand) => operand != null && operand.$enum === 1 && typeof operand.match === "function" ? operand._variant === success ? typeof operand._data?.then !== "function" : operand._variant === failure : operand instanceof Delegated;
	return {
		step: (operand) => operand != null && operand.$enum === 1 && typeof operand.match === "function" && (operand._variant === success || operand._variant === failure) ? operand : slowly(delegate, operand),
		fail: (step) => step._variant === failure ? step : check(step),
		end: (returned) => returned != null && returned.$enum === 1 && typeof returned.match === "function" && (returned._variant === success || returned._variant === failure) ? returned : check(returned),
		ready,
		wait: (operand) => isChain(operand) || ready(operand) ? operand : slowly(delegateAsync, operand),
		start(body, self) {
			return wrap(body.call(self, this));
		},
		apply: Reflect.apply,
		key: (key) => Object(key) === key ? Reflect.ownKeys({ [key]: 0 })[0] : key
	};
};
// packages/runtime/src/outcome/gen.ts
/** `wrap` makes what an async body gives out of a fresh promise of its result. */
const genFor = (kind, wrap) => {
	const gen = (first, second) => {
		const generator = typeof second === "function" ? second.call(first) : first();
		const result = drive(generator, (returned) => ofKind(kind, returned));
		return "$enum" in result ? result : wrap(result);
	};
	return Object.assign(gen, compiledSupport(kind, wrap));
};
const resultGen = /* @__PURE__ */ genFor(resultKind, asChain);
// packages/runtime/src/outcome/option.ts
/**
* Functions that make and combine Options.
*
* @example
* Option.all([Some(1), Option.fromNullable(users.get(id))]);
*/
const Option = {
	all: (options) => all(optionKind, options),
	fromNullable: (value) => value === null || value === void 0 ? None() : Some(value),
	gen: /* @__PURE__ */ genFor(optionKind, (promise) => promise)
};
// packages/runtime/src/outcome/result.ts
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
	gen: resultGen
};
// packages/runtime/src/patterns/parse.ts
const keywords = {
	__proto__: null,
	true: true,
	false: false,
	null: null,
	undefined: void 0
};
const argumentOf = (value, index) => hasSeveral(value) ? value._data[index] : index ? void 0 : value._data;
const variantTest = (name, parts) => (value, bound) => value?._variant === name && (isLive(value) || isEnum(value)) && parts.every((part, index) => part(argumentOf(value, index), bound));
const arrayTest = (parts) => (value, bound) => Array.isArray(value) && value.length === parts.length && parts.every((part, index) => part(value[index], bound));
const parse = (pattern) => {
	const tokens = pattern.matchAll(/(-?(?:0|[1-9]\d*)(?:\.\d+)?)|('[^']*'|"[^"]*")|([\w$\xc0-\uffff]+)|[^ \t\r\n]|$/g);
	let token = tokens.next().value;
	/** Every name, in the order of the arm's arguments. */
	const slots = [];
	/** The names bound so far, leaving out the alternatives that have been passed. */
	const names = [];
	const fail = (expected, at = token) => {
		throw new SyntaxError(`Expected ${expected} at position ${at.index} of "${pattern}"`);
	};
	const take = (text) => {
		if (token[0] !== text) return false;
		token = tokens.next().value;
		return true;
	};
	/** What follows "(". A comma after the only item tells an array from a group, as in Rust. */
	const list = () => {
		const parts = [];
		while (!take(")")) {
			parts.push(either());
			if (!take(",")) return take(")") ? [parts, parts.length === 1] : fail("\",\" or \")\"");
		}
		return [parts];
	};
	const single = () => {
		if (take("(")) {
			const [parts, isGroup] = list();
			return isGroup ? parts[0] : arrayTest(parts);
		}
		const start = token;
		const [text, number, string, name] = start;
		take(number ?? string ?? name ?? fail("a pattern"));
		if (text === "_") return () => true;
		if (!name || name in keywords) {
			const literal = number ? +number : string ? string.slice(1, -1) : keywords[text];
			return (value) => value === literal;
		}
		if (take("(")) return variantTest(name, list()[0]);
		const initial = name[0];
		if (initial !== "_" && initial === initial.toUpperCase()) return variantTest(name, []);
		if (names.includes(name)) fail("a name not yet bound", start);
		names.push(name);
		if (!slots.includes(name)) slots.push(name);
		const slot = slots.indexOf(name);
		return (value, bound) => {
			bound[slot] = value;
			return true;
		};
	};
	const either = () => {
		const outerNames = names.length;
		const left = single();
		const bar = token;
		if (!take("|")) return left;
		const leftNames = names.splice(outerNames).sort();
		const right = either();
		if (`${leftNames}` !== `${names.slice(outerNames).sort()}`) fail("the same names on both sides of \"|\"", bar);
		return (value, bound) => left(value, bound) || right(value, bound);
	};
	if (/^\d+$/.test(pattern)) fail(`"(${pattern})", as objects reorder integer keys,`);
	const test = either();
	return token[0] ? fail("\"|\" or the end") : test;
};
// packages/runtime/src/patterns/match-pattern.ts
/** Patterns made from data would otherwise fill the cache without end. */
const maxCached = 4096;
const cache = /* @__PURE__ */ new Map();
const parseAndCache = (pattern) => {
	const test = parse(pattern);
	if (cache.size >= maxCached) cache.clear();
	cache.set(pattern, test);
	return test;
};
const viewOf = (input) => isEnum(input) ? new EnumValue(input._variant, input._data, input._arity) : new EnumValue(void 0);
/** As `match.open`, except that what is no enum gives a view with no variant. */
const open = (input) => input != null && input.$enum === 1 && typeof input.match === "function" ? input : viewOf(input);
const lengthOf = (input) => Array.isArray(input) ? input.length : -1;
/** `MatchError` names its value by `_variant`, which a subject may lack. */
const unmatched = (value, ...patterns) => {
	throw Object.assign(new MatchError({ _variant: debugText(value) }, patterns), { value });
};
/**
* Runs the first arm whose pattern matches, with the pattern's bindings in the order written.
*
* @example
* matchPattern(found, {
*   "Ok(Some(user))": (user) => user.name,
*   "Ok(None) | Err(NotFound)": () => "nobody",
*   "Err(other)": (other) => `${other}`,
* });
*/
const matchPattern = /* @__PURE__ */ Object.assign((value, arms) => {
	const patterns = Object.keys(arms);
	let winner;
	let bound = [];
	for (const pattern of patterns) {
		const test = cache.get(pattern) ?? parseAndCache(pattern);
		if (winner) continue;
		if (test(value, bound)) winner = pattern;
		else if (bound.length) bound = [];
	}
	return winner ? arms[winner](...bound) : unmatched(value, ...patterns);
}, {
	open,
	lengthOf,
	unmatched
});
// packages/runtime/src/plain/copy.ts
/** By the length of the chain, so that objects from another realm count. */
const isPlainObject = (input) => !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);
/**
* Plain objects that a copy would break: React's elements, contexts and wrapped components, Vue's
* nodes, and tagged objects such as a module's namespace.
*/
const hasIdentity = (input) => typeof input.$$typeof === "symbol" || input.__v_isVNode === true || describe(input) !== "[object Object]";
/** Listing an array's keys makes a string of each index, which costs several times the copy. */
const hasOnlyItems = (array) => Object.values(array).length === array.length && !Array.prototype.includes.call(array, void 0);
const copyOfArray = (array) => {
	const copy = Array.prototype.slice.call(array);
	if (hasOnlyItems(array)) return copy;
	return Object.defineProperties(copy, Object.getOwnPropertyDescriptors({ ...array }));
};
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
		if (!input || typeof input !== "object") return input;
		if (!copies.has(input)) {
			if (Array.isArray(input)) copies.set(input, copyOfArray(input));
			else if (isPlainObject(input)) {
				if (!hasIdentity(input)) copies.set(input, finish({ ...input }));
			} else if (isLive(input)) copies.set(input, finish(fieldsOf(input)));
		}
		return copies.get(input) ?? input;
	};
	const result = copyOf(root);
	for (const copy of copies.values()) if (Array.isArray(copy) && hasOnlyItems(copy)) for (let index = 0; index < copy.length; index++) copy[index] = copyOf(copy[index]);
	else for (const key of Object.keys(copy)) copy[key] = copyOf(copy[key]);
	return result;
};
// packages/runtime/src/plain/plain.ts
/** An object with further keys is not ours, and turning it into a value would drop them. */
const isPlainForm = (copy) => typeof copy._variant === "string" && Object.keys(copy).every((key) => [
	"_variant",
	"_data",
	"_arity"
].includes(key));
const fromPlainForm = (form) => {
	const { _variant, _data, _arity } = form;
	if (!isEnum(form)) throw new TypeError(`The _arity of ${_variant} does not fit its _data`);
	return hasSeveral(form) ? createValue(_variant, _data, _arity) : constructorOf(_variant)(...hasPayload(form) ? [_data] : []);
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
export { Enum, Err, MatchError, None, Ok, Option, Result, Some, asyncMatch, enumifyAsyncFn, enumifyFn, ifLet, intoOptionPromise, intoResultPromise, isEnum, match, matchPattern, revive, toPlain };
