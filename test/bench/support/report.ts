import { availableParallelism, cpus, loadavg } from "node:os";
import type { Outcome } from "./paired-runs.ts";
import { median } from "./statistics.ts";

export function describeMachine(): string {
  const processor = `${availableParallelism()} cores of ${cpus()[0]?.model.trim()}`;
  return `Node ${process.version}, ${process.platform} ${process.arch}, ${processor}, load ${loadavg()[0].toFixed(1)}`;
}

export function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

/** A Markdown table that also lines up in a terminal. */
export function table(header: readonly string[], rows: readonly (readonly string[])[]): string {
  const widths = header.map((name, at) => Math.max(name.length, ...rows.map((r) => r[at].length)));
  const rule = widths.map((width) => "-".repeat(width));
  return [header, rule, ...rows]
    .map((row) => `| ${row.map((cell, at) => cell.padEnd(widths[at])).join(" | ")} |`)
    .join("\n");
}

export function outcomeTable(outcomes: readonly Outcome[]): string {
  return table(
    ["Work", "Median time", "Times the baseline", "Range", "Peak memory"],
    outcomes.map(({ name, seconds, ratios, peakBytes }) => [
      name,
      `${seconds.toFixed(3)} s`,
      median(ratios).toFixed(2),
      `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}`,
      megabytes(peakBytes),
    ]),
  );
}
