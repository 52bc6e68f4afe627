import { join } from "node:path/posix";
import { folderOf, withoutMarkdownExtension } from "../../model/page-path.ts";
import type { LinkContext, Page } from "../link-context.ts";

/** Resolves each page's Markdown links, by path or route. */
export function linkLinks(context: LinkContext, pages: readonly Page[]): void {
  const { folders, docs, isIgnored } = context.settings;
  const places = new Map<string, Page>();
  for (const page of pages)
    places.set(page.slug, page).set(`/${withoutMarkdownExtension(page.path)}`, page);

  for (const page of pages) {
    for (const link of page.parsed.links) {
      const [written = "", anchor = ""] = link.target.split("#").map(decoded);
      const base = written.startsWith("/") ? docs : join(docs, folderOf(page.path));
      const path = join(base, written.replace(/\?.*/, "")).replace(/\/$/, "");
      const place = withoutMarkdownExtension(path.slice(docs.length)) || "/";
      const target = written === "" ? page : path.startsWith(docs) ? places.get(place) : undefined;

      if (target && (anchor === "" || target.parsed.anchors.includes(anchor))) {
        const edge = { source: page.id, target: target.id, type: "LINKS_TO", label: link.text };
        if (target !== page)
          context.edges.push({ ...edge, ...(anchor && { anchor }), line: link.line });
      } else if (isIgnored(link.target)) {
      } else if (target) {
        const message = `${target.path} has no anchor "#${anchor}".`;
        context.report({ code: "broken-anchor", message }, page, link);
      } else if (!folders.kindOf(path)) {
        context.report(
          { code: "broken-link", message: `"${written}" matches no page or file.` },
          page,
          link,
        );
      }
    }
  }
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text).normalize("NFC");
  } catch {
    // A stray percent sign is part of the name.
    return text.normalize("NFC");
  }
}
