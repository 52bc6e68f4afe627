import { execFileSync, spawnSync } from "node:child_process";
import { devNull } from "node:os";
import { docloom, type Files, folder, type Result, writeFiles } from "./cli.ts";

/** Keeps the developer's own git settings, and a hook that may be running the tests, out of them. */
export const GIT_ENV = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => name.startsWith("GIT_"))
      .map((name) => [name, undefined]),
  ),
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "test",
  GIT_AUTHOR_EMAIL: "test@example.com",
  GIT_COMMITTER_NAME: "test",
  GIT_COMMITTER_EMAIL: "test@example.com",
};

export type Repository = ReturnType<typeof repositoryAt>;

/** A temporary repository whose one commit, on `main`, holds these files. */
export function repository(files: Files): Repository {
  const made = repositoryAt(folder(files));
  made.git("init", "--initial-branch=main");
  made.commit();
  return made;
}

export function repositoryAt(root: string) {
  const options = {
    cwd: root,
    env: { ...process.env, ...GIT_ENV },
    encoding: "utf8",
    stdio: "pipe",
  } as const;
  const git = (...args: string[]): string => execFileSync("git", args, options);
  return {
    root,
    /** Throws if git fails. */
    git,
    tryGit: (...args: string[]): Result => spawnSync("git", args, options),
    write: (files: Files) => writeFiles(root, files),
    /** Commits the whole work tree, past any hook. */
    commit(files: Files = {}) {
      writeFiles(root, files);
      git("add", "--all");
      git("commit", "--no-verify", "--message=Change");
    },
    docloom: (...args: string[]) => docloom(args, { cwd: root, env: GIT_ENV }),
  };
}
