import type { Root } from "mdast";
import { FileContext } from "../file-context.ts";
import type { FrontmatterBlock } from "../frontmatter/fences.ts";
import type { MarkdownEngine } from "../markdown/engine.ts";
import { parseMarkdown } from "../markdown/parse-markdown.ts";

/** An admonition, a collapsible block, a tab or a definition, as Python-Markdown writes them. */
const OPENER = /^([ \t>]*)(?:!!! |\?\?\?[ +]|===[ !+](?=[ +]*")|: {3})(?=.*\S)/gm;

/**
 * The tree to read links from, if the page's own will not do. What is indented under `!!! note` is
 * Markdown to MkDocs but code to CommonMark. With a list marker of the same width in the opener's
 * place it is Markdown to both, at the same offsets.
 */
export async function parseIndentedBlocks(
  { path, text }: FileContext,
  frontmatter: FrontmatterBlock | undefined,
  engine: MarkdownEngine,
): Promise<Root | undefined> {
  // MDX has no indented code.
  if (/\.mdx$/i.test(path)) return undefined;
  const listed = text.replace(OPENER, "$1-   ");
  return listed === text
    ? undefined
    : parseMarkdown(new FileContext(path, listed), frontmatter, engine);
}
