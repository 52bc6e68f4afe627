import { rmSync, statSync } from "node:fs";
import { type CompiledGraph, type Content, type Graph, isPage } from "../model/graph.ts";
import { compareText } from "../model/order.ts";
import { finalTarget, writeAtomically, writing } from "./atomic-write.ts";
import { contentPathOf } from "./content-path.ts";
import { jsonChunks } from "./json-layout.ts";

/** The text of `graph.json`, in pieces. The long lists come last, so that the rest is in view. */
export function graphChunks(graph: Graph): Iterable<string> {
  const { version, base_url, content_digest, stats, nodes, edges, diagnostics, ...rest } = graph;
  return jsonChunks({
    version,
    base_url,
    content_digest,
    stats,
    ...rest,
    nodes,
    edges,
    diagnostics,
  });
}

/** The text of `graph.content.json`, in pieces. */
export function contentChunks(graph: Graph, content: Content): Iterable<string> {
  const paths = graph.nodes.filter(isPage).map((node) => node.source_path);
  const pages = Object.fromEntries(paths.sort(compareText).map((at) => [at, content.get(at)]));
  return jsonChunks({ version: graph.version, content_digest: graph.content_digest, pages });
}

/**
 * Writes a graph file and, given `content`, its content file. Without `content`, an earlier build's
 * content file is removed, so that bodies which were to be left out are not published with it.
 */
export function writeGraph(file: string, { graph, content }: CompiledGraph): void {
  const contentPath = writing(file, () => contentPathBeside(file));
  if (contentPath !== undefined && content !== undefined && graph.content_digest !== undefined) {
    const files = [
      { path: contentPath, data: contentChunks(graph, content) },
      { path: file, data: graphChunks(graph) },
    ];
    writeAtomically(files, { durable: false });
    return;
  }
  const data = graphChunks({ ...graph, content_digest: undefined });
  writeAtomically([{ path: file, data }], { durable: false });
  if (contentPath !== undefined) writing(contentPath, () => rmSync(contentPath, { force: true }));
}

/** Nothing belongs beside a pipe or a device. A link's content goes beside the file it leads to. */
function contentPathBeside(file: string): string | undefined {
  const existing = statSync(file, { throwIfNoEntry: false });
  return existing && !existing.isFile() ? undefined : contentPathOf(finalTarget(file));
}
