import { DocloomError } from "../model/docloom-error.ts";
import type { GraphNode } from "../model/graph.ts";
import { fieldValue } from "../model/node-types.ts";
import type { GraphIndex } from "./graph-index.ts";

/** The shell command in a node's runnable field, if it has one. */
export function commandOf({ types }: GraphIndex, node: GraphNode): string | undefined {
  const field = [...(types.get(node.type)?.fields.values() ?? [])].find((each) => each.runnable);
  const command = field && fieldValue(node, field);
  return typeof command === "string" ? command : undefined;
}

export interface Runnable {
  readonly node: GraphNode;
  readonly command: string;
}

/** What a person means by a name that they want to run. Anything else is a `DocloomError`. */
export function runnableNamed(index: GraphIndex, name: string): Runnable {
  const types = [...index.types.values()].filter(({ fields }) =>
    [...fields.values()].some(({ runnable }) => runnable),
  );
  const [first] = types;
  if (!first) {
    throw new DocloomError("no type has a command to run; --profile manifest gives assets one");
  }
  const node =
    types.map((type) => index.find(name, { type: type.name })).find(Boolean) ??
    index.require(name, { type: first.name });
  const command = commandOf(index, node);
  if (command === undefined) throw new DocloomError(`${node.id} has no command to run`);
  return { node, command };
}
