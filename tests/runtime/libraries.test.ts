// What docs/libraries.md says of stores, helpers and serialisers, against the real packages.
import { decode, encode } from "@msgpack/msgpack";
import { hashKey, QueryClient, QueryObserver, replaceEqualDeep } from "@tanstack/query-core";
import deepmerge from "deepmerge";
import { defu } from "defu";
import { dequal } from "dequal";
import * as esToolkit from "es-toolkit";
import fastDeepEqual from "fast-deep-equal";
import { deepEqual as fastEquals } from "fast-equals";
import * as Immutable from "immutable";
import * as jsYaml from "js-yaml";
import { klona } from "klona";
import lodash from "lodash";
import * as mobx from "mobx";
import { createPinia, defineStore } from "pinia";
import pino from "pino";
import * as R from "ramda";
import rfdc from "rfdc";
import { Err, equals, isEnum, None, Ok, revive, Some, toPlain } from "rusty-enum";
import { proxy, snapshot } from "valtio/vanilla";
import { describe, expect, test } from "vitest";
import YAML from "yaml";
import { createStore } from "zustand/vanilla";
import { shallow } from "zustand/vanilla/shallow";
import { distinctValues, Job } from "./support.js";

const before = () => ({ a: Ok({ x: 1 }), b: Job.Run({ pid: 7 }), c: Job.Span(1, 2), d: None() });
const after = () => ({ a: Err({ y: 1 }), b: Job.Done({ code: 0 }), c: Job.Idle(), d: Some(1) });

describe("comparing", () => {
  test.each([
    ["lodash", lodash.isEqual],
    ["es-toolkit", esToolkit.isEqual],
    ["Ramda", R.equals],
    ["fast-deep-equal", fastDeepEqual],
    ["fast-equals", fastEquals],
    ["dequal", dequal],
    ["MobX", mobx.compareStructural],
    ["TanStack Query's keys", (a, b) => hashKey([a]) === hashKey([b])],
  ])("%s tells values apart by variant and payload", (_, equal) => {
    const verdicts = distinctValues().map((a) => distinctValues().map((b) => equal(a, b)));
    expect(verdicts).toEqual(verdicts.map((row, i) => row.map((_, j) => i === j)));
  });

  test("zustand's shallow compares the variant, and the payload by identity", () => {
    const payload = {};
    const values = () => [
      ...[Some, Ok, Err, Job.Log].flatMap((make) => [make(1), make(2), make(payload)]),
      None(),
      Ok(),
      Job.Idle(),
      Job.Done(),
    ];
    const verdicts = values().map((a) => values().map((b) => shallow(a, b)));
    expect(verdicts).toEqual(verdicts.map((row, i) => row.map((_, j) => i === j)));
    expect(shallow(Some({}), Some({}))).toBe(false);
  });
});

describe("stores", () => {
  test.each([
    [
      "zustand",
      () => {
        const store = createStore(before);
        store.setState(after());
        return store.getState();
      },
    ],
    [
      "Pinia",
      () => {
        const store = defineStore("jobs", { state: before })(createPinia());
        store.$patch(after());
        return { ...store.$state };
      },
    ],
    [
      "MobX",
      () => mobx.toJS(mobx.runInAction(() => Object.assign(mobx.observable(before()), after()))),
    ],
    ["Valtio", () => snapshot(Object.assign(proxy(before()), after()))],
    ["TanStack Query's cache", () => replaceEqualDeep(before(), after())],
  ])("%s replaces a value whole", (_, update) => {
    const state = update();
    expect(state).toStrictEqual(after());
    expect([state.a.unwrapErr(), state.b.isDone()]).toEqual([{ y: 1 }, true]);
  });

  test("TanStack Query takes an Err for a success, and shares values only if told how", async () => {
    const fetchTwice = async (options) => {
      const queryFn = () => Err({ code: 1 });
      const query = new QueryObserver(new QueryClient(), { queryKey: [], queryFn, ...options });
      const [first, second] = [await query.refetch(), await query.refetch()];
      return [first.status, first.data === second.data];
    };
    const structuralSharing = (old, next) => (equals(old, next) ? old : next);
    expect(await fetchTwice()).toEqual(["success", false]);
    expect(await fetchTwice({ structuralSharing })).toEqual(["success", true]);
  });

  test("Valtio's and MobX's copies have `value` and `error`", () => {
    const state = proxy(before());
    state.a.value.x++;
    expect([snapshot(state).a.value, mobx.observable(after()).a.error]).toEqual([
      { x: 2 },
      { y: 1 },
    ]);
  });

  test("Valtio tracks a payload", () => {
    const state = proxy(before());
    const earlier = snapshot(state);
    state.b._data.pid++;
    expect([earlier.b, snapshot(state).b].map(String)).toEqual([
      "Run({ pid: 7 })",
      "Run({ pid: 8 })",
    ]);
  });

  test("Immutable's collections hold values as they are", () => {
    const values = distinctValues();
    expect(Immutable.List(values).push(Ok(3)).flatten().toJS()).toStrictEqual([...values, Ok(3)]);
    expect(
      Immutable.List([1])
        .concat([Ok(2)])
        .toArray(),
    ).toStrictEqual([1, Ok(2)]);
    expect(Immutable.Set(values).size).toBe(values.length);
    expect(Immutable.fromJS({ job: Job.Idle() }).get("job")).toStrictEqual(Job.Idle());
    expect([Immutable.isImmutable(Ok(1)), Immutable.Map.isMap(Ok(1))]).toEqual([false, false]);
  });
});

test.each([
  ["lodash", lodash.cloneDeep],
  ["es-toolkit", esToolkit.cloneDeep],
  ["Ramda", R.clone],
  ["klona", klona],
  ["rfdc, with revive", (input) => revive(rfdc()(input))],
])("%s clones", (_, clone) => {
  const original = before();
  const copy = clone(original);
  expect(copy).toStrictEqual(original);
  expect(copy.a.unwrap()).not.toBe(original.a.unwrap());
});

test.each([
  ["lodash", lodash.merge],
  ["lodash, for defaults", (defaults, own) => lodash.merge({}, defaults, own)],
  ["es-toolkit", esToolkit.merge],
  ["defu", (defaults, own) => defu(own, defaults)],
  ["Immutable", (a, b) => Immutable.Map(a).mergeDeep(b).toObject()],
  [
    "deepmerge, told to",
    (a, b) =>
      deepmerge(a, b, { isMergeableObject: (x) => Array.isArray(x) || lodash.isPlainObject(x) }),
  ],
])("%s replaces a value when it merges", (_, merge) => {
  expect(merge(before(), after())).toStrictEqual(after());
});

describe("serialisers", () => {
  test.each([
    ["yaml", (input) => YAML.parse(YAML.stringify(input))],
    ["js-yaml, with toPlain", (input) => jsYaml.load(jsYaml.dump(toPlain(input)))],
    ["MessagePack, with toPlain", (input) => decode(encode(toPlain(input)))],
    ["MessagePack, told to", (input) => decode(encode(input, { ignoreUndefined: true }))],
  ])("%s carries the JSON form", (_, send) => {
    const values = [...distinctValues(), before()];
    expect(send(values)).toStrictEqual(JSON.parse(JSON.stringify(values)));
    expect(revive(send(values))).toStrictEqual(values);
  });

  test("js-yaml refuses a value", () => {
    expect(() => jsYaml.dump(Ok(1))).toThrow("unacceptable kind");
  });

  test("pino logs the JSON form, and the text for %s", () => {
    const lines = [];
    const log = pino({ base: null, timestamp: false }, { write: (line) => lines.push(line) });
    log.info(before(), "saved: %s", Err(new Error("disk full")));
    const { level, msg, ...fields } = JSON.parse(lines[0]);
    expect([msg, revive(fields)]).toStrictEqual(["saved: Err(Error: disk full)", before()]);
  });

  test("a test snapshot names one class for every value", () => {
    expect([Ok(Job.Idle())]).toMatchInlineSnapshot(`
      [
        EnumValue {
          "_arity": undefined,
          "_data": EnumValue {
            "_arity": undefined,
            "_data": undefined,
            "_variant": "Idle",
          },
          "_variant": "Ok",
        },
      ]
    `);
  });

  test("JSON.stringify still finds a cycle", () => {
    const ring = Ok({});
    ring._data.next = ring;
    expect(() => JSON.stringify(ring)).toThrow("circular");
  });

  test("what toJSON gives has no toJSON, for those that ask again", () => {
    const form = Ok(1).toJSON();
    expect([isEnum(form), form.toJSON]).toEqual([true, undefined]);
  });
});
