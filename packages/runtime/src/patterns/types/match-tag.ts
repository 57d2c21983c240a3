type Tag = string | number | boolean | null | undefined;
type Arms<V, R> = Record<string, (value: V) => R>;

export interface MatchTag {
  <V extends Tag, R>(value: V, arms: Arms<V, R>): R;
  <V, R>(value: V, field: keyof NonNullable<V>, arms: Arms<V, R>): R;
}
