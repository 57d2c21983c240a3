import runtime = require("rusty-enum");

export interface Job {
  Idle: null;
  Log: string;
}
export declare const job: runtime.EnumType<Job>;
export declare const result: runtime.EnumType<runtime.Result<number, string>>;
export declare const option: runtime.EnumType<runtime.Option<number>>;
export declare const chain: runtime.AsyncResult<number, string>;
export declare const plain: runtime.Plain<runtime.EnumType<Job>>;
