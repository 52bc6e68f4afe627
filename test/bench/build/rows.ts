import { type Contender, type Outcome, runPaired } from "../support/paired-runs.ts";
import { megabytes, table } from "../support/report.ts";
import { median } from "../support/statistics.ts";

export interface Work extends Contender {
  /** The most that it should take, as a multiple of its baseline. */
  readonly target?: number;
}

export interface Row extends Outcome {
  readonly target?: number;
  readonly isBaseline: boolean;
}

/** The first is the baseline of the others. */
export async function compare(
  works: readonly Work[],
  rounds: number,
  warmUp = true,
): Promise<Row[]> {
  const outcomes = await runPaired(works, rounds, warmUp);
  return outcomes.map((outcome, at) => ({
    ...outcome,
    target: works[at].target,
    isBaseline: at === 0,
  }));
}

export function resultTable(rows: readonly Row[]): string {
  const header = [
    "Work",
    "Median time",
    "Times its baseline",
    "Range",
    "Target",
    "CPU time",
    "Peak memory",
  ];
  return table(header, rows.map(cellsOf));
}

function cellsOf({
  name,
  seconds,
  cpuSeconds,
  ratios,
  target,
  peakBytes,
  isBaseline,
}: Row): string[] {
  const time = `${seconds.toFixed(3)} s`;
  const usage = peakBytes > 0 ? [`${cpuSeconds.toFixed(2)} s`, megabytes(peakBytes)] : ["", ""];
  if (isBaseline) return [`Baseline: ${name}`, time, "", "", "", ...usage];
  const range = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`;
  const verdict = target && `${target}, ${median(ratios) <= target ? "met" : "missed"}`;
  return [name, time, median(ratios).toFixed(2), range, verdict || "", ...usage];
}
