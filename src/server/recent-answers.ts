import type { ExecutionResult } from "graphql";
import type { GraphQLParams } from "graphql-yoga";
import type { CompiledGraph } from "../model/graph.ts";

/** Yoga sends what `stringify` gives, in place of writing the result out again. */
type Answer = ExecutionResult & { readonly stringify?: () => string };

/** An answer may depend on the date as well as on the graph, so none is kept for long. */
const LIFETIME_MS = 5000;
const MOST_CHARACTERS = 8_000_000;

/** The answers of the last few seconds, for the many agents that ask for the same plan. */
export class RecentAnswers {
  readonly #answers = new Map<string, Answer>();
  #characters = 0;
  #since = 0;
  #graph?: CompiledGraph;

  recall(graph: CompiledGraph, params: GraphQLParams): Answer | undefined {
    if (graph !== this.#graph || Math.abs(Date.now() - this.#since) > LIFETIME_MS) {
      this.#answers.clear();
      [this.#graph, this.#since, this.#characters] = [graph, Date.now(), 0];
    }
    const key = keyOf(params);
    return key === undefined ? undefined : this.#answers.get(key);
  }

  /** Returns the result with its JSON, so that it is written out only once. */
  keep(graph: CompiledGraph, params: GraphQLParams, result: ExecutionResult): Answer {
    const key = keyOf(params);
    if (key === undefined || result.errors || graph !== this.#graph) return result;
    const json = JSON.stringify(result);
    const answer = { ...result, stringify: () => json };
    if (this.#characters + key.length + json.length <= MOST_CHARACTERS) {
      this.#characters += key.length + json.length;
      this.#answers.set(key, answer);
    }
    return answer;
  }
}

/** None for nested variables, which are rare and have not yet been checked against the limits. */
function keyOf({ query, operationName, variables }: GraphQLParams): string | undefined {
  const values = [query, operationName, ...Object.values(variables ?? {})];
  if (values.some((value) => value && typeof value === "object")) return undefined;
  return JSON.stringify([query, operationName, variables]);
}
