// What `all` and its fellows take and give.
import type { ErrIn, OkIn } from "../../enum/types/outcome-parts.js";

/** Any array. Written as a tuple, it asks a literal to be one, also inside `Promise.all(…)`. */
export type List<Item> = readonly [Item?, ...Item[]];

/** The constraint on `Items`: a list, an iterable or a record of `Item`. */
export type Collection<Items, Item> =
  List<Item> | Iterable<Item> | (object & { [K in keyof Items]-?: Item });

export type ItemIn<Items> = Items extends Iterable<infer Item> ? Item : Items[keyof Items];

/** The values, in the shape of the collection. An iterable gives an array. */
export type OkOfEach<Items> = Items extends readonly unknown[]
  ? { -readonly [K in keyof Items]: OkIn<Awaited<Items[K]>> }
  : Items extends Iterable<infer Item>
    ? OkIn<Awaited<Item>>[]
    : { -readonly [K in keyof Items]: OkIn<Awaited<Items[K]>> };

/** The errors: in order, or under the keys of a record that failed. */
export type ErrOfEach<Items> =
  Items extends Iterable<infer Item>
    ? ErrIn<Awaited<Item>>[]
    : { -readonly [K in keyof Items]?: ErrIn<Awaited<Items[K]>> };
