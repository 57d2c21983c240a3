"use client";

export function Received({ value }: { value: unknown }) {
  return <output>received {JSON.stringify(value)}</output>;
}
