import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { Argument, program } from "commander";
import { positiveInteger } from "../bench/support/arguments.ts";
import type { Progress } from "./run-inputs.ts";

const RUNNER = fileURLToPath(new URL("run-inputs.ts", import.meta.url));
const TARGETS = readdirSync(new URL("targets", import.meta.url)).map((file) => file.slice(0, -3));

program
  .description("Feeds seeded, damaged input to one group of parsers. Exits 1 if any goes wrong.")
  .addArgument(new Argument("<target>").choices(TARGETS))
  .option("--minutes <n>", "how long to run", positiveInteger, 1)
  .option("--seed <n>", "which series of inputs", positiveInteger, 1)
  .option("--only <n>", "print and check the input with this number", positiveInteger)
  .parse();

const [target = ""] = program.args;
const { minutes, seed, only } = program.opts();
const deadline = Date.now() + minutes * 60_000;
const [first, last] = [only ?? 1, only ?? Number.MAX_SAFE_INTEGER];
const totals = { faults: 0, cpuMs: 0 };

let next = first;
while (next <= last && Date.now() < deadline) next = await runFrom(next);
console.log(
  `${target}, seed ${seed}: ${next - first} inputs, ${Math.round(totals.cpuMs / 1000)} s of CPU, ${totals.faults} faults`,
);
process.exitCode = totals.faults > 0 ? 1 : 0;

/** In a process of its own, which a stall or a native crash may end. Gives the next input's number. */
async function runFrom(start: number): Promise<number> {
  const args = [RUNNER, target, seed, start, last, deadline].map(String);
  const child = spawn(process.execPath, [...process.execArgv, ...args], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  let latest: Progress | undefined;
  for await (const line of createInterface(child.stdout)) {
    const progress: Progress = JSON.parse(line);
    if (progress.fault) report(progress, progress.fault);
    latest = progress;
  }
  const [status, signal] = await closed;
  if (!latest) throw new Error(`the target ${target} did not start`);
  if (status !== 0)
    report(latest, signal === "SIGKILL" ? "stalled" : `crashed: ${signal ?? status}`);
  totals.cpuMs += latest.cpuMs;
  return latest.number + 1;
}

function report({ number, run = "" }: Progress, fault: string): void {
  totals.faults++;
  console.log(`#${number} ${fault} ${run}`);
}
