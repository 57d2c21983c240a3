// A long campaign from the command line. It goes on after a fault, and can be stopped at any time.
import { parseArgs } from "node:util";
import { pipelinesNamed } from "../harness/pipelines.js";
import { wholeNumber } from "../harness/settings.js";
import { programsPerRound } from "./batches.js";
import { Campaign } from "./campaign.js";
import { summaryOf } from "./summary.js";

const reportEveryMs = 60_000;

function readArguments() {
  const { values } = parseArgs({
    options: {
      programs: { type: "string", default: "50000" },
      seed: { type: "string", default: "1" },
      only: { type: "string", default: process.env.CONFORMANCE_ONLY ?? "" },
      shard: { type: "string", default: "1/1" },
      rounds: { type: "string" },
      seconds: { type: "string" },
      shrink: { type: "string", default: "3" },
    },
  });
  const [, shard = 0, shards = 0] = /^(\d+)\/(\d+)$/.exec(values.shard)?.map(Number) ?? [];
  if (shard < 1 || shard > shards) {
    throw new Error(`--shard must be like 1/2 or 2/2, not "${values.shard}".`);
  }
  const length = Math.ceil(wholeNumber("--programs", values.programs) / programsPerRound);
  const rounds =
    values.rounds?.split(",").map((round) => wholeNumber("--rounds", round)) ??
    Array.from({ length }, (_, round) => round);
  return {
    rounds: rounds.filter((_, index) => index % shards === shard - 1),
    seed: wholeNumber("--seed", values.seed),
    pipelines: pipelinesNamed(values.only),
    shard,
    shards,
    seconds: values.seconds === undefined ? Infinity : wholeNumber("--seconds", values.seconds),
    shrink: wholeNumber("--shrink", values.shrink),
  };
}

async function run(): Promise<never> {
  const { rounds, seed, pipelines, shard, shards, seconds, shrink } = readArguments();
  const campaign = new Campaign(pipelines, seed);
  const report = (): void =>
    console.log(`Seed ${seed}, shard ${shard}/${shards}\n${summaryOf(campaign)}\n`);
  const finish = (): never => {
    report();
    process.exit([...campaign.tallies.values()].some(({ faults }) => faults > 0) ? 1 : 0);
  };
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, finish);
  setInterval(report, reportEveryMs);

  const shown = new Map(pipelines.map((pipeline) => [pipeline, 0]));
  for (const round of rounds) {
    if (process.uptime() >= seconds) break;
    for await (const { pipeline, kind, text, explain } of campaign.play(round)) {
      const count = shown.get(pipeline) ?? 0;
      shown.set(pipeline, count + 1);
      const isShrunk = count < shrink && process.uptime() < seconds;
      const brief = `${pipeline.name}: ${kind}: ${text.replace(/\s+/g, " ").slice(0, 160)}`;
      console.log(`FAULT in round ${round}. ${isShrunk ? `${await explain()}\n` : brief}`);
    }
  }
  return finish();
}

await run();
