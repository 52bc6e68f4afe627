import { spawn } from "node:child_process";
import { once } from "node:events";
import { devNull } from "node:os";
import { stripVTControlCharacters } from "node:util";
import { expect, onTestFinished } from "vitest";
import { GIT_ENV } from "../support/git.ts";

/** Runs a command in a real terminal, which the system's `script` provides. */
export function inTerminal(words: string[], cwd: string) {
  const line = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(" ");
  const args =
    process.platform === "darwin" ? ["-q", devNull, ...words] : ["-qec", `exec ${line}`, devNull];
  const env = {
    ...process.env,
    ...GIT_ENV,
    CI: undefined,
    NO_COLOR: undefined,
    TERM: "xterm",
    SHELL: "/bin/sh",
  };
  const child = spawn("script", args, { cwd, env });
  onTestFinished(() => void child.kill("SIGKILL"));
  let [raw, answered] = ["", 0];
  child.stdout.setEncoding("utf8").on("data", (chunk) => {
    raw += chunk;
  });
  const screen = () => stripVTControlCharacters(raw).replaceAll("\r\n", "\n");
  const closed = once(child, "close");
  return {
    screen,
    raw: () => raw,
    /** Waits for text that has not been answered yet, and then types. */
    async answer(prompt: string, keys: string) {
      await expect.poll(() => screen().slice(answered), { timeout: 30_000 }).toContain(prompt);
      answered = screen().length;
      child.stdin.write(keys);
    },
    status: async () => (await closed)[0],
  };
}
