import { Enum, Err, Ok } from "./index.js";
// packages/runtime/src/schema/walk.ts
const withTraits = (traits, codec) => Object.assign(codec, traits);
/** serde_json reads no deeper than this. */
const serdeDepth = 127;
const ownDepth = 512;
/** The walk ends here. A cycle with two branches would otherwise reach the depth 2^127 times. */
const mostIssues = 1e3;
const kindOf = (input) => typeof input !== "object" ? typeof input : Array.isArray(input) ? "array" : input ? "object" : "null";
const report = (walk, message, ...path) => {
	if (walk.issues.length < mostIssues) walk.issues.push({
		message,
		path
	});
};
const mismatch = (walk, expected, got, ...path) => report(walk, `Expected ${expected}, got ${got}`, ...path);
function enter(kind, input, walk) {
	if (kindOf(input) !== kind) return mismatch(walk, kind, kindOf(input));
	const limit = walk.serde && !walk.encoding ? serdeDepth : ownDepth;
	if (walk.depth >= limit) return report(walk, `Nested deeper than ${limit} levels`);
	return walk.issues.length < mostIssues;
}
/** By the length of the chain, so that objects from another realm count. */
const isPlainObject = (input) => kindOf(input) === "object" && !Object.getPrototypeOf(Object.getPrototypeOf(input) ?? input);
/** Puts `key` before the path of each issue but the first `known`. */
function locate(key, known, { issues }) {
	for (const { path } of issues.slice(known)) path.unshift(key);
}
function convertAt(key, codec, input, walk) {
	const known = walk.issues.length;
	walk.depth++;
	const output = codec(input, walk);
	walk.depth--;
	if (walk.issues.length > known) locate(key, known, walk);
	return output;
}
/** A missing `constructor` is missing, and not Object's. */
const fieldOf = (input, key) => key in {} && !Object.hasOwn(input, key) ? void 0 : input[key];
// packages/runtime/src/schema/struct.ts
/** Below this, generating code costs more than it saves, and a strict CSP has nothing to report. */
const usesBeforeUnrolling = 1e3;
/**
* The loop in `struct`, with `convertAt` spelt out for each field. In a loop, `input[key]` and the
* call see every struct's keys and codecs, so the engine can cache and inline none of them. The
* code is made of the fields' names, quoted, and of nothing from the input.
*/
function unrolled(fields, codecs) {
	const code = `return(i,w)=>{let o={},v,s=w.issues,n=s.length;w.depth++;${fields.map((field, index) => {
		const key = JSON.stringify(field);
		return `v=c${index}(i[${key}],w);if(s.length>n)l(${key},n,w),n=s.length;if(v!==void 0)o[${key}]=v;`;
	}).join("")}w.depth--;return o}`;
	const parameters = fields.map((_, index) => `c${index}`);
	return Reflect.construct(Function, [
		"l",
		...parameters,
		code
	])(locate, ...codecs);
}
function struct(fields, codecs) {
	let uses = 0;
	const loop = (input, walk) => {
		if (++uses === usesBeforeUnrolling && !fields.some((key) => key in {})) try {
			codec.convertFields = unrolled(fields, codecs);
		} catch {}
		let output = {};
		fields.forEach((key, index) => {
			const value = convertAt(key, codecs[index], fieldOf(input, key), walk);
			if (value === void 0) return;
			if (key in {}) output = {
				...output,
				[key]: value
			};
			else output[key] = value;
		});
		return output;
	};
	const codec = withTraits({
		convertFields: loop,
		keys: fields,
		parts: () => codecs
	}, (input, walk) => enter("object", input, walk) && codec.convertFields(input, walk));
	return codec;
}
// packages/runtime/src/schema/description.ts
const refuse = (message) => {
	throw new TypeError(message);
};
const unit = (input, walk) => input === null ? input : mismatch(walk, "null", kindOf(input));
const leaf = (props) => (input, walk) => {
	if (walk.encoding) return input;
	try {
		const result = props.validate(input);
		if (!result.then && !result.issues) return result.value;
		reportFailure(result, walk);
	} catch (error) {
		report(walk, String(error));
	}
};
function reportFailure(result, walk) {
	if (result.then) {
		result.then(null, () => {});
		return report(walk, "The schema is async or threw, and decode is synchronous");
	}
	for (const { message, path = [] } of result.issues) report(walk, message, ...[...path].map((at) => typeof at === "object" ? at.key : at));
	if (!result.issues.length) report(walk, "Invalid");
}
const tuple = (elements) => withTraits({
	keys: false,
	parts: () => elements
}, (input, walk) => enter("array", input, walk) && (input.length === elements.length ? elements.map((element, index) => convertAt(index, element, input[index], walk)) : mismatch(walk, `${elements.length} elements`, input.length)));
/** `place` names the description in an error. */
function codecOf(description, place) {
	if (description === null) return unit;
	const props = description?.["~standard"];
	if (props?.validate) return props.vendor === "rusty-enum" ? props.codec : leaf(props);
	if (Array.isArray(description)) return tuple([...description].map((part, index) => codecOf(part, `${place}.${index}`)));
	if (!isPlainObject(description)) return refuse(`${place} needs a Standard Schema, got ${kindOf(description)}`);
	const fields = Object.keys(description);
	return struct(fields, fields.map((key) => codecOf(description[key], `${place}.${key}`)));
}
// packages/runtime/src/schema/variant.ts
function variantOf(name, description, label = name) {
	const isUnit = description === null;
	const args = Array.isArray(description) ? description : isUnit ? [] : [description];
	return {
		name,
		label,
		isUnit,
		arity: args.length,
		payload: codecOf(args.length === 1 ? args[0] : description, name),
		make: Enum()[name]
	};
}
const construct = ({ arity, make }, payload) => arity > 1 ? make(...payload) : arity ? make(payload) : make();
/** Keeps the declared number of arguments, so `lines.map(Job.Log)` stores no index. */
const constructorOf = ({ arity, make }) => arity > 1 ? (...args) => {
	args.length = arity;
	return make(...args);
} : arity ? (only) => make(only) : () => make();
const listed = (names) => [...names].map((name) => JSON.stringify(name)).join(", ");
// packages/runtime/src/schema/taggings.ts
/** Version 1 of docs/formats.md. */
const own = {
	tag: "_variant",
	read({ arity, payload }, { _data, _arity }, walk) {
		if ((_arity ?? (arity && 1)) !== arity) report(walk, `Expected ${arity}`, "_arity");
		if (arity) return convertAt("_data", payload, _data, walk);
		return _data === void 0 ? [] : mismatch(walk, "undefined", kindOf(_data), "_data");
	},
	write(variant, payload) {
		const { _variant, _data, _arity } = construct(variant, payload);
		return {
			_variant,
			..._data !== void 0 && { _data },
			..._arity !== void 0 && { _arity }
		};
	}
};
/** `"Dot"`, `{ "Rect": [1, 2] }` */
const external = {
	nameOf: (input) => kindOf(input) === "object" ? Object.keys(input)[0] : input,
	read({ label, isUnit, payload }, input, walk) {
		if (isUnit && typeof input === "string" || !enter("object", input, walk)) return;
		const { length } = Object.keys(input);
		if (length > 1) return mismatch(walk, "one key", length);
		return convertAt(label, payload, input[label], walk);
	},
	write: ({ label, isUnit }, payload) => isUnit ? label : { [label]: payload ?? null }
};
/** `{ "t": "Dot" }`, `{ "t": "Rect", "c": [1, 2] }` */
const adjacent = (tag, content) => ({
	tag,
	read({ isUnit, payload }, input, walk) {
		const given = fieldOf(input, content);
		return convertAt(content, payload, isUnit ? given ?? null : given, walk);
	},
	write: ({ label, isUnit }, payload) => isUnit || payload === void 0 ? { [tag]: label } : {
		[tag]: label,
		[content]: payload
	}
});
const besideTag = (name, tag) => `Under an internal tag, ${name} needs an object without the key "${tag}"`;
/** Looks through `lazy`. */
const isEnum = (codec) => codec.variants ?? codec.parts?.().some(isEnum);
/** `{ "type": "Dot" }`, `{ "type": "Circle", "radius": 1 }` */
const internal = (tag) => ({
	tag,
	read({ isUnit, payload }, input, walk) {
		if (isUnit) return;
		if (payload.convertFields) return payload.convertFields(input, walk);
		const { [tag]: _, ...rest } = input;
		return payload(payload === unit && !Object.keys(rest).length ? null : rest, walk);
	},
	write({ name, label, payload: codec }, payload, walk) {
		if (codec === unit) return { [tag]: label };
		const rest = typeof payload === "string" && isEnum(codec) ? { [payload]: null } : payload;
		return isPlainObject(rest) && !Object.hasOwn(rest, tag) ? {
			[tag]: label,
			...rest
		} : report(walk, besideTag(name, tag));
	}
});
/** serde's Option: `null`, or the payload alone. */
const nullable = {
	nameOf: (input) => input == null ? "None" : "Some",
	read: ({ payload }, input, walk) => payload(input ?? null, walk),
	write: ({ isUnit }, payload) => isUnit ? null : payload ?? null
};
// packages/runtime/src/schema/enum-codec.ts
function findVariant(layout, variants, input, walk) {
	const { tag, nameOf } = layout;
	if (!nameOf && !enter("object", input, walk)) return;
	const name = nameOf ? nameOf(input) : input[tag];
	return variants.get(name) ?? mismatch(walk, `one of the variants ${listed(variants.keys())}`, typeof name === "string" ? listed([name]) : kindOf(name), ...nameOf ? [] : [tag]);
}
function enumCodec(variants, layout) {
	const byName = new Map(variants.map((variant) => [variant.name, variant]));
	const byLabel = new Map(variants.map((variant) => [variant.label, variant]));
	return (input, walk) => {
		const { encoding, serde } = walk;
		const source = encoding ? own : layout;
		walk.serde = layout !== own;
		const variant = findVariant(source, encoding ? byName : byLabel, input, walk);
		const payload = variant && source.read(variant, input, walk);
		walk.serde = serde;
		if (walk.issues.length) return;
		return encoding ? layout.write(variant, payload, walk) : construct(variant, payload);
	};
}
// packages/runtime/src/schema/run.ts
/** A function that calls itself inside `lazy` describes new parts for ever. */
const mostPartsSearched = 1e4;
/** With no enum around it, an `option` or `result` follows the enums that are described with it. */
function holdsSerdeEnum(root) {
	const parts = /* @__PURE__ */ new Set([root]);
	for (const codec of parts) if (parts.size < mostPartsSearched) for (const part of codec.parts?.() ?? []) parts.add(part);
	return [...parts].some((codec) => codec.serde);
}
function run(codec, input, encoding) {
	codec.serde ??= holdsSerdeEnum(codec);
	const issues = [];
	try {
		const value = codec(input, {
			encoding,
			serde: codec.serde,
			depth: 0,
			issues
		});
		return issues.length ? { issues } : { value };
	} catch (error) {
		return { issues: [{
			message: String(error),
			path: []
		}] };
	}
}
const schemaOf = (traits, codec) => ({ "~standard": {
	version: 1,
	vendor: "rusty-enum",
	validate: (input) => run(codec, input),
	codec: withTraits(traits, codec)
} });
/**
* Checks parsed JSON and builds its values. Bad data gives an `Err` of issues, and never throws.
*
* @example
* decode(Shape, { Rect: [1, 2] }); // Ok(Shape.Rect(1, 2))
* decode(Shape, { Rect: [1] }); // Err([{ message: "Expected 2 elements, got 1", path: ["Rect"] }])
*/
function decode(description, input) {
	const outcome = run(codecOf(description, "decode"), input);
	return outcome.issues ? Err(outcome.issues) : Ok(outcome.value);
}
/**
* The data that `decode` reads, ready for `JSON.stringify`. What a leaf describes is passed on as it
* is. Throws a `TypeError` if the rest does not fit the description.
*
* @example
* encode(Shape, Shape.Rect(1, 2)); // { Rect: [1, 2] }
*/
function encode(description, value) {
	const outcome = run(codecOf(description, "encode"), value, true);
	if (!outcome.issues) return outcome.value;
	const [{ message, path }] = outcome.issues;
	return refuse(`Cannot encode ${["value", ...path].join(".")}: ${message}`);
}
// packages/runtime/src/schema/combinators.ts
/** An enum with no tagging of its own: it takes `serdeLayout` among serde's enums. */
function adaptive(variants, serdeLayout, keys) {
	const inOwnForm = enumCodec(variants, own);
	const inSerdeForm = enumCodec(variants, serdeLayout);
	return schemaOf({
		keys,
		parts: () => variants.map(({ payload }) => payload)
	}, (input, walk) => (walk.serde ? inSerdeForm : inOwnForm)(input, walk));
}
/**
* An Option. Under serde's taggings, `None` is `null` or a missing field.
*
* @example
* const Event = defineEnum({ Click: { target: option(z.string()) } }, { tagging: "external" });
*/
const option = (some) => adaptive([variantOf("Some", [some]), variantOf("None", null)], nullable, false);
/**
* A Result. Under serde's taggings, it is `{ "Ok": … }` or `{ "Err": … }`.
*
* @example
* decode(result(Shape, z.string()), { Err: "no such shape" }); // Ok(Err("no such shape"))
*/
const result = (ok, err) => adaptive([variantOf("Ok", [ok]), variantOf("Err", [err])], external);
/**
* An array of any length, as Rust's `Vec`.
*
* @example
* decode(array(Shape), ["Dot", { Rect: [1, 2] }]); // Ok([Shape.Dot(), Shape.Rect(1, 2)])
*/
function array(element) {
	const codec = codecOf(element, "array");
	return schemaOf({
		keys: false,
		parts: () => [codec]
	}, (input, walk) => {
		if (!enter("array", input, walk)) return;
		const output = [...input];
		for (let index = 0; index < output.length; index++) output[index] = convertAt(index, codec, output[index], walk);
		return output;
	});
}
/**
* An object with any keys, as Rust's `HashMap<String, T>`.
*
* @example
* decode(record(Shape), { logo: "Dot" }); // Ok({ logo: Shape.Dot() })
*/
function record(value) {
	const codec = codecOf(value, "record");
	return schemaOf({ parts: () => [codec] }, (input, walk) => enter("object", input, walk) && (isPlainObject(input) ? Object.fromEntries(Object.keys(input).map((key) => [key, convertAt(key, codec, input[key], walk)])) : mismatch(walk, "plain object", "instance")));
}
/**
* A description that is looked up at its first use, so that it can hold itself. TypeScript needs
* the type of a recursive enum written out.
*
* @example
* interface List { Nil: null; Cons: [number, EnumType<List>] }
* const List: DescribedEnum<List> = defineEnum({ Nil: null, Cons: [z.number(), lazy(() => List)] });
*/
function lazy(describe) {
	if (typeof describe !== "function") refuse("lazy needs a function");
	let codec;
	const target = () => codec ??= codecOf(describe(), "lazy");
	return schemaOf({ parts: () => [target()] }, (input, walk) => target()(input, walk));
}
// packages/runtime/src/schema/rename.ts
const lower = (name) => name.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
const upper = (name) => name.replace(/[a-z]/g, (letter) => letter.toUpperCase());
/** Every capital starts a word, so `HTTPError` is `H_T_T_P_Error`. */
const words = (name) => name.replace(/(?!^)\p{Uppercase}/gu, "_$&");
const dashed = (name) => words(name).replace(/_/g, "-");
const renameRules = {
	lowercase: lower,
	UPPERCASE: upper,
	PascalCase: (name) => name,
	camelCase: (name) => name.replace(/^./, lower),
	snake_case: (name) => lower(words(name)),
	SCREAMING_SNAKE_CASE: (name) => upper(words(name)),
	"kebab-case": (name) => lower(dashed(name)),
	"SCREAMING-KEBAB-CASE": (name) => upper(dashed(name))
};
// packages/runtime/src/schema/define-enum.ts
/** As in `Enum()`, and the key that makes the factory a Standard Schema. */
const reserved = [
	"_",
	"then",
	"toJSON",
	"~standard"
];
function layoutOf(tagging, variants) {
	if (tagging === void 0) return own;
	if (tagging === "external") return external;
	const { tag, content } = Object(tagging);
	if (typeof tag !== "string" || tag === content) refuse("tagging needs \"external\", { tag } or { tag, content } with two names");
	if (content !== void 0) return adjacent(tag, content);
	for (const { name, payload: { keys = [] } } of variants) if (!keys || keys.includes(tag)) refuse(besideTag(name, tag));
	return internal(tag);
}
function defineEnum(descriptions, options = {}) {
	if (!isPlainObject(descriptions)) return refuse("defineEnum needs an object of variants");
	const { tagging, renameAll = "PascalCase", ...unknown } = options;
	for (const key in unknown) refuse(`Unknown option ${key}`);
	const rules = Object.keys(renameRules);
	if (!rules.includes(renameAll) || options.renameAll && !tagging) refuse(`renameAll needs a tagging, and one of ${listed(rules)}`);
	const names = Object.keys(descriptions);
	const labels = names.map(renameRules[renameAll]);
	const variants = names.map((name, index) => {
		const label = labels[index];
		const first = names[labels.indexOf(label)];
		if (first !== name) refuse(`${first} and ${name} are both "${label}"`);
		if (reserved.includes(name)) refuse(`${name} is reserved`);
		return variantOf(name, descriptions[name], label);
	});
	const layout = layoutOf(tagging, variants);
	const traits = {
		keys: [layout.tag],
		variants: names,
		serde: layout !== own
	};
	return Object.freeze({
		...Object.fromEntries(variants.map((variant) => [variant.name, constructorOf(variant)])),
		...schemaOf(traits, enumCodec(variants, layout))
	});
}
/**
* The names of a described enum's variants, in order.
*
* @example
* variantsOf(Shape); // ["Dot", "Circle", "Rect"]
*/
function variantsOf(described) {
	const { variants } = codecOf(described, "variantsOf");
	return [...variants ?? refuse("variantsOf needs a described enum")];
}
export { array, decode, defineEnum, encode, lazy, option, record, result, variantsOf };
