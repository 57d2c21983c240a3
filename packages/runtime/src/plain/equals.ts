import { type Recursion, recurse } from "./recurse.js";
import { shapeOf } from "./shape.js";

/** As a Map compares its keys: `NaN` is itself, and `0` is `-0`. */
const isSame = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

/** How many of an item's outermost parts go into its fingerprint. */
const fingerprintParts = 64;

class Comparison {
  /** Pairs that count as equal: those found so, and those being compared, which ends a cycle. */
  private readonly assumed = new Map<unknown, Set<unknown>>();
  /** Each assumption in order, so that a failed comparison can take back its own. */
  private readonly trail: [partners: Set<unknown>, partner: unknown][] = [];
  private readonly leafNumbers = new Map<unknown, number>();

  *equal(a: unknown, b: unknown): Recursion<boolean> {
    const partners = this.assumed.get(a) ?? new Set();
    if (isSame(a, b) || partners.has(b)) return true;
    const left = shapeOf(a);
    const right = shapeOf(b);
    if (!left || left.label !== right?.label || left.items.length !== right.items.length) {
      return false;
    }

    const start = this.trail.push([partners, b]) - 1;
    this.assumed.set(a, partners.add(b));
    const same = yield left.unordered
      ? this.equalInAnyOrder(left.items as unknown[], right.items as unknown[])
      : this.equalInOrder(left.items, right.items);
    if (!same) for (const [others, other] of this.trail.splice(start)) others.delete(other);
    return same;
  }

  private *equalInOrder(left: ArrayLike<unknown>, right: ArrayLike<unknown>): Recursion<boolean> {
    for (let index = 0; index < left.length; index++) {
      const a = left[index];
      const b = right[index];
      if (!isSame(a, b) && !(yield this.equal(a, b))) return false;
    }
    return true;
  }

  /** Each item takes a partner for itself. Fingerprints keep that search from being quadratic. */
  private *equalInAnyOrder(left: unknown[], right: unknown[]): Recursion<boolean> {
    const groups = new Map<string, Set<number>>();
    right.forEach((item, index) => {
      const print = this.fingerprint(item);
      groups.set(print, (groups.get(print) ?? new Set<number>()).add(index));
    });
    items: for (const item of left) {
      const group = groups.get(this.fingerprint(item)) ?? new Set();
      for (const index of group) {
        if (yield this.equal(item, right[index])) {
          group.delete(index);
          continue items;
        }
      }
      return false;
    }
    return true;
  }

  /** Text that equal items share, and most others do not. */
  private fingerprint(item: unknown): string {
    const parts = [item];
    let print = "";
    for (const part of parts) {
      const shape = shapeOf(part);
      if (!shape && !this.leafNumbers.has(part)) this.leafNumbers.set(part, this.leafNumbers.size);
      print += `${shape ? shape.label : this.leafNumbers.get(part)},`;
      if (shape && !shape.unordered) {
        parts.push(...Array.prototype.slice.call(shape.items, 0, fingerprintParts - parts.length));
      }
    }
    return print;
  }
}

/**
 * Whether two things have the same structure. It enters values and their plain forms, arrays,
 * records, Dates, Maps, Sets and typed arrays. Any other instance equals only itself.
 *
 * @example
 * equals(Ok([1, { at: new Date(0) }]), Ok([1, { at: new Date(0) }])); // true
 */
export const equals = (a: unknown, b: unknown): boolean =>
  isSame(a, b) || recurse(new Comparison().equal(a, b));
