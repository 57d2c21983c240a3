"use client";
import { foreign } from "foreign";
import { useState } from "react";
import { transpiled } from "transpiled";
import { imported, Job, method } from "./job";

export default function Page() {
  const [job] = useState(Job.Span(2, 5));
  const label = job.match({ InPage: () => "", _: () => "unstamped" });
  return (
    <main>{[label, imported(job), method(job), transpiled(job), foreign(job)].join(" ")}</main>
  );
}
