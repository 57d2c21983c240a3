import { Enum, type EnumType, match } from "rusty-enum";
import babelPlugin, { type Options, type Reason, type SiteRecord } from "rusty-enum/babel";
import { type Options as NextOptions, withRustyEnum } from "rusty-enum/next";
import webpackPlugin from "rusty-enum/webpack";

type Job = { Idle: null; Span: [number, number] };
const job: EnumType<Job> = Enum<Job>().Span(1, 4);
export const length: number = match(job, { Idle: () => 0, Span: (from, to) => to - from });
// @ts-expect-error an arm is missing
job.match({ Idle: () => 0 });

const options: Options & NextOptions = { methods: "assume" };
export const plugin = (api: object): string => babelPlugin(api, options).name;
export const reasonOf = (site: SiteRecord): Reason | undefined => site.reason;
// @ts-expect-error no such mode
export const wrongMode = (api: object) => babelPlugin(api, { methods: "trust" });
// @ts-expect-error no such reason
export const wrongReason: Reason = "tired";

export const strict: boolean = withRustyEnum({ reactStrictMode: true }, options).reactStrictMode;
// @ts-expect-error no such option
withRustyEnum({}, { dev: true });

export const name: string = webpackPlugin({ ...options, include: "src/**" }).name;
