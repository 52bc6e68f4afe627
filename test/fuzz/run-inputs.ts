import { Worker } from "node:worker_threads";
import { DocloomError } from "../../src/model/docloom-error.ts";
import { Dice, type Input, makeInput, type Target } from "./inputs.ts";

/** A line of output: one before each input, and another if it went wrong. */
export interface Progress {
  readonly number: number;
  readonly cpuMs: number;
  readonly run?: string;
  readonly fault?: string;
}

// Both count CPU time, so that a busy machine raises no false alarm.
const SLOW_MS = 1500;
const STALLED_MS = 6000;

/** A thread, because a regular expression that backtracks never yields to a timer. */
const WATCHDOG = `
  const { workerData: startedAt } = require("node:worker_threads");
  setInterval(() => {
    const spent = process.cpuUsage().user / 1000 - Atomics.load(startedAt, 0);
    if (spent > ${STALLED_MS}) process.kill(process.pid, "SIGKILL");
  }, 250);`;

const cpuMs = (): number => Math.round(process.cpuUsage().user / 1000);
const tell = (progress: Progress): Promise<unknown> =>
  new Promise((sent) => process.stdout.write(`${JSON.stringify(progress)}\n`, sent));

const [name, seed, ...numbers] = process.argv.slice(2);
const [first = 1, last = 1, deadline = 0] = numbers.map(Number);
const { target }: { target: Target } = await import(`./targets/${name}.ts`);
const startedAt = new Int32Array(new SharedArrayBuffer(4)).fill(cpuMs());
new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: startedAt }).unref();

for (let number = first; number === first || (number <= last && Date.now() < deadline); number++) {
  const dice = new Dice(`${name} ${seed} ${number}`);
  const input = makeInput(target, dice);
  if (first === last) console.error(input.text);
  const start = Atomics.store(startedAt, 0, cpuMs());
  await tell({ number, cpuMs: start, run: input.run });
  const wrong = await faultIn(input, dice);
  const spent = cpuMs() - start;
  const fault = wrong ?? (spent > SLOW_MS ? `slow: ${spent} ms` : undefined);
  if (fault) await tell({ number, cpuMs: cpuMs(), run: input.run, fault });
}

async function faultIn(input: Input, dice: Dice): Promise<string | undefined> {
  try {
    await target.check(input, dice);
  } catch (error) {
    // Refusing an input is sound, if it is done in one line.
    if (error instanceof DocloomError && !error.message.includes("\n")) return undefined;
    if (first === last) console.error(error);
    return String(error).replace(/\s+/g, " ").slice(0, 200);
  }
  return undefined;
}
