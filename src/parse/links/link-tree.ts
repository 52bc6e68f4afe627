import type { Root } from "mdast";
import { FileContext } from "../file-context.ts";
import type { FrontmatterBlock } from "../frontmatter/fences.ts";
import type { MarkdownEngine } from "../markdown/engine.ts";
import { parseMarkdown } from "../markdown/parse-markdown.ts";

/** An admonition, a collapsible block, a tab or a definition, as Python-Markdown writes them. */
const OPENER = /^([ \t>]*)(?:!!! |\?\?\?[ +]|===[ !+](?=[ +]*")|: {3})(?=.*\S)/gm;

const IMPORT = /^import\s[^"';]*\sfrom\s+["']/;

/**
 * The tree to read links from. That is the page's own, unless the page shows that its generator
 * takes for Markdown what CommonMark takes for indented code. Offsets are the same in both.
 */
export async function treeForLinks(
  { path, text }: FileContext,
  tree: Root,
  frontmatter: FrontmatterBlock | undefined,
  engine: MarkdownEngine,
): Promise<Root> {
  // MDX has no indented code.
  if (/\.mdx$/i.test(path)) return tree;
  // The findings of a second reading are dropped with its context.
  const reread = async (name: string, source: string): Promise<Root> =>
    (await parseMarkdown(new FileContext(name, source), frontmatter, engine)) ?? tree;

  // Docusaurus reads a `.md` file as MDX.
  if (hasImport(tree)) return reread(`${path}.mdx`, text);
  // A list marker of the same width makes what is indented under `!!! note` a list item's content.
  const listed = text.replace(OPENER, "$1-   ");
  return listed === text ? tree : reread(path, listed);
}

function hasImport({ children }: Root): boolean {
  return children.some((node) => {
    const first = node.type === "paragraph" ? node.children[0] : undefined;
    return first?.type === "text" && IMPORT.test(first.value);
  });
}
