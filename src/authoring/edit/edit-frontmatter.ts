import { isDeepStrictEqual } from "node:util";
import type { FieldValue } from "../../model/declaration.ts";
import { FileContext } from "../../parse/file-context.ts";
import { type Scalar, toJson } from "../../parse/frontmatter/data-node.ts";
import type { FrontmatterBlock } from "../../parse/frontmatter/fences.ts";
import { DOCSTRING_START } from "../../parse/frontmatter/manifest-block.ts";
import { type Frontmatter, readFrontmatter } from "../../parse/frontmatter/read-entries.ts";
import { insertion, lineAround, type Splice, spliceText } from "./splice.ts";
import { doubleQuoted, writeEntry, writeItem } from "./write-value.ts";

export type Fields = Readonly<Record<string, FieldValue>>;

/** Undefined if it does not parse. */
export function frontmatterOf(path: string, text: string): Frontmatter | undefined {
  return readFrontmatter(new FileContext(path, text));
}

/**
 * Adds whole lines for new keys, and fences if the page has none. Undefined if no added line can
 * do that, as in frontmatter that is written as `{ … }`.
 */
export function addFields(path: string, text: string, fields: Fields): Splice | undefined {
  const before = frontmatterOf(path, text);
  if (!before) return undefined;
  const splice = before.block
    ? intoBlock(text, before.block, before, fields)
    : newBlock(path, text, fields);
  const after = frontmatterOf(path, spliceText(text, [splice]));
  const expected = { ...valuesOf(before), ...fields };
  return after && isDeepStrictEqual(valuesOf(after), expected) ? splice : undefined;
}

function newBlock(path: string, text: string, fields: Fields): Splice {
  const fenced = (prefix: string): string =>
    `${prefix}---\n${linesFor(fields, "yaml", prefix)}${prefix}---\n`;
  if (/\.sh$/i.test(path)) return insertion(/^#!.*\n/.exec(text)?.[0].length ?? 0, fenced("# "));
  if (/\.py$/i.test(path)) return intoDocstring(text, fenced(""));
  const gap = text === "" || text.startsWith("\n") ? "" : "\n";
  return insertion(0, fenced("") + gap);
}

/** At the docstring's end, since tools take its first line for the module's summary. */
function intoDocstring(text: string, block: string): Splice {
  const [opening, quotes] = DOCSTRING_START.exec(text) ?? [];
  if (opening === undefined || quotes === undefined) {
    return insertion(/^(?:#.*\n)*/.exec(text)?.[0].length ?? 0, `"""\n${block}"""\n`);
  }
  const end = text.indexOf(quotes, opening.length);
  return insertion(end, (text[end - 1] === "\n" ? "\n" : "\n\n") + block);
}

function intoBlock(
  text: string,
  { format, dataStart, dataEnd }: FrontmatterBlock,
  { entries }: Frontmatter,
  fields: Fields,
): Splice {
  const firstKey = lineAround(text, entries[0]?.start ?? dataEnd);
  const indent = /^[ \t#]*/.exec(text.slice(firstKey.start, firstKey.end))?.[0] ?? "";
  // In TOML, a key below a [table] would belong to that table.
  const hasTable = format === "toml" && /^\s*\[/m.test(text.slice(dataStart, dataEnd));
  const at = hasTable ? dataStart : dataEnd;
  return insertion(at, (text[at - 1] === "\n" ? "" : "\n") + linesFor(fields, format, indent));
}

function linesFor(fields: Fields, format: FrontmatterBlock["format"], indent: string): string {
  return Object.entries(fields)
    .map(([key, value]) => `${indent}${writeEntry(key, value, format)}\n`)
    .join("");
}

function valuesOf({ entries }: Frontmatter): object {
  return Object.fromEntries(entries.map(({ key, value }) => [key, toJson(value)]));
}

/** Gives a scalar another value, in the quotes that it has; it gets quotes only if it needs them. */
export function replaceScalar(
  text: string,
  { start, end }: Pick<Scalar, "start" | "end">,
  value: string | number | boolean,
  format: FrontmatterBlock["format"],
): Splice {
  const quote = text[start - 1] === text[end] ? text[end] : undefined;
  if (typeof value === "string" && quote === '"') {
    return { start, end, text: doubleQuoted(value).slice(1, -1) };
  }
  if (typeof value === "string" && quote === "'" && format === "yaml") {
    return { start, end, text: value.replaceAll("'", "''") };
  }
  if (quote === "'" && !String(value).includes("'")) return { start, end, text: String(value) };
  const around = quote === '"' || quote === "'" ? 1 : 0;
  return { start: start - around, end: end + around, text: writeItem(value, format) };
}
