import type { Page } from "../../link/link-context.ts";
import { compareText } from "../../model/order.ts";
import { isMarkdownPath } from "../../model/page-path.ts";
import { FileContext } from "../../parse/file-context.ts";
import { choosePageType } from "../../parse/frontmatter/page-type.ts";
import { manifestType } from "../../parse/manifests.ts";
import { readSource } from "../../sources/read-source.ts";
import { type Change, type LeftAlone, UNENCODABLE } from "../edit/draft.ts";
import { frontmatterOf, replaceScalar } from "../edit/edit-frontmatter.ts";
import { rangeAt } from "../edit/splice.ts";
import type { Snapshot, Workspace } from "../edit/workspace.ts";
import { fixesForFindings } from "./fixes-for-findings.ts";
import type { Fix } from "./mend-finding.ts";
import { writeMigration } from "./write-migration.ts";

export interface AppliedFix extends Omit<Fix, "splices"> {
  readonly location: string;
}

export interface FixPlan {
  readonly fixes: readonly AppliedFix[];
  readonly changes: readonly Change[];
  readonly leftAlone: readonly LeftAlone[];
  /** How many findings there will still be. */
  readonly remaining: number;
}

/** One fix can uncover another, as in a page that now parses. No chain is near this long. */
const MOST_ROUNDS = 10;

/** With `today`, pages whose review is overdue on that day are marked so. */
export async function planFixes(workspace: Workspace, today?: string): Promise<FixPlan> {
  const { draft, project } = workspace;
  const fixes: AppliedFix[] = [];
  const refusals = new Map<string, string>();
  let snapshot = await workspace.compile();

  for (let round = 0; round < MOST_ROUNDS; round++) {
    const count = fixes.length;
    const mended = fixesForFindings(project, snapshot.diagnostics);
    const pages = new Map(snapshot.linked.pages.map((page) => [page.path, page]));
    for (const { path, location } of snapshot.sources) {
      if (refusals.has(location)) continue;
      // One kind of fix a file each round, so that no two edit the same text.
      const found =
        mended.get(path) ??
        migrationOf(workspace, snapshot, path, location) ??
        overdueMark(pages.get(path), () => draft.text(location), today);
      if (found === "by hand") refusals.set(location, "its frontmatter must be migrated by hand");
      else if (found.length === 0) continue;
      else if (
        !draft.edit(
          location,
          found.flatMap(({ splices }) => splices),
        )
      )
        refusals.set(location, UNENCODABLE);
      else fixes.push(...found.map(({ line, action }) => ({ location, line, action })));
    }
    if (fixes.length === count) break;
    snapshot = await workspace.compile();
  }

  for (const { code, file, message } of snapshot.diagnostics) {
    const location = snapshot.locations.get(file);
    if (location && code === "frontmatter-syntax") refusals.set(location, message);
  }
  return {
    fixes: fixes.sort((a, b) => compareText(a.location, b.location) || a.line - b.line),
    changes: draft.changes().sort((a, b) => compareText(a.location, b.location)),
    leftAlone: [...refusals].map(([location, reason]) => ({ location, reason })),
    remaining: snapshot.diagnostics.length,
  };
}

function migrationOf(
  { draft }: Workspace,
  { types }: Snapshot,
  path: string,
  location: string,
): Fix[] | "by hand" | undefined {
  if (![...types.values()].some(({ schema_version = 1 }) => schema_version > 1)) return undefined;
  const { text = "" } = readSource(draft, { path, location });
  const entries = frontmatterOf(path, text)?.entries ?? [];
  const type = isMarkdownPath(path)
    ? choosePageType(new FileContext(path, text), entries, types).type
    : manifestType(path, text, types);
  const fix = type && writeMigration(path, text, type);
  return typeof fix === "object" ? [fix] : fix;
}

function overdueMark(page: Page | undefined, read: () => string, today?: string): Fix[] {
  const review = page?.type.review;
  if (!page || !review || today === undefined) return [];
  const { values, positions } = page.parsed;
  const [due, position] = [values[review.due], positions[review.status]];
  const isOverdue =
    values[review.status] === review.current && typeof due === "string" && due < today;
  if (!isOverdue || !position) return [];

  const text = read();
  const format = frontmatterOf(page.path, text)?.block?.format ?? "yaml";
  const splice = replaceScalar(text, rangeAt(text, position), review.overdue, format);
  const action = `set ${review.status} to ${review.overdue}, since a review was due on ${due}`;
  return [{ line: position.line, action, splices: [splice] }];
}
