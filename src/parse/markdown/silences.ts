import type { Root } from "mdast";
import type { FileContext } from "../file-context.ts";
import type { Silence } from "../parsed-file.ts";
import { endOf, startOf, walk } from "./tree.ts";

const COMMENT = /(?:<!--|\{\s*\/\*)\s*docloom-ignore(?![\w-])([^<>{}*]*?)(?:-->|\*\/\s*\})/g;

/** Text is among them because that is what an MDX comment becomes in a page read as Markdown. */
const MAY_HOLD_COMMENTS = new Set(["html", "mdxFlowExpression", "mdxTextExpression", "text"]);

/** The lines that `docloom-ignore` comments cover. A comment shown in code covers none. */
export function findSilences(file: FileContext, tree: Root): Silence[] {
  const silences: Silence[] = [];
  if (!file.text.includes("docloom-ignore")) return silences;
  walk(tree, (node) => {
    if (!MAY_HOLD_COMMENTS.has(node.type)) return;
    for (const match of file.text.slice(startOf(node), endOf(node)).matchAll(COMMENT)) {
      const start = startOf(node) + match.index;
      const line = coveredLine(file, start, start + match[0].length);
      silences.push({ line, codes: match[1]?.match(/[a-z]+(?:-[a-z]+)*/g) ?? [] });
    }
  });
  return silences;
}

function coveredLine({ text, lines }: FileContext, start: number, end: number): number {
  const { line, column } = lines.positionAt(start);
  const after = text.slice(end);
  const standsAlone =
    /^[ \t>]*$/.test(text.slice(start - column + 1, start)) && /^[ \t]*\n/.test(after);
  // Formatters put a blank line under a comment, so the next line is the next with any text.
  return standsAlone ? lines.positionAt(end + Math.max(after.search(/[^\s>]/), 0)).line : line;
}
