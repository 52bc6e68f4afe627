import type { GraphIndex } from "./graph-index.ts";
import { SearchIndex } from "./search/search-index.ts";

const searchIndexes = new WeakMap<GraphIndex, SearchIndex>();

/** A graph's search index. It reads every page, so it is built by the first search, not before. */
export function searchIndexOf(index: GraphIndex): SearchIndex {
  const search = searchIndexes.get(index) ?? new SearchIndex(index);
  searchIndexes.set(index, search);
  return search;
}
