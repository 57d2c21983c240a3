import { imported, Job, method } from "./job.ts";

console.log(imported(Job.Span(2, 5)), method(Job.Span(2, 5)), method(Job.Idle()));
