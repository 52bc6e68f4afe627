import { resolve } from "node:path";
import type { Config } from "../config/schema.ts";
import { createSchema } from "../graphql/schema.ts";
import type { CompiledGraph } from "../model/graph.ts";
import { count } from "../report/count.ts";
import type { WatchedTree } from "../watch/watched-tree.ts";
import { type GraphSource, openGraph } from "./graph-source.ts";
import { log } from "./terminal.ts";
import { keepBuilding } from "./watching.ts";

/** A graph to answer from, with the config that says how. */
export interface Served extends CompiledGraph {
  readonly config?: Config;
}

export interface LiveGraph {
  readonly current: Served;
  close(): void;
}

/** A built graph needs no config, so it gets only one that was asked for by name. */
export async function openServed(source: GraphSource, configFile?: string): Promise<Served> {
  const compiled = await openGraph(source);
  if (source.kind === "folder" || configFile === undefined) return compiled;
  const { loadConfigFile } = await import("../compile/config-file.ts");
  const { disk } = await import("../sources/file-tree.ts");
  return { ...compiled, config: await loadConfigFile(disk, resolve(configFile), process.cwd()) };
}

/** Follows a docs folder or a graph file as it changes. An address is fetched once. */
export async function openLiveGraph(
  source: GraphSource,
  { watch, config }: { readonly watch: boolean; readonly config?: string },
): Promise<LiveGraph> {
  if (!watch || source.kind === "url") {
    return { current: servable(await openServed(source, config)), close: () => {} };
  }
  return keepBuilding({
    build: async (tree) => servable(await openWatched(source, config, tree)),
    onRebuilt: (served, milliseconds) =>
      log(`Rebuilt in ${Math.round(milliseconds)} ms: ${describeGraph(served)}.`),
  });
}

export function describeGraph({ graph: { stats, diagnostics } }: CompiledGraph): string {
  const errors = diagnostics.filter(({ severity }) => severity === "error").length;
  const size = `${count(stats.total_nodes, "node")} and ${count(stats.total_edges, "edge")}`;
  return errors === 0 ? size : `${size}, with ${count(errors, "error")} (see docloom check)`;
}

async function openWatched(
  source: Exclude<GraphSource, { kind: "url" }>,
  config: string | undefined,
  tree: WatchedTree,
): Promise<Served> {
  if (source.kind === "folder") {
    const { compileProject } = await import("../compile/compile.ts");
    return compileProject(await tree.openProject(source.options), source.options);
  }
  // Looking a file up through the tree is what starts watching it.
  for (const file of [source.file, config]) if (file !== undefined) tree.resolve(resolve(file));
  return openServed(source, config);
}

/** Types that clash in GraphQL fail the build here, before they can replace a good graph. */
function servable(served: Served): Served {
  createSchema(served);
  return served;
}
