import type { AgentAction, GraphNode } from "../model/graph.ts";

export interface AgentPermissions {
  readonly agent: string;
  readonly mayEdit: boolean;
  readonly mayExecute: boolean;
  readonly humanReviewRequired: boolean;
  /** Why, in a sentence that an agent can pass on. */
  readonly reason: string;
}

const ACTION_WORDS: Record<AgentAction, string> = { edit: "edit it", execute: "carry it out" };

/** May this agent edit, or carry out, this page? What no directive allows is not allowed. */
export function permissionsOf(
  { agent_policy: policy }: GraphNode,
  agent: string,
): AgentPermissions {
  const name = agent.normalize("NFC").trim().toLowerCase().replace(/^@/, "");
  const allowed = new Map(Object.entries(policy?.agents ?? {})).get(name);
  const humanReviewRequired = policy?.human_review_required ?? false;
  return {
    agent,
    mayEdit: allowed?.includes("edit") ?? false,
    mayExecute: allowed?.includes("execute") ?? false,
    humanReviewRequired,
    reason: humanReviewRequired ? "The page requires human review." : reasonFor(agent, allowed),
  };
}

function reasonFor(agent: string, allowed: readonly AgentAction[] | undefined): string {
  if (!allowed) return `No directive on the page names ${agent}, so nothing is allowed.`;
  if (allowed.length === 0) return `The page lets ${agent} review it only.`;
  return `The page lets ${agent} ${allowed.map((action) => ACTION_WORDS[action]).join(" and ")}.`;
}
