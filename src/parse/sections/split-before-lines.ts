import type { Paragraph, RootContent } from "mdast";

type LineTest = (line: Paragraph) => boolean;

/**
 * Cuts a block before each unindented line that starts in bold and passes the test. The line then
 * starts a paragraph of its own, outside any list that it was in.
 */
export function splitBeforeLines(block: RootContent, isWanted: LineTest): RootContent[] {
  if (block.type === "paragraph") return splitParagraph(block, isWanted);
  if (block.type !== "list" && block.type !== "listItem") return [block];

  const pieces: RootContent[] = [];
  let run: RootContent[] = [];
  for (const child of block.children) {
    const [kept = child, ...cut] = splitBeforeLines(child, isWanted);
    run.push(kept);
    if (cut.length === 0) continue;
    pieces.push(withChildren(block, run), ...cut);
    run = [];
  }
  if (pieces.length === 0) return [block];
  return run.length === 0 ? pieces : [...pieces, withChildren(block, run)];
}

function splitParagraph(paragraph: Paragraph, isWanted: LineTest): Paragraph[] {
  const { children } = paragraph;
  const cuts = children.flatMap(({ type, position }, at) => {
    if (at === 0 || type !== "strong" || position?.start.column !== 1) return [];
    return isWanted({ ...paragraph, children: children.slice(at, at + 2) }) ? [at] : [];
  });
  if (cuts.length === 0) return [paragraph];
  return [0, ...cuts].map((start, at) => withChildren(paragraph, children.slice(start, cuts[at])));
}

/** A part of a block, whose position covers only that part. */
function withChildren<Block extends RootContent>(block: Block, children: RootContent[]): Block {
  // An item starts at its marker, which is no child of it.
  const start = (block.type === "listItem" ? block : children[0])?.position?.start;
  const end = children.at(-1)?.position?.end;
  return { ...block, children, position: start && end && { start, end } };
}
