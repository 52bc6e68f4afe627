import type { Diagnostic, DiagnosticCode } from "../model/diagnostic.ts";
import type { GraphNode } from "../model/graph.ts";
import type { GraphIndex } from "./graph-index.ts";
import type { Plan } from "./plan.ts";

/** Findings that cast doubt on a plan. Broken references are its `unresolved` instead. */
const DOUBTS: ReadonlySet<string> = new Set<DiagnosticCode>([
  "unknown-field",
  "missing-section",
  "duplicate-id",
  "step-order",
  "deprecated-reference",
  "openapi-drift",
]);

const FROM_LITO =
  "This graph is Lito Graph's, which does not record guardrails, preconditions, failure modes, recovery or nested workflows. Read the workflow's page before running it.";

/** Why a plan may lack something or be wrong, apart from its unresolved references. */
export function warningsOf(index: GraphIndex, plan: Plan): string[] {
  const files = new Set([...plan.workflows, ...plan.apis].map((node) => node.source_path));
  const findings = index.graph.diagnostics.filter(
    (finding) => DOUBTS.has(finding.code) && filesOf(finding).some((file) => files.has(file)),
  );
  return [
    ...(plan.workflows.some(isFromLito) ? [FROM_LITO] : []),
    ...plan.abridged.map(({ id }) => `${id} is run again where its steps are not listed again.`),
    ...findings.map(({ file, line, message }) => `${file}:${line}: ${message}`),
  ];
}

/** A duplicate is reported on the page that was left out, and relates to the one that stayed. */
function filesOf({ code, file, related = [] }: Diagnostic): string[] {
  return code === "duplicate-id" ? [file, ...related.map((place) => place.file)] : [file];
}

/** Its ids are hashes, where ours begin with the type. */
function isFromLito({ id, type }: GraphNode): boolean {
  return !id.startsWith(`${type}:`);
}
