import type { SiteRecord } from "rusty-enum/babel";
import type { Methods } from "../settings.ts";

/** Relative to the page. */
export const swcPath = "api/swc";

/** On every reply, so that the page can tell this endpoint from a static host's fallback. */
export const swcHeader = "x-rusty-enum-playground";

export interface SwcRequest {
  source: string;
  methods: Methods;
}

export type LeftAlone = Pick<SiteRecord, "line" | "column" | "reason" | "message">;

export interface SwcOutput {
  code: string;
  map: string;
  leftAlone: LeftAlone[];
}

export type SwcReply = SwcOutput | { error: string };
