import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { text } from "node:stream/consumers";
import type { CompileOptions } from "../../compile/options.ts";
import { requireRepository } from "../../git/git.ts";
import type { Hook } from "../../git/hook-script.ts";
import { openSnapshot } from "../../git/open-snapshot.ts";
import { pushedCommits } from "../../git/pushed-commits.ts";
import { filesAt, stagedFiles } from "../../git/snapshots.ts";
import { DocloomError } from "../../model/docloom-error.ts";
import type { FileTree } from "../../sources/file-tree.ts";
import type { GateFlags } from "../commands/check.ts";
import { compileOptionsOf } from "../options.ts";
import { log } from "../terminal.ts";
import { runGate } from "./check.ts";

interface HookRun {
  readonly repository: string;
  readonly options: CompileOptions;
  readonly flags: GateFlags;
}

export function runHook(hook: Hook, dir: string | undefined, flags: GateFlags): Promise<void> {
  const options = compileOptionsOf(dir, flags);
  const run = { repository: requireRepository(options.input ?? "."), options, flags };
  return hook === "pre-commit" ? preCommit(run) : prePush(run);
}

async function preCommit(run: HookRun): Promise<void> {
  await checkSnapshot(run, stagedFiles(run.repository), "among the staged files");
  const { offerFrontmatter } = await import("./offer-frontmatter.ts");
  await offerFrontmatter(run.repository, run.options);
}

async function prePush(run: HookRun): Promise<void> {
  if (process.stdin.isTTY) throw new DocloomError("pre-push needs git's list of refs on stdin");
  for (const { branch, commit } of pushedCommits(await text(process.stdin))) {
    const tree = filesAt(run.repository, commit);
    if (tree === undefined) throw new DocloomError(`git knows no commit ${commit}`);
    await checkSnapshot(run, tree, `on ${branch}`);
  }
}

async function checkSnapshot(run: HookRun, tree: FileTree, where: string): Promise<void> {
  const { options, flags } = run;
  // A branch may have no docs. If the disk has none either, the hook is out of date, and must fail.
  if (options.input && existsSync(options.input) && !tree.resolve(resolve(options.input))) {
    log(`docloom: there is no ${options.input} ${where}, so nothing to check`);
    return;
  }
  log(`docloom: checking the docs ${where}`);
  const project = await openSnapshot(options, tree, where);
  await runGate(project, options, { ...flags, format: "pretty" });
}
