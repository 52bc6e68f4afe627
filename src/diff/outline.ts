import { STRUCTURAL_EDGES } from "../query/orphans.ts";
import { count, grouped } from "../report/count.ts";
import { shortened } from "../report/text-width.ts";
import type {
  ChangeKind,
  Counts,
  EdgeChange,
  FieldChange,
  GraphDiff,
  NodeChange,
  Reach,
} from "./changes.ts";

// What a person is shown of a diff. The terminal and Markdown formats only mark it up.

export interface Entry {
  readonly kind: ChangeKind;
  readonly name: string;
  readonly file?: string;
  readonly breaking: readonly string[];
  readonly details: readonly string[];
  readonly reaches?: Reach;
}

export interface Section {
  readonly heading: string;
  readonly entries: readonly Entry[];
}

const VALUE_LENGTH = 100;

export function outlineOf({ nodes, edges }: GraphDiff): Section[] {
  const whole = nodes.filter(({ kind }) => kind !== "changed");
  const place = ({ kind, source_path }: NodeChange): string => `${kind} ${source_path}`;
  const pages = new Set(whole.filter(({ type }) => type !== "step").map(place));
  // A page that comes or goes takes its steps and edges along, which needs no telling.
  const worthTelling = (change: NodeChange): boolean =>
    change.type !== "step" || !(pages.has(place(change)) || isOnlyRenumbered(change));
  const sources = new Set(whole.map(({ kind, id }) => `${kind} ${id}`));
  const writtenEdges = edges.filter(
    ({ kind, source, type }) => !STRUCTURAL_EDGES.has(type) && !sources.has(`${kind} ${source}`),
  );

  const entries = nodes.filter(worthTelling).map(nodeEntry);
  return [
    { heading: "Breaking", entries: entries.filter(({ breaking }) => breaking.length > 0) },
    { heading: "Nodes", entries: entries.filter(({ breaking }) => breaking.length === 0) },
    { heading: "Edges", entries: writtenEdges.map(edgeEntry) },
  ].filter((section) => section.entries.length > 0);
}

export function summaryLine({ summary }: GraphDiff): string {
  const tallies = [tally("Nodes", summary.nodes), tally("Edges", summary.edges)].filter(Boolean);
  if (tallies.length === 0) return "No changes.";
  const verdict =
    summary.breaking > 0 ? count(summary.breaking, "breaking change") : "Nothing breaks";
  return [`${verdict}.`, ...tallies].join(" ");
}

function tally(noun: string, counts: Counts): string {
  const parts = Object.entries(counts).filter(([, amount]) => amount > 0);
  const text = parts.map(([kind, amount]) => `${grouped(amount)} ${kind}`).join(", ");
  return text && `${noun}: ${text}.`;
}

function isOnlyRenumbered({ kind, fields }: NodeChange): boolean {
  return kind === "changed" && fields.every(({ field }) => field === "step_number");
}

function nodeEntry(change: NodeChange): Entry {
  const { kind, id, previous_id, source_path, breaking, reaches } = change;
  const isWholeStep = change.type === "step" && kind !== "changed";
  // A changed field says more than that the body, which holds some fields, differs too.
  const fields = change.fields.filter(({ field }, _, all) => field !== "content" || all.length < 2);
  const details = isWholeStep ? [change.title] : fields.flatMap(fieldLines);
  const name = previous_id === undefined ? id : `${id} (was ${previous_id})`;
  return { kind, name, file: source_path, breaking, details, reaches };
}

function fieldLines({ field, before, after }: FieldChange): string[] {
  if (before === undefined && after === undefined) return ["the page's text changed"];
  const [was, is] = [before ?? [], after ?? []];
  if (!Array.isArray(was) || !Array.isArray(is)) return [`${field}: ${transition(before, after)}`];

  const [had, has] = [new Set(was.map(textOf)), new Set(is.map(textOf))];
  const lines = [
    ...[...had].filter((item) => !has.has(item)).map((item) => `- ${item}`),
    ...[...has].filter((item) => !had.has(item)).map((item) => `+ ${item}`),
  ];
  return (lines.length > 0 ? lines : ["reordered"]).map((line) => `${field}: ${line}`);
}

/** Long texts are shown from just before where they part. */
function transition(before: unknown, after: unknown): string {
  const [was, is] = [textOf(before), textOf(after)];
  let same = 0;
  while (same < was.length && was[same] === is[same]) same++;
  const start = same > VALUE_LENGTH / 2 ? was.lastIndexOf(" ", same - 20) + 1 : 0;
  const shown = (text: string): string =>
    (start > 0 ? "…" : "") + shortened(text.slice(start), VALUE_LENGTH);
  return `${shown(was)} → ${shown(is)}`;
}

function textOf(value: unknown): string {
  return value === undefined ? "(none)" : JSON.stringify(value);
}

function edgeEntry({ kind, source, type, target, anchor, ...labels }: EdgeChange): Entry {
  const name = `${source} ${type} ${target}${anchor === undefined ? "" : `#${anchor}`}`;
  const relabelled = `label: ${transition(labels.previous_label, labels.label)}`;
  return { kind, name, breaking: [], details: kind === "changed" ? [relabelled] : [] };
}
