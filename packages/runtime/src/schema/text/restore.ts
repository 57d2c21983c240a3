// Puts back what `JSON.parse` loses: how a number was spelt, and that a key was given twice. Parsing
// natively and then skimming the text is faster than any parser written in JavaScript.
import type { JsonObject } from "../walk.js";
import { boxed, longestInteger, unspelt } from "./numbers.js";

export interface Restored {
  readonly value: unknown;
  /** Whether `value` holds a number in one of the forms of numbers.ts. */
  readonly spelt: boolean;
  readonly repeated: Map<unknown, string[]> | undefined;
}

/** An array or object that is open at the place being read. */
interface Frame {
  isArray: boolean;
  /** The current element's index, or where the current key starts in the text. */
  at: number;
  /** Where its keys begin in the stack of the keys of all open objects. */
  firstKey: number;
  mayRepeat: boolean;
  /** Its parsed value, looked up when first needed. `null` if a later, equal key replaced it. */
  holder: JsonObject | null | undefined;
  /** Keys by their first letter, since the engine looks a string up faster the second time. */
  readonly recentKeys: string[];
}

const quote = 0x22;
const plus = 0x2b;
const comma = 0x2c;
const minus = 0x2d;
const dot = 0x2e;
const zero = 0x30;
const nine = 0x39;
const upperE = 0x45;
const openArray = 0x5b;
const backslash = 0x5c;
const closeArray = 0x5d;
const lowerE = 0x65;
const lowerF = 0x66;
const openObject = 0x7b;
const closeObject = 0x7d;

/** A double holds this many decimal digits exactly. */
const exactDigits = 15;
/** Past this, comparing each key's hash with all before it is slower than a Set. */
const mostKeysCompared = 32;

const isDigit = (code: number): boolean => code >= zero && code <= nine;

/** The index of the quote that closes the string whose contents begin at `start`. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start); ; end = text.indexOf('"', end + 1)) {
    let before = end;
    while (text.charCodeAt(before - 1) === backslash) before--;
    if ((end - before) % 2 === 0) return end;
  }
}

function keyAt(text: string, start: number): string {
  const key = text.slice(start, endOfString(text, start));
  return key.includes("\\") ? JSON.parse(`"${key}"`) : key;
}

function slotOf(text: string, { isArray, at, recentKeys }: Frame): string | number {
  if (isArray) return at;
  const initial = text.charCodeAt(at) % recentKeys.length;
  const recent = recentKeys[initial] as string;
  if (text.charCodeAt(at + recent.length) === quote && text.startsWith(recent, at)) return recent;
  const key = keyAt(text, at);
  // With an escape in it, a key is not its own text.
  if (key.length === endOfString(text, at) - at) recentKeys[initial] = key;
  return key;
}

function holderAt(text: string, frames: Frame[], depth: number): JsonObject | null {
  let known = depth;
  while ((frames[known] as Frame).holder === undefined) known--;
  for (; known < depth; known++) {
    const outer = frames[known] as Frame;
    const slot = slotOf(text, outer);
    const inner = outer.holder && Object.hasOwn(outer.holder, slot) ? outer.holder[slot] : null;
    (frames[known + 1] as Frame).holder = typeof inner === "object" ? (inner as JsonObject) : null;
  }
  return (frames[depth] as Frame).holder as JsonObject | null;
}

function repeatsAmong(text: string, starts: number[]): string[] {
  const seen = new Set<string>();
  const repeats = new Set<string>();
  for (const start of starts) {
    const key = keyAt(text, start);
    (seen.has(key) ? repeats : seen).add(key);
  }
  return [...repeats];
}

/** Replaces the parsed number under the frame's current key, if it is whole, with its spelling. */
function respell(
  text: string,
  frames: Frame[],
  depth: number,
  integer: bigint | undefined,
): boolean {
  const holder = holderAt(text, frames, depth);
  const slot = slotOf(text, frames[depth] as Frame);
  // Under a repeated key, this number may have been replaced, or an earlier one respelt.
  const parsed = unspelt(holder?.[slot]);
  if (!holder || !Number.isInteger(parsed)) return false;
  if (integer !== undefined && Number(integer) !== parsed) return false;
  holder[slot] = integer ?? boxed(parsed as number);
  return true;
}

/** `text` is valid JSON, and `parsed` what `JSON.parse` made of it, which is changed in place. */
export function restore(text: string, parsed: unknown): Restored {
  const root = [parsed];
  let frame: Frame = {
    isArray: true,
    at: 0,
    firstKey: 0,
    mayRepeat: false,
    holder: root as never,
    recentKeys: Array(32).fill(""),
  };
  const frames = [frame];
  const keyStarts: number[] = [];
  const keyHashes: number[] = [];
  let keyCount = 0;
  let depth = 0;
  let expectsKey = false;
  let spelt = false;
  const repeated = new Map<unknown, string[]>();

  for (let index = 0; index < text.length; ) {
    let code = text.charCodeAt(index++);
    if (code === quote && expectsKey) {
      expectsKey = false;
      frame.at = index;
      let hash = 0;
      for (code = text.charCodeAt(index++); code !== quote; code = text.charCodeAt(index++)) {
        hash = (hash * 31 + code) & 0xffffff;
        if (code !== backslash) continue;
        // An escape may spell the same key another way.
        frame.mayRepeat = true;
        index++;
      }
      if (keyCount - frame.firstKey > mostKeysCompared) frame.mayRepeat = true;
      else {
        for (let key = frame.firstKey; key < keyCount; key++) {
          if (keyHashes[key] === hash) frame.mayRepeat = true;
        }
      }
      keyStarts[keyCount] = frame.at;
      keyHashes[keyCount++] = hash;
      // What follows is a colon or a space.
      index++;
    } else if (code === quote) {
      index = endOfString(text, index) + 1;
    } else if (code === comma) {
      if (frame.isArray) frame.at++;
      else expectsKey = true;
    } else if (code === openObject || code === openArray) {
      expectsKey = code === openObject;
      // Frames are reused, since most JSON is many small objects at one depth.
      frame = frames[++depth] ??= { ...frame };
      frame.isArray = !expectsKey;
      frame.at = 0;
      frame.firstKey = keyCount;
      frame.mayRepeat = false;
      frame.holder = undefined;
    } else if (code === closeObject || code === closeArray) {
      if (frame.mayRepeat) {
        const repeats = repeatsAmong(text, keyStarts.slice(frame.firstKey, keyCount));
        if (repeats.length) repeated.set(holderAt(text, frames, depth), repeats);
      }
      keyCount = frame.firstKey;
      expectsKey = false;
      frame = frames[--depth] as Frame;
    } else if (isDigit(code) || code === minus) {
      const start = index - 1;
      const isNegativeZero = code === minus && text.charCodeAt(index) === zero;
      for (code = text.charCodeAt(index); isDigit(code); ) code = text.charCodeAt(++index);
      const endOfInteger = index;
      let mayBeWhole = true;
      if (code === dot) {
        for (code = text.charCodeAt(++index); isDigit(code); code = text.charCodeAt(++index)) {
          if (code !== zero && code !== nine && index - start < exactDigits) mayBeWhole = false;
        }
      }
      while (
        code === lowerE ||
        code === upperE ||
        code === plus ||
        code === minus ||
        isDigit(code)
      ) {
        mayBeWhole = true;
        code = text.charCodeAt(++index);
      }
      const length = index - start;
      if (index > endOfInteger || isNegativeZero || length > longestInteger) {
        if (mayBeWhole && respell(text, frames, depth, undefined)) spelt = true;
      } else if (length > exactDigits) {
        if (respell(text, frames, depth, BigInt(text.slice(start, index)))) spelt = true;
      }
    } else if (code >= lowerF) {
      // `false`, `null` or `true`.
      index += code === lowerF ? 4 : 3;
    }
  }
  return { value: root[0], spelt, repeated: repeated.size ? repeated : undefined };
}
