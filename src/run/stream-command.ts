import { PassThrough, type Readable } from "node:stream";
import { stripVTControlCharacters } from "node:util";
import { causeOf } from "../model/docloom-error.ts";
import { startCommand } from "./run-command.ts";

export type RunEvent = { readonly output: string } | { readonly exitCode: number };

/** What a shell reports for a command that it could not start. */
const NOT_STARTED = 127;
/** How long a command gets to clean up after it is asked to stop. */
const GRACE_MS = 3000;

/**
 * Runs a command with no terminal, and gives a line of JSON for each event. The command, with all
 * that it started, is stopped if the stream is destroyed before its end or `signal` aborts.
 */
export function streamCommand(command: string, cwd: string, signal: AbortSignal): Readable {
  // A process group of its own lets us stop the shell's children too. Windows has none.
  const detached = process.platform !== "win32";
  const { child, exitCode } = startCommand(command, {
    cwd,
    detached,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const lineOf = (event: RunEvent): string => `${JSON.stringify(event)}\n`;
  const printed = (text: string): string => lineOf({ output: stripVTControlCharacters(text) });
  const events = new PassThrough();
  const outputs = [child.stdout, child.stderr].flatMap((output) => output ?? []);
  for (const output of outputs) {
    output.setEncoding("utf8").on("data", (text: string) => {
      if (events.writable && !events.write(printed(text))) output.pause();
    });
    for (const name of ["drain", "close"]) events.on(name, () => output.resume());
  }

  let killer: NodeJS.Timeout | undefined;
  const send = (name: NodeJS.Signals): void => {
    try {
      if (child.pid !== undefined) process.kill(detached ? -child.pid : child.pid, name);
    } catch {
      // It has just ended by itself.
    }
  };
  const stop = (): void => {
    send("SIGTERM");
    killer ??= setTimeout(send, GRACE_MS, "SIGKILL");
  };
  const finish = (last: string): void => {
    clearTimeout(killer);
    signal.removeEventListener("abort", stop);
    events.off("close", stop).end(last);
  };
  events.on("close", stop);
  signal.addEventListener("abort", stop);
  exitCode.then(
    (code) => finish(lineOf({ exitCode: code })),
    (error) => finish(printed(causeOf(error)) + lineOf({ exitCode: NOT_STARTED })),
  );
  return events;
}
