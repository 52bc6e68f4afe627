import type { ExecutionArgs, ExecutionResult, GraphQLSchema } from "graphql";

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
  #schema?: GraphQLSchema;

  answer(args: ExecutionArgs, execute: () => ExecutionResult): Answer {
    const key = keyOf(args);
    if (key === undefined) return execute();
    this.#forgetIfStale(args.schema);
    const known = this.#answers.get(key);
    if (known) return known;

    const result = execute();
    if (result.errors) return result;
    const json = JSON.stringify(result);
    const answer = { ...result, stringify: () => json };
    if (this.#characters + key.length + json.length <= MOST_CHARACTERS) {
      this.#characters += key.length + json.length;
      this.#answers.set(key, answer);
    }
    return answer;
  }

  // Each graph has a schema of its own, so a new schema means that the graph was rebuilt.
  #forgetIfStale(schema: GraphQLSchema): void {
    if (schema === this.#schema && Math.abs(Date.now() - this.#since) < LIFETIME_MS) return;
    this.#answers.clear();
    [this.#schema, this.#since, this.#characters] = [schema, Date.now(), 0];
  }
}

/** None for nested variables, which are rare and have not yet been checked against the limits. */
function keyOf({ document, operationName, variableValues }: ExecutionArgs): string | undefined {
  const nested = Object.values(variableValues ?? {}).some(
    (value) => value && typeof value === "object",
  );
  if (nested || !document.loc) return undefined;
  return JSON.stringify([operationName, variableValues]) + document.loc.source.body;
}
