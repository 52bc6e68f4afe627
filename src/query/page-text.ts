import { type GraphNode, type Heading, isNode, isPage } from "../model/graph.ts";
import type { GraphIndex } from "./graph-index.ts";

/**
 * A page's Markdown, or one section's with the sections under it; for a step, its own text.
 * Undefined if there is no such section, or the graph came without its content.
 */
export function markdownOf(
  index: GraphIndex,
  node: GraphNode,
  anchor?: string,
): string | undefined {
  if (isNode(node, "step")) return node.details ? `${node.action}\n\n${node.details}` : node.action;
  const page = isPage(node) ? index.content?.get(node.source_path) : undefined;
  if (!page || !anchor) return page?.markdown.replace(/^\n+/, "");

  const heading = headingNamed(page.headings, anchor.replace(/^#/, "").normalize("NFC"));
  if (!heading) return undefined;
  const next = page.headings.find(
    ({ offset, depth }) => offset > heading.offset && depth <= heading.depth,
  );
  return page.markdown.slice(heading.offset, next?.offset).trimEnd();
}

function headingNamed(headings: readonly Heading[], name: string): Heading | undefined {
  const folded = name.toLowerCase();
  return (
    headings.find(({ anchor }) => anchor === name) ??
    headings.find(({ anchor, text }) => [anchor.toLowerCase(), text.toLowerCase()].includes(folded))
  );
}

/** The start of a text, never ending on half of a character. */
export function truncate(text: string, length: number): string {
  return text.length <= length ? text : text.slice(0, length).replace(/[\ud800-\udbff]$/, "");
}
