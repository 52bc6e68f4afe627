import type { GraphNode } from "../model/graph.ts";
import { fieldValue } from "../model/node-types.ts";
import type { GraphIndex } from "./graph-index.ts";

/** The shell command in a node's runnable field, if it has one. */
export function commandOf({ types }: GraphIndex, node: GraphNode): string | undefined {
  const field = [...(types.get(node.type)?.fields.values() ?? [])].find((each) => each.runnable);
  const command = field && fieldValue(node, field);
  return typeof command === "string" ? command : undefined;
}
