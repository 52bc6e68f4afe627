import GithubSlugger from "github-slugger";
import type { Nodes, Root } from "mdast";
import type { Position } from "../../model/diagnostic.ts";
import type { Heading } from "../../model/graph.ts";
import type { FileContext } from "../file-context.ts";
import { endOf, oneLine, startOf, visibleText, walk } from "../markdown/tree.ts";

export interface Link extends Position {
  readonly target: string;
  readonly text: string;
}

/** What a page offers to links, and where its own lead. */
export interface PageLinks {
  /** Offsets count from the start of the body. */
  readonly headings: readonly Heading[];
  readonly anchors: readonly string[];
  readonly links: readonly Link[];
}

const WEB_ADDRESS = /^(?:[a-z][a-z0-9+.-]*:|\/\/)/i;

export function readPageLinks(file: FileContext, tree: Root, bodyStart: number): PageLinks {
  const slugger = new GithubSlugger();
  const headings: Heading[] = [];
  const links: Link[] = [];
  walk(tree, (node: Nodes) => {
    if (node.type === "heading") {
      const text = oneLine(visibleText(node));
      const offset = startOf(node) - bodyStart;
      headings.push({ anchor: slugger.slug(text), text, depth: node.depth, offset });
    } else if (node.type === "link" && !WEB_ADDRESS.test(node.url)) {
      const position = file.lines.positionAt(startOf(node), endOf(node));
      links.push({ target: node.url, text: oneLine(visibleText(node)), ...position });
    }
  });
  return { headings, anchors: headings.map((heading) => heading.anchor), links };
}
