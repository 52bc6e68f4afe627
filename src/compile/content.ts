import { createHash } from "node:crypto";
import type { Content, PageContent } from "../model/graph.ts";
import type { ParsedSource } from "./parse-sources.ts";

export interface CollectedContent {
  readonly content: Content;
  /** Changes whenever any page's body does. */
  readonly digest: string;
}

export function collectContent(sources: readonly ParsedSource[]): CollectedContent {
  const content = new Map<string, PageContent>();
  const hash = createHash("sha256");
  for (const { file, text } of sources) {
    if (!file.page) continue;
    const markdown = text.slice(file.page.bodyStart);
    content.set(file.path, { markdown, headings: file.page.headings });
    hash.update(`${file.path}\0`).update(markdown).update("\0");
  }
  return { content, digest: hash.digest("hex").slice(0, 32) };
}
