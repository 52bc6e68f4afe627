import { createHash } from "node:crypto";
import type { Page } from "../link/link-context.ts";
import type { Content, PageContent } from "../model/graph.ts";
import type { ParsedSource } from "./parse-sources.ts";

export interface CollectedContent {
  readonly content: Content;
  /** Changes whenever any page's body does. */
  readonly digest: string;
}

export function collectContent(
  pages: readonly Page[],
  sources: readonly ParsedSource[],
): CollectedContent {
  const content = new Map<string, PageContent>();
  const hash = createHash("sha256");
  const texts = new Map(sources.map(({ file, text }) => [file.path, text]));
  for (const { path, parsed, place } of pages) {
    if (parsed.part) continue;
    const markdown = texts.get(path)?.slice(parsed.bodyStart) ?? "";
    content.set(path, { markdown, headings: place.headings });
    hash.update(`${path}\0`).update(markdown).update("\0");
  }
  return { content, digest: hash.digest("hex").slice(0, 32) };
}
