import {
  type EdgeLabel,
  Graph,
  type GraphLabel,
  layout,
  type NodeLabel,
  type Point,
} from "@dagrejs/dagre";
import type { Edge } from "../../../model/graph.ts";
import { groupBy, unique } from "../../../model/groups.ts";
import { edgePhrase } from "../parts/wording.ts";
import type { Neighbourhood } from "./neighbourhood.ts";

export interface Box {
  readonly id: string;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

/** All the edges between two nodes, drawn as one. */
export interface Line {
  readonly source: string;
  readonly target: string;
  readonly path: string;
  readonly label: string;
  readonly labelAt: Point;
  /** Whether some of the edges run the other way. */
  readonly mutual: boolean;
}

export interface Drawing {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly Box[];
  readonly lines: readonly Line[];
}

const BOX = { width: 216, height: 34 };
const LETTER_WIDTH = 6;
const SPACING = { nodesep: 12, edgesep: 10, ranksep: 96, marginx: 24, marginy: 24 };

export function layOut({ ids, edges }: Neighbourhood): Drawing {
  // The library keeps its nodes in plain objects, so it gets numbers and never a document's ids.
  const keyOf = (id: string): string => `n${ids.indexOf(id)}`;
  const graph = new Graph<GraphLabel, NodeLabel, EdgeLabel>();
  graph.setGraph({ rankdir: "LR", ...SPACING });
  for (const id of ids) graph.setNode(keyOf(id), { ...BOX });
  const pairs = pairsOf(edges);
  const room = Math.max(0, ...pairs.map(({ label }) => label.length)) * LETTER_WIDTH;
  for (const { source, target } of pairs) {
    graph.setEdge(keyOf(source), keyOf(target), { width: room, height: 16, labelpos: "c" });
  }
  layout(graph);

  const centreOf = (id: string): Point => ({ x: 0, y: 0, ...graph.node(keyOf(id)) });
  const { width = 0, height = 0 } = graph.graph();
  return {
    width,
    height,
    boxes: ids.map((id) => {
      const { x, y } = centreOf(id);
      return { id, left: x - BOX.width / 2, top: y - BOX.height / 2, ...BOX };
    }),
    lines: pairs.map((pair) => {
      const { points = [], x = 0, y = 0 } = graph.edge(keyOf(pair.source), keyOf(pair.target));
      // Level for the length of the longest label, so that no line cuts through its neighbour's.
      const level = (point: Point): Point[] =>
        point.x === x ? [-1, 1].map((side) => ({ x: x + (side * room) / 2, y })) : [point];
      const [from, to] = [centreOf(pair.source), centreOf(pair.target)];
      const path = curve(from, points.slice(1, -1).flatMap(level), to);
      return { ...pair, path, labelAt: { x, y } };
    }),
  };
}

/** A pair runs the way of its first edge, which is its most telling. */
function pairsOf(edges: readonly Edge[]): Omit<Line, "path" | "labelAt">[] {
  const between = edges.filter(({ source, target }) => source !== target);
  const groups = groupBy(between, ({ source, target }) => JSON.stringify([source, target].sort()));
  return [...groups.values()].flatMap(([first, ...rest]) => {
    if (!first) return [];
    const { source, target } = first;
    const types = unique([first, ...rest].map(({ type }) => type));
    const label = edgePhrase(first.type) + (types.length > 1 ? ` +${types.length - 1}` : "");
    return { source, target, label, mutual: rest.some((edge) => edge.source !== source) };
  });
}

/** From the side of one box to the side of another, level at every point on the way. */
function curve(from: Point, through: readonly Point[], to: Point): string {
  const reach = (Math.sign(to.x - from.x) * BOX.width) / 2;
  let at = { x: from.x + reach, y: from.y };
  let path = `M${at.x},${at.y}`;
  const bends = through.toSorted((a, b) => (a.x - b.x) * reach);
  for (const next of [...bends, { x: to.x - reach, y: to.y }]) {
    const middle = (at.x + next.x) / 2;
    path += `C${middle},${at.y} ${middle},${next.y} ${next.x},${next.y}`;
    at = next;
  }
  return path;
}
