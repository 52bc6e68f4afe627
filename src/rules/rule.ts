import type { Linked } from "../link/link.ts";
import type { Finding } from "../model/diagnostic.ts";

/** What every rule may look at. */
export type RuleContext = Omit<Linked, "findings">;

/** A check on the linked graph. */
export type Rule = (context: RuleContext) => Iterable<Finding>;
