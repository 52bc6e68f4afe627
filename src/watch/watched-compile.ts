import { type Compilation, compileProject } from "../compile/compile.ts";
import type { CompileOptions } from "../compile/options.ts";
import { openProject } from "../compile/project.ts";
import type { WatchedTree } from "./watched-tree.ts";

/** Compiles from the config on, so that a change to the config is a change like any other. */
export async function compileWatched(
  options: CompileOptions,
  tree: WatchedTree,
): Promise<Compilation> {
  const project = await openProject(options, tree);
  tree.noticeNewFilesUnder(project.root);
  return compileProject(project, options);
}
