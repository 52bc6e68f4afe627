import { locationIn, type Page } from "../link/link-context.ts";
import type { Location, Position } from "../model/diagnostic.ts";
import type { Edge } from "../model/graph.ts";
import type { GraphIndex } from "../query/graph-index.ts";

/** An edge keeps only its line and label, which are enough to find its reference again. */
export function edgeLocator(index: GraphIndex, pages: readonly Page[]): (edge: Edge) => Location {
  let byPath: ReadonlyMap<string, Page> | undefined;
  return (edge) => {
    byPath ??= new Map(pages.map((page) => [page.path, page]));
    const path = index.node(edge.source)?.source_path ?? "";
    const page = byPath.get(path);
    const position = page && referenceOn(page, edge);
    return locationIn({ path }, position ?? { line: edge.line ?? 1, column: 1 });
  };
}

function referenceOn({ parsed }: Page, { line, label }: Edge): Position | undefined {
  const spans = (parsed.sections?.steps ?? []).flatMap((step) => step.spans);
  return (
    parsed.references.find((field) => field.line === line && field.name === label) ??
    spans.find((span) => span.line === line && span.text === label)
  );
}
