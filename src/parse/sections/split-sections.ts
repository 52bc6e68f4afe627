import type { Heading, Paragraph, Parents, Root, RootContent } from "mdast";
import { SECTION_NAMES, type SectionName } from "../../model/declaration.ts";
import { visibleText } from "../markdown/tree.ts";
import { splitBeforeLines } from "./split-before-lines.ts";

/** A section in bold form is below every real heading, so any heading ends it. */
const BOLD_DEPTH = 7;

/** A Roman numeral, an id, an emoji's name, the one emoji that is a letter, and all else but letters. */
const NOT_THE_NAME = /^[IVX]+[.)]|\{#[^{}]*\}|:[a-z0-9_+-]+:|\u2139|\P{L}/gu;

type Component = Extract<RootContent, { type: "mdxJsxFlowElement" }>;

interface Title {
  readonly name: SectionName | undefined;
  readonly depth: number;
  /** What follows a bold title in its paragraph. */
  readonly rest?: Paragraph;
}

/** The blocks under each of the wanted sections that the page has. */
export function splitSections(
  tree: Root,
  wanted: readonly SectionName[],
): Map<SectionName, RootContent[]> {
  const sections = new Map<SectionName, RootContent[]>();
  // A stack, because one section may sit inside another: Recovery under Failure Modes.
  const open: { readonly depth: number; readonly blocks: RootContent[] }[] = [];
  // With no blank line above it, Markdown takes a bold title for more of the text before.
  const isTitle = (line: Paragraph): boolean => boldTitleOf(line, wanted) !== undefined;

  for (const block of topLevelBlocks(tree).flatMap((top) => splitBeforeLines(top, isTitle))) {
    const title = titleOf(block, wanted);
    while (title && (open.at(-1)?.depth ?? 0) >= title.depth) open.pop();
    // "Steps" under Recovery are the recovery's steps, not more of the workflow's.
    const isSubheading = title?.name === "steps" && open.length > 0 && sections.has("steps");
    if (title?.name === undefined || isSubheading) {
      open.at(-1)?.blocks.push(block);
      continue;
    }
    const blocks = sections.get(title.name) ?? [];
    sections.set(title.name, blocks);
    open.push({ depth: title.depth, blocks });
    if (title.rest) blocks.push(title.rest);
  }
  return sections;
}

/** Looks through components such as `<Steps>`, which only style what is inside them. */
function topLevelBlocks(parent: Parents): RootContent[] {
  return parent.children.flatMap((child) =>
    child.type === "mdxJsxFlowElement"
      ? [...stepHeading(child), ...topLevelBlocks(child)]
      : [child],
  );
}

/** `<Step title="Drain">` stands for a sub-heading. */
function stepHeading({ name, attributes, position }: Component): Heading[] {
  const title = attributes.find((each) => "name" in each && each.name === "title")?.value;
  if (name !== "Step" || typeof title !== "string") return [];
  return [{ type: "heading", depth: 6, children: [{ type: "text", value: title }], position }];
}

function titleOf(block: RootContent, wanted: readonly SectionName[]): Title | undefined {
  if (block.type === "heading") {
    return { name: sectionNamed(visibleText(block), wanted), depth: block.depth };
  }
  return block.type === "paragraph" ? boldTitleOf(block, wanted) : undefined;
}

function boldTitleOf(paragraph: Paragraph, wanted: readonly SectionName[]): Title | undefined {
  const at = paragraph.children.findIndex((child) => /\p{L}/u.test(visibleText(child)));
  const [bold, next, ...others] = paragraph.children.slice(at);
  if (bold?.type !== "strong") return undefined;
  const label = visibleText(bold);
  const name = sectionNamed(label, wanted);
  if (name === undefined) return undefined;
  if (!next) return { name, depth: BOLD_DEPTH };

  // "**Recovery** takes an hour" is a sentence; a title ends in a colon or at the line's end.
  const endsTitle = next.type === "break" || (next.type === "text" && /^ *[:\n]/.test(next.value));
  if (!endsTitle && !label.trimEnd().endsWith(":")) return undefined;
  const first = next.type === "text" ? { ...next, value: next.value.replace(/^ *:/, "") } : next;
  return { name, depth: BOLD_DEPTH, rest: { ...paragraph, children: [first, ...others] } };
}

/** Only the letters count, so case, numbers, emoji, colons and hyphens make no difference. */
function sectionNamed(text: string, wanted: readonly SectionName[]): SectionName | undefined {
  const letters = text.replace(NOT_THE_NAME, "").toLowerCase();
  const name = SECTION_NAMES.find((section) => section.replace("_", "") === letters);
  return name && wanted.includes(name) ? name : undefined;
}
