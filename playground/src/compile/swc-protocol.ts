import type { Methods } from "../settings.ts";

/** Relative to the page. */
export const swcPath = "api/swc";

/** On every reply, so that the page can tell this endpoint from a static host's fallback. */
export const swcHeader = "x-rusty-enum-playground";

export interface SwcRequest {
  source: string;
  methods: Methods;
}

export interface SwcOutput {
  code: string;
  map: string;
  /** The plugin's `report` lines. */
  warnings: string[];
}

export type SwcReply = SwcOutput | { error: string };
