import type { Finding } from "../model/diagnostic.ts";
import { missingSection } from "./missing-section.ts";
import { openapiDrift } from "./openapi-drift.ts";
import type { Rule, RuleContext } from "./rule.ts";

const RULES: readonly Rule[] = [missingSection, openapiDrift];

export function runRules(context: RuleContext): Finding[] {
  return RULES.flatMap((rule) => [...rule(context)]);
}
