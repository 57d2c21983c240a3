import {
  Enum,
  type EnumType,
  equals,
  keyOf,
  match,
  withMembers,
} from "rusty-enum";

type Tile = { Empty: null; Wall: { height: number } };

// A factory with functions of its own.
const Tile = withMembers(Enum<Tile>(), {
  isBlocking: (tile: EnumType<Tile>): boolean =>
    match(tile, {
      Empty: () => false,
      Wall: ({ height }) => height > 1,
    }),
});

const row = [
  Tile.Empty(),
  Tile.Wall({ height: 2 }),
  Tile.Wall({ height: 2 }),
];

// Each call makes a new value, so compare them by structure.
console.log(equals(row[1], row[2]), equals(row[0], row[1]));

// keyOf gives a string that is the same exactly when equals holds.
console.log(
  new Set(row.map((tile) => keyOf(tile))).size,
  "kinds of tile",
);

console.log(row.map(Tile.isBlocking));

export const bench = () => row.map(Tile.isBlocking);
