import type { Linked } from "../link/link.ts";
import type { Finding } from "../model/diagnostic.ts";
import type { Operations } from "../openapi/operation.ts";

/** What every rule may look at. */
export interface RuleContext extends Omit<Linked, "findings"> {
  /** Absent if the config names no OpenAPI file. */
  readonly operations: Operations | undefined;
  /** Whether the config's `ignore` covers a name. */
  readonly isIgnored: (name: string) => boolean;
}

/** A check on the linked graph. */
export type Rule = (context: RuleContext) => Iterable<Finding>;
