import { DocloomError } from "../model/docloom-error.ts";
import { EDGE_TYPES } from "../model/edge-types.ts";
import type { ApiNode, Edge, GraphNode } from "../model/graph.ts";
import { unique } from "../model/groups.ts";
import { type GraphIndex, notFound, otherEnd } from "../query/graph-index.ts";
import { truncate } from "../query/page-text.ts";
import { dependencyTypes } from "../query/walk.ts";

const LONGEST_SUMMARY = 200;

/** Enough of a node to choose it from a list. */
export function briefJson({
  id,
  type,
  title,
  summary,
  source_path,
  deprecated,
}: GraphNode): object {
  const short = truncate(summary, LONGEST_SUMMARY);
  const shown = short === summary ? summary : `${short}…`;
  return { id, type, title, summary: shown === title ? undefined : shown, source_path, deprecated };
}

/** All that a caller must know of an API, short of its page. */
export function apiJson(index: GraphIndex, api: ApiNode): object {
  const { id, operation_id, summary, method, path, rate_limit, deprecated } = api;
  return {
    id,
    operation_id,
    summary,
    method,
    path,
    resource: api.resource,
    capabilities: nonEmpty(api.capabilities),
    permissions: api.permissions,
    preconditions: api.preconditions,
    side_effects: api.side_effects,
    rate_limit,
    deprecated,
    deprecated_by: index.targets(id, "DEPRECATED_BY")[0]?.id,
  };
}

/** An edge as seen from one of its ends. */
export function edgeJson(index: GraphIndex, edge: Edge, from: GraphNode): object {
  const id = otherEnd(edge, from.id);
  const other = index.node(id);
  return {
    edge_type: edge.type,
    direction: edge.source === from.id ? "outgoing" : "incoming",
    anchor: edge.anchor,
    node: other ? { id, type: other.type, title: other.title } : { id, broken: true },
  };
}

export function nonEmpty<Item>(items: readonly Item[]): readonly Item[] | undefined {
  return items.length > 0 ? items : undefined;
}

// An empty list for a mistyped type would read as "there are none", so these refuse it instead.

export function nodeTypeNamed({ types, graph }: GraphIndex, name: string): string {
  return among("node type", name, [
    ...types.keys(),
    "step",
    ...Object.keys(graph.stats.nodes_by_type),
  ]);
}

export function edgeTypeNamed({ types, graph }: GraphIndex, name: string): string {
  const used = Object.keys(graph.stats.edges_by_type);
  return among("edge type", name, [...Object.keys(EDGE_TYPES), ...dependencyTypes(types), ...used]);
}

function among(kind: string, name: string, known: readonly string[]): string {
  const match = known.find((each) => each.toLowerCase() === name.toLowerCase());
  if (match !== undefined) return match;
  throw new DocloomError(
    `${notFound(kind, name, []).message} There are: ${unique(known).join(", ")}.`,
  );
}
