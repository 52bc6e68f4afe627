import { Search } from "lucide-preact";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { type GraphNode, isPage } from "../../../model/graph.ts";
import type { GraphIndex } from "../../../query/graph-index.ts";
import type { SearchIndex } from "../../../query/search/search-index.ts";
import { nodeHref } from "../address.ts";
import { useSite } from "../data/site.ts";
import { TypeIcon } from "../parts/links.tsx";
import { Prose } from "../parts/prose.tsx";
import { type Searcher, useSearchIndex } from "./use-search-index.ts";

interface Hit {
  readonly node: GraphNode;
  readonly anchor?: string;
  readonly snippet: string;
}

const MOST_HITS = 20;

export function Palette({ onChosen }: { onChosen: () => void }): JSX.Element {
  const site = useSite();
  const searcher = useSearchIndex(site);
  const [query, setQuery] = useState("");
  const [place, setPlace] = useState(0);
  const hits = useMemo(
    () => hitsFor(query.trim(), site.index, searcher.search),
    [query, searcher.search],
  );
  const active = Math.min(place, hits.length - 1);
  useEffect(() => {
    document.getElementById(`hit-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active, query]);

  function onKeyDown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || (!move && event.key !== "Enter")) return;
    event.preventDefault();
    if (move) setPlace((active + move + hits.length) % Math.max(hits.length, 1));
    else document.getElementById(`hit-${active}`)?.click();
  }

  return (
    <div class="palette">
      <label class="palette-input">
        <Search />
        <input
          role="combobox"
          aria-label="Search"
          aria-expanded={hits.length > 0}
          aria-controls="hits"
          aria-activedescendant={hits.length > 0 ? `hit-${active}` : undefined}
          placeholder="Search by name, endpoint or any words"
          autocomplete="off"
          spellcheck={false}
          value={query}
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            setQuery(currentTarget.value);
            setPlace(0);
          }}
        />
      </label>
      <div id="hits" role="listbox" aria-label="Results" hidden={hits.length === 0}>
        {hits.map((hit, at) => (
          <a
            key={hit.node.id}
            id={`hit-${at}`}
            role="option"
            tabIndex={-1}
            aria-selected={at === active}
            href={hrefOf(hit)}
            onClick={onChosen}
            onPointerMove={() => setPlace(at)}
          >
            <TypeIcon type={hit.node.type} />
            <strong class="clip">{hit.node.title}</strong>
            <span class="place clip">{hit.node.source_path}</span>
            <span class="snippet clip">
              <Prose text={hit.snippet} />
            </span>
          </a>
        ))}
      </div>
      <p class="palette-none" role="status">
        {hits.length === 0 && query.trim() !== "" && `Nothing matches “${query.trim()}”.`}
      </p>
      <PaletteFoot {...searcher} />
    </div>
  );
}

function PaletteFoot({ reach, deepen }: Searcher): JSX.Element {
  const hasText = useSite().manifest.shards > 0;
  return (
    <div class="palette-foot">
      <span class="wide-only">
        <kbd>↑</kbd> <kbd>↓</kbd> to move, <kbd>Enter</kbd> to open, <kbd>Esc</kbd> to close
      </span>
      {reach === "text" && <span>Searching the whole text</span>}
      {reach === "loading" && <span>Reading the pages…</span>}
      {reach === "names" && hasText && (
        <button type="button" class="button" onClick={deepen}>
          Search page text too
        </button>
      )}
    </div>
  );
}

/** A node that has exactly this name comes first. Before any typing, some places to start. */
function hitsFor(query: string, index: GraphIndex, search: SearchIndex): Hit[] {
  const plain = (node: GraphNode): Hit => ({ node, snippet: node.summary });
  if (query === "") {
    const workflows = index.nodesOfType("workflow");
    const starts = workflows.length > 0 ? workflows : index.graph.nodes.filter(isPage);
    return starts.slice(0, MOST_HITS).map(plain);
  }
  const named = index.find(query);
  const found = search.search(query, { first: MOST_HITS, where: (node) => node !== named });
  return named ? [plain(named), ...found] : found;
}

/** A workflow opens on its diagram, which shows all its sections. */
function hrefOf({ node, anchor }: Hit): string {
  return nodeHref(node.id, { at: node.type === "workflow" ? undefined : anchor });
}
