import type { Measurement } from "./node-process.ts";
import { median } from "./statistics.ts";

export interface Contender {
  readonly name: string;
  /** One run. What it does before it starts measuring, such as clearing a cache, is not timed. */
  readonly run: () => Measurement | Promise<Measurement>;
}

export interface Outcome {
  readonly name: string;
  /** This and `cpuSeconds` are medians. */
  readonly seconds: number;
  readonly cpuSeconds: number;
  /** The highest of any run. */
  readonly peakBytes: number;
  /** Each run's time over the baseline's in the same round. */
  readonly ratios: readonly number[];
}

/**
 * Runs each contender once a round; the first is the baseline. A machine's speed drifts, so ratios
 * are taken within a round, and the order turns round each time so that no one always goes first.
 */
export async function runPaired(
  contenders: readonly Contender[],
  rounds: number,
  warmUp = true,
): Promise<Outcome[]> {
  const entries = contenders.map((contender) => ({ ...contender, runs: [] as Measurement[] }));
  // Uncounted, so that nobody pays for filling the system's file cache.
  if (warmUp) for (const { run } of entries) await run();
  for (let round = 0; round < rounds; round++) {
    for (const { run, runs } of round % 2 ? entries.toReversed() : entries) runs.push(await run());
  }

  const baseline = entries[0].runs;
  return entries.map(({ name, runs }) => ({
    name,
    seconds: median(runs.map((run) => run.seconds)),
    cpuSeconds: median(runs.map((run) => run.cpuSeconds)),
    peakBytes: Math.max(...runs.map((run) => run.peakBytes)),
    ratios: runs.map((run, round) => run.seconds / baseline[round].seconds),
  }));
}
