import type { Nodes } from "mdast";
import type { FileContext } from "../file-context.ts";
import { endOf, oneLine, startOf, visibleText } from "../markdown/tree.ts";
import type { CodeSpan } from "../parsed-file.ts";

const CALL_BEFORE = /(?:^|[^\p{L}\p{N}_])(?:call|invoke|trigger|run|execute|via)\s+$/iu;
const ESCALATE_BEFORE = /\bescalate\s+to\s+(?:the\s+)?$/i;
const NOUN_AFTER = /^\s+(?:(workflow)|api|endpoint|operation)(?![\p{L}\p{N}_])/iu;
const CUE_REACH = 40;

const SEPARATORS: Partial<Record<Nodes["type"], string>> = {
  list: "; ",
  table: "; ",
  tableRow: " | ",
  listItem: " ",
  blockquote: " ",
  mdxJsxFlowElement: " ",
};

export interface EntryText {
  /** On one line, as a reader sees it, but inline code keeps its backticks. */
  readonly text: string;
  readonly spans: readonly CodeSpan[];
}

interface Draft {
  text: string;
  readonly code: { node: Nodes; value: string; start: number; end: number }[];
}

export function readEntryText(file: FileContext, blocks: readonly Nodes[]): EntryText {
  const draft: Draft = { text: "", code: [] };
  appendAll(draft, blocks, " ");
  const spans = draft.code.map(({ node, value, start, end }): CodeSpan => {
    const verb = verbIn(draft.text.slice(Math.max(start - CUE_REACH, 0), start));
    const noun = NOUN_AFTER.exec(draft.text.slice(end, end + CUE_REACH));
    return {
      text: oneLine(value).normalize("NFC"),
      ...file.lines.positionAt(startOf(node), endOf(node)),
      ...(verb && { verb }),
      ...(noun && { noun: noun[1] ? "workflow" : "api" }),
    };
  });
  return { text: oneLine(draft.text), spans };
}

function verbIn(before: string): CodeSpan["verb"] {
  if (ESCALATE_BEFORE.test(before)) return "escalate";
  return CALL_BEFORE.test(before) ? "call" : undefined;
}

function appendAll(draft: Draft, nodes: readonly Nodes[], separator: string): void {
  for (const [index, node] of nodes.entries()) {
    if (index > 0) draft.text += separator;
    append(draft, node);
  }
}

function append(draft: Draft, node: Nodes): void {
  if (node.type === "inlineCode") {
    const start = draft.text.length;
    draft.text += inBackticks(node.value);
    draft.code.push({ node, value: node.value, start, end: draft.text.length });
  } else if (node.type === "code") {
    draft.text += inBackticks(node.value);
  } else if (node.type === "html") {
    draft.text += htmlText(node.value);
  } else if ("children" in node) {
    appendAll(draft, node.children, SEPARATORS[node.type] ?? "");
  } else if (node.type !== "mdxFlowExpression" && node.type !== "mdxjsEsm") {
    draft.text += visibleText(node);
  }
}

function inBackticks(code: string): string {
  return code.includes("`") ? `\`\` ${code} \`\`` : `\`${code}\``;
}

const MARKUP =
  /<!--(?:(?!<!--)[\s\S])*?-->|<\/?(?:a|b|blockquote|code|details|div|em|i|img|kbd|li|ol|p|span|strong|sub|summary|sup|u|ul)(?:\s[^<>]*)?>/gi;

/** Other tags stay, because in "delete <tenant>" the tag is a placeholder that the reader needs. */
function htmlText(html: string): string {
  return html.replace(/<br\s*\/?>/gi, " ").replace(MARKUP, "");
}
