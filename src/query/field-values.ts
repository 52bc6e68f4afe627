import { riskRank } from "../model/builtin-types.ts";
import type { GraphNode, Json } from "../model/graph.ts";
import type { Field, NodeTypes } from "../model/node-types.ts";
import { compareText } from "../model/order.ts";

/** One field, as filters and orders see it. */
export interface FieldAccess {
  read(node: GraphNode): Json | undefined;
  /** The field's declaration on this node's type, if it has one. */
  declaration(node: GraphNode): Field | undefined;
}

/**
 * `name` is a field as frontmatter or GraphQL spells it, or else a key of `meta`. Dots lead into
 * nested values, and a leading `meta.` rules fields out.
 */
export function fieldAccess(types: NodeTypes, name: string): FieldAccess {
  const [head = "", ...rest] = name.split(".");
  const snake = head.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  const within = (value: unknown): Json | undefined => member(value, head) ?? member(value, snake);
  return {
    read: (node) =>
      rest.reduce(member, within(node) ?? within(node.fields) ?? within(node.meta)) ??
      member(node.meta, name),
    declaration: (node) => {
      const fields = types.get(node.type)?.fields;
      return fields?.get(name) ?? (rest.length === 0 ? fields?.get(snake) : undefined);
    },
  };
}

function member(value: unknown, key: string): Json | undefined {
  if (typeof value !== "object" || value === null || !Object.hasOwn(value, key)) return undefined;
  return Reflect.get(value, key) ?? undefined;
}

/** A value as a list: its items, itself alone, or nothing. */
export function listOf(value: Json | undefined): readonly Json[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

/** Orders an enum as it was declared, numbers by size, and text naturally in any letter case. */
export function compareValues(a: Json, b: Json, field?: Field): number {
  if (field?.values) {
    const difference = enumRank(a, field) - enumRank(b, field);
    if (!Number.isNaN(difference)) return difference;
  }
  if (typeof a === "number" || typeof b === "number") {
    const difference = Number(textOf(a) || Number.NaN) - Number(textOf(b) || Number.NaN);
    if (!Number.isNaN(difference)) return difference;
  }
  return compareNaturally(textOf(a), textOf(b));
}

function enumRank(value: Json, field: Field): number {
  if (field.builtin && field.name === "risk_level") return riskRank(textOf(value));
  const rank = field.values?.findIndex((member) => textOf(member) === textOf(value)) ?? -1;
  return rank < 0 ? Number.NaN : rank;
}

/** The form in which values are matched. */
export function textOf(value: Json): string {
  const text = typeof value === "object" ? JSON.stringify(value) : String(value);
  return text.normalize("NFC").toLowerCase();
}

/** As `compareText`, but runs of digits compare as numbers, so that 1.9 comes before 1.10. */
export function compareNaturally(a: string, b: string): number {
  const padded = (text: string): string => text.replace(/\d+/g, (run) => run.padStart(16, "0"));
  return compareText(padded(a), padded(b));
}
