import type { Root } from "mdast";
import type { AgentAction, AgentPolicy } from "../../model/graph.ts";
import { compareText } from "../../model/order.ts";
import { nearMiss } from "../../model/spelling.ts";
import type { FileContext } from "../file-context.ts";
import { type Comment, findComments } from "./comments.ts";

const HUMAN_REVIEW = "human review required";
const REVIEW_ONLY = "review only";
const GRANTS = new Map<string, AgentAction>([
  ["can update this doc", "edit"],
  ["can do this", "execute"],
]);
const PHRASES = [...GRANTS.keys(), REVIEW_ONLY, HUMAN_REVIEW];
const ACTIONS: readonly AgentAction[] = ["edit", "execute"];

interface Directive {
  /** Empty if it speaks of every agent. */
  readonly agent: string;
  readonly phrase: string;
}

/** What a page's `agent:` comments allow. Undefined if it has none that we know. */
export function readAgentPolicy(file: FileContext, tree: Root): AgentPolicy | undefined {
  if (!/agent|human/i.test(file.text)) return undefined;
  const directives = findComments(file, tree).flatMap((comment) => directivesIn(file, comment));
  return directives.length > 0 ? policyOf(directives) : undefined;
}

function policyOf(directives: readonly Directive[]): AgentPolicy {
  const human_review_required = directives.some(({ phrase }) => phrase === HUMAN_REVIEW);
  const allowedTo = (name: string): AgentAction[] => {
    const own = directives.filter(({ agent }) => agent === name || agent === "");
    if (human_review_required || own.some(({ phrase }) => phrase === REVIEW_ONLY)) return [];
    return ACTIONS.filter((action) => own.some(({ phrase }) => GRANTS.get(phrase) === action));
  };
  const names = directives.map(({ agent }) => agent).filter(Boolean);
  const agents = Object.fromEntries(names.sort(compareText).map((name) => [name, allowedTo(name)]));
  return { agents, human_review_required };
}

function directivesIn(file: FileContext, comment: Comment): Directive[] {
  const words = comment.text.normalize("NFC").toLowerCase().replace(/\s+/g, " ").trim();
  const [before, ...written] = words.split(/(?:^| )agent ?: ?/);
  if (before === HUMAN_REVIEW) return [{ agent: "", phrase: HUMAN_REVIEW }];
  if (before !== "") return [];

  return written.flatMap((text) => {
    const { directive, isExact } = parseDirective(text.replace(/[.!;,]+$/, ""));
    const isGrant = GRANTS.has(directive?.phrase ?? "");
    if (directive && isExact && (directive.agent !== "" || !isGrant)) return [directive];
    // A misspelt restriction still restricts, and a misspelt grant grants nothing.
    const kept = directive && !isGrant ? [directive] : [];
    const outcome =
      kept.length > 0 ? `To be safe, it is read as "${directive?.phrase}"` : "It allows nothing";
    const message = `"${text}" is not a known agent directive. ${outcome}. Write an agent's name and then one of: ${PHRASES.slice(0, -1).join(", ")}; or only: ${HUMAN_REVIEW}.`;
    const suggestion = directive && !isExact ? directive.phrase : undefined;
    file.report({ code: "unknown-value", message, suggestion }, file.positionOf(comment));
    return kept;
  });
}

/** Tries each word as the start of the phrase, since a name may have several words. */
function parseDirective(text: string): { directive?: Directive; isExact: boolean } {
  const words = text.split(" ");
  const splits = words.slice(-5).map((_, count) => ({
    agent: words
      .slice(0, -count - 1)
      .join(" ")
      .replace(/^@|[:,]$/g, ""),
    phrase: words.slice(-count - 1).join(" "),
  }));
  const exact = splits.find(({ phrase }) => PHRASES.includes(phrase));
  if (exact) return { directive: exact, isExact: true };
  for (const { agent, phrase: typed } of splits) {
    const phrase = nearMiss(typed, PHRASES);
    if (phrase) return { directive: { agent, phrase }, isExact: false };
  }
  return { isExact: false };
}
