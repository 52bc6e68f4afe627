import { statSync } from "node:fs";
import { resolve } from "node:path";
import { InvalidArgumentError } from "commander";

export function existingFolder(typed: string): string {
  // npm runs a script in the package's folder, and keeps the user's in INIT_CWD.
  const folder = resolve(process.env.INIT_CWD ?? ".", typed);
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return folder;
  throw new InvalidArgumentError("There is no such folder.");
}

export function positiveInteger(typed: string): number {
  if (/^[1-9]\d*$/.test(typed)) return Number(typed);
  throw new InvalidArgumentError("Expected a whole number above 0.");
}
