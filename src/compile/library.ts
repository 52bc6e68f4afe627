import type { Content, Graph } from "../model/graph.ts";
import { compile as compileFolder } from "./compile.ts";
import type { CompileOptions } from "./options.ts";

/** What the library promises of a compile. The commands see more, which is free to change. */
export interface CompileResult {
  readonly graph: Graph;
  readonly content: Content;
  /** The docs folder, as an absolute path. */
  readonly root: string;
  /** How many source files there are, skipped ones included. */
  readonly files: number;
  /** The files that are not in the graph; a diagnostic says why for each. */
  readonly skipped: readonly string[];
}

/**
 * Compiles a folder of Markdown. Faults in documents come back as the graph's diagnostics; it
 * throws a `DocloomError` only if it cannot run at all.
 */
export async function compile(options: CompileOptions = {}): Promise<CompileResult> {
  const { graph, content, root, files, skipped } = await compileFolder(options);
  return { graph, content, root, files, skipped };
}
