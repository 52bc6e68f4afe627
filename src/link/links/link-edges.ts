import type { Link } from "../../parse/links/link.ts";
import type { LinkContext, Page } from "../link-context.ts";
import { isInclude } from "./includes.ts";
import { LinkFindings } from "./link-findings.ts";
import type { LinkPage } from "./link-page.ts";
import { isSound, type LinkResolver, type Resolution } from "./link-resolver.ts";

/** Makes an edge of each link between two pages, and a finding of each that leads nowhere. */
export function linkLinks(
  context: LinkContext,
  resolver: LinkResolver,
  pages: readonly Page[],
): void {
  const ids = new Map(pages.map(({ place, id }) => [place, id]));
  const broken: [LinkPage, Link, Resolution][] = [];
  let workingWikilinks = 0;

  for (const { id: source, place, parsed } of pages) {
    for (const link of parsed.links) {
      // A definition that nothing uses is not shown to anyone.
      if (link.form === "definition" && link.usedOn === undefined) continue;
      const resolution = resolver.resolve(link, place);
      const { destination, anchor } = resolution;
      if (!isSound(resolution)) broken.push([place, link, resolution]);
      if (destination.kind !== "page" || resolution.lacksAnchor || isInclude(link)) continue;
      if (link.form === "wikilink") workingWikilinks++;
      const target = ids.get(destination.page);
      if (target === undefined || target === source) continue;
      context.edges.push({
        source,
        target,
        type: link.edgeType ?? "LINKS_TO",
        ...(link.text && { label: link.text }),
        ...(anchor !== undefined && { anchor }),
        line: link.usedOn ?? link.line,
      });
    }
  }

  const findings = new LinkFindings(context, resolver);
  // Where the generator has no wikilinks, `[[Prototype]]` is text, unless a plugin shows itself.
  const hasPlugin = workingWikilinks >= broken.filter(([, { form }]) => form === "wikilink").length;
  for (const [page, link, resolution] of broken) {
    const isText = link.form === "wikilink" && !page.site.hasWikilinks && !hasPlugin;
    if (!isText) findings.reportLink(page, link, resolution);
  }
  for (const { place } of pages) findings.reportLabels(place);
}
