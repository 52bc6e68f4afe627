import { existsSync, type FSWatcher, watch } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { CompileOptions } from "../compile/options.ts";
import { openProject, type Project } from "../compile/project.ts";
import { errorCode } from "../model/docloom-error.ts";
import { disk, type FileTree, type FolderEntry, type ResolvedEntry } from "../sources/file-tree.ts";
import { isWithin } from "../sources/paths.ts";

export interface WatchListener {
  changed(path: string): void;
  /** A folder exists and cannot be watched, as when the system has no watches left. */
  unwatchable(error: unknown): void;
}

interface WatchedFolder {
  readonly watcher: FSWatcher | undefined;
  /** The names in it that the build read or looked for. */
  readonly used: Set<string>;
  /** The names that it had, if the build listed it. */
  listed?: ReadonlySet<string>;
}

const EDITOR_SCRATCH = /\.sw[a-z]$|\.tmp$|~$|^\.#/;

/**
 * The disk, for one build, which afterwards reports changes to whatever that build looked at. So
 * what is watched follows the config, ignore files and links with no rules of its own. A folder is
 * watched before it is read, which leaves no moment in which a change could be missed.
 */
export class WatchedTree implements FileTree {
  readonly #listener: WatchListener;
  readonly #folders = new Map<string, WatchedFolder>();
  /** New files do not count in the folders above this one, which are listed too and may be busy. */
  #boundary?: string;

  constructor(listener: WatchListener) {
    this.#listener = listener;
  }

  /** Opens a project on this tree, so that a change to its config is a change like any other. */
  async openProject(options: CompileOptions): Promise<Project> {
    const project = await openProject(options, this);
    this.#boundary = project.boundary;
    return project;
  }

  list(path: string): readonly FolderEntry[] {
    this.#use(path);
    const folder = this.#watch(path);
    const entries = disk.list(path);
    folder.listed = new Set(entries.map(({ name }) => name));
    return entries;
  }

  read(path: string): Uint8Array {
    this.#use(path);
    return disk.read(path);
  }

  resolve(path: string): ResolvedEntry | undefined {
    this.#use(path);
    const found = disk.resolve(path);
    if (found) this.#use(found.path);
    return found;
  }

  stamp(path: string): string | undefined {
    this.#use(path);
    return disk.stamp(path);
  }

  close(): void {
    for (const { watcher } of this.#folders.values()) watcher?.close();
  }

  #use(path: string): void {
    if (dirname(path) !== path) this.#watch(dirname(path)).used.add(basename(path));
  }

  #watch(path: string): WatchedFolder {
    const known = this.#folders.get(path);
    if (known) return known;
    const folder = { watcher: this.#startWatcher(path), used: new Set<string>() };
    this.#folders.set(path, folder);
    // A folder that is missing, or gets replaced, is seen to arrive from the one above it.
    this.#use(path);
    return folder;
  }

  #startWatcher(path: string): FSWatcher | undefined {
    try {
      return watch(path, (_event, name) => {
        if (name === null || this.#matters(path, name))
          this.#listener.changed(join(path, name ?? ""));
      }).on("error", () => this.#listener.changed(path));
    } catch (error) {
      const nothingToWatch = ["ENOENT", "ENOTDIR", "EACCES", "EPERM", "ELOOP", "ENAMETOOLONG"];
      if (!nothingToWatch.includes(errorCode(error) ?? "ENOENT")) this.#listener.unwatchable(error);
      return undefined;
    }
  }

  // A write to a file that the build never read, such as this command's own log, changes nothing.
  #matters(path: string, name: string): boolean {
    const { used, listed } = this.#folders.get(path) ?? {};
    if (used?.has(name)) return true;
    if (!listed || this.#boundary === undefined) return false;
    if (path !== this.#boundary && isWithin(path, this.#boundary)) return false;
    return !EDITOR_SCRATCH.test(name) && listed.has(name) !== existsSync(join(path, name));
  }
}
