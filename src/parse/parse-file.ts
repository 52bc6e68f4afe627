import type { NodeTypes } from "../model/node-types.ts";
import { FileContext } from "./file-context.ts";
import { choosePageType } from "./frontmatter/page-type.ts";
import { readFrontmatter } from "./frontmatter/read-entries.ts";
import { readFields } from "./frontmatter/read-fields.ts";
import { treeForLinks } from "./links/link-tree.ts";
import { readPageLinks } from "./links/page-links.ts";
import type { MarkdownEngine } from "./markdown/engine.ts";
import { leadParagraph } from "./markdown/lead.ts";
import { parseMarkdown } from "./markdown/parse-markdown.ts";
import { findSilences } from "./markdown/silences.ts";
import type { ParsedFile, ParsedPage } from "./parsed-file.ts";
import { readSections } from "./sections/read-sections.ts";

/** All that a file's result depends on, besides its path and text. */
export interface ParseSettings {
  readonly engine: MarkdownEngine;
  readonly types: NodeTypes;
  readonly strict: boolean;
}

/** Reads one page, whose text has `\n` line ends. Its syntax tree does not outlive the call. */
export async function parseFile(
  path: string,
  text: string,
  settings: ParseSettings,
): Promise<ParsedFile> {
  const file = new FileContext(path, text);
  const { findings } = file;
  const frontmatter = readFrontmatter(file);
  if (!frontmatter) return { path, findings };

  const { block } = frontmatter;
  const { type, entries } = choosePageType(file, frontmatter.entries, settings.types);
  const fence = file.lines.positionAt(block?.fenceStart ?? 0);
  const { fields, isUsable } = readFields(
    file,
    { type, entries },
    { strict: settings.strict, fence },
  );
  const tree = isUsable ? await parseMarkdown(file, block, settings.engine) : undefined;
  if (!tree) {
    const key = fields.values[type.key ?? ""];
    return {
      path,
      findings,
      ...(key !== undefined && { intended: { type: type.name, key: String(key) } }),
    };
  }

  const bodyStart = block?.bodyStart ?? 0;
  const linkTree = await treeForLinks(file, tree, block, settings.engine);
  const page: ParsedPage = {
    type: type.name,
    ...fields,
    ...readPageLinks(file, linkTree, bodyStart),
    bodyStart,
    lead: fields.values.description === undefined ? leadParagraph(tree) : undefined,
    sections: type.sections.length > 0 ? readSections(file, tree, type.sections) : undefined,
    silenced: findSilences(file, linkTree),
  };
  return { path, page, findings };
}
