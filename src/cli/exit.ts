import { CommanderError } from "commander";
import { causeOf, DocloomError } from "../model/docloom-error.ts";
import { printable } from "../report/style.ts";
import { log, styleFor } from "./terminal.ts";

const FINDINGS = 1;
const COULD_NOT_RUN = 2;

/** Ends with exit code 1 once the output has drained, unless something worse has happened. */
export function exitWithFindings(): void {
  process.exitCode ||= FINDINGS;
}

/** Says in one line why the command could not run, and ends with exit code 2. */
export function failWith(error: unknown): void {
  // The parser also throws to stop after it has printed help or the version.
  if (error instanceof CommanderError && error.exitCode === 0) return;
  process.exitCode = COULD_NOT_RUN;
  if (error instanceof CommanderError && error.code === "commander.help") return;

  log(`${styleFor(process.stderr).error("error:")} ${printable(reasonFor(error))}`);
  if (process.env.DOCLOOM_DEBUG) console.error(error);
}

function reasonFor(error: unknown): string {
  if (error instanceof DocloomError) return error.message;
  if (error instanceof CommanderError) {
    return error.message.replace(/^error: /, "").replaceAll("\n", " ");
  }
  return `docloom failed unexpectedly: ${causeOf(error)} (DOCLOOM_DEBUG=1 shows where)`;
}
