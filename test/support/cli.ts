import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished } from "vitest";

export const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = join(REPOSITORY, "dist/cli.js");
export const EXAMPLE = join(REPOSITORY, "examples/api-docs");

export type Files = Record<string, string | Uint8Array>;

export interface RunOptions {
  /** Defaults to the repository's root. */
  cwd?: string;
  env?: Record<string, string | undefined>;
  /** Written to stdin, which is then closed. */
  input?: string;
}

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A temporary folder that holds these files until the test ends. */
export function folder(files: Files = {}): string {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "docloom-test-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(root, files);
  return root;
}

export function writeFiles(root: string, files: Files): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  }
}

/** Starts the built command, for one that keeps running. It is stopped when the test ends. */
export function start(args: string[], options: RunOptions = {}): ChildProcessWithoutNullStreams {
  const child = spawn(process.execPath, [BIN, ...args], {
    cwd: options.cwd ?? REPOSITORY,
    env: { ...process.env, ...options.env },
  });
  child.stdout.setEncoding("utf8");
  child.stderr.setEncoding("utf8");
  onTestFinished(() => void child.kill("SIGKILL"));
  return child;
}

/** Runs the built command to its end. */
export function docloom(args: string[], options: RunOptions = {}): Promise<Result> {
  const child = start(args, options);
  child.stdin.end(options.input);
  return resultOf(child);
}

export async function resultOf(child: ChildProcessWithoutNullStreams): Promise<Result> {
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].on("data", (chunk) => {
      output[stream] += chunk;
    });
  }
  const [status] = await once(child, "close");
  return { status, ...output };
}

/** Holds a run to the promise for bad input: exit 2, one line on stderr, nothing on stdout. */
export function expectRefusal(result: Result, cause: string | RegExp): void {
  expect(result).toEqual({ status: 2, stdout: "", stderr: expect.stringMatching(/^error: .+\n$/) });
  expect(result.stderr).toMatch(cause);
  expect(result.stderr).not.toContain("unexpectedly");
}
