import { useEffect, useMemo, useState } from "preact/hooks";
import { SearchIndex } from "../../../query/search/search-index.ts";
import type { Site } from "../data/site.ts";

/** How far search reaches: names, summaries and headings, or the pages' whole text. */
export type Reach = "names" | "loading" | "text";

export interface Searcher {
  readonly search: SearchIndex;
  readonly reach: Reach;
  readonly deepen: () => void;
}

/** Up to about 250 pages are loaded unasked. More can take seconds, so the reader decides. */
const MOST_SHARDS_UNASKED = 16;

const namesOnly = new WeakMap<Site, SearchIndex>();
const withText = new WeakMap<Site, SearchIndex>();

export function useSearchIndex(site: Site): Searcher {
  const { graph } = site.index;
  const [loading, setLoading] = useState(false);
  const deep = withText.get(site);
  const search = useMemo(() => {
    if (deep) return deep;
    const shallow = namesOnly.get(site) ?? new SearchIndex({ graph });
    namesOnly.set(site, shallow);
    return shallow;
  }, [site, deep]);

  async function deepen(): Promise<void> {
    setLoading(true);
    // If the server is gone, the page already says so, and names can still be searched.
    const content = await site.allPages().catch(() => undefined);
    if (content) withText.set(site, new SearchIndex({ graph, content }));
    setLoading(false);
  }

  useEffect(() => {
    const { shards } = site.manifest;
    if (!deep && shards > 0 && shards <= MOST_SHARDS_UNASKED) void deepen();
  }, [site]);
  return { search, deepen, reach: deep ? "text" : loading ? "loading" : "names" };
}
