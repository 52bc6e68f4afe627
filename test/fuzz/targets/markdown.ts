import assert from "node:assert/strict";
import type { Position } from "../../../src/model/diagnostic.ts";
import { resolveNodeTypes } from "../../../src/model/node-types.ts";
import { loadEngine } from "../../../src/parse/markdown/load-engine.ts";
import { parseFile } from "../../../src/parse/parse-file.ts";
import type { ParsedPage } from "../../../src/parse/parsed-file.ts";
import type { Target } from "../inputs.ts";
import { markdown } from "../markdown-grammar.ts";

const types = resolveNodeTypes({ doc: { agent_directives: true } });
const settingsFor = async (choice: "native" | "remark") => ({
  engine: await loadEngine({ choice, isSmallTree: true, plugins: [] }),
  types,
  strict: false,
});
const [native, remark] = [await settingsFor("native"), await settingsFor("remark")];

/** satteri lets some broken JavaScript pass that remark-mdx refuses. */
const DAMAGED_IMPORT = /^import(?! B from '\.\/b\.md'\n\n)/m;

/** The nesting scan; links, HTML, wikilinks and shortcodes; workflow sections; comments. */
export const target: Target = {
  ...markdown,
  async check({ text, run }, dice) {
    const path = dice.pick(["a.md", "a.md", "a.mdx"]);
    const parsed = await parseFile(path, text, native);
    assert(parsed.page || parsed.findings.length > 0, "a file is skipped in silence");
    if (run) return;
    if (parsed.page) checkPositions(parsed.page, text.split("\n"));
    if (DAMAGED_IMPORT.test(text)) return;
    assert.deepEqual(parsed, await parseFile(path, text, remark), "the parsers differ");
  },
};

function checkPositions({ links, undefinedLabels, sections }: ParsedPage, lines: string[]): void {
  const textAt = ({ line, column, length = 0 }: Position): string | undefined =>
    lines[line - 1]?.slice(column - 1, column - 1 + length);
  for (const link of links) {
    const written = textAt(link) ?? "";
    // Escapes are undone, and a shortcode's anchor stands outside it.
    if (/[\\&]/.test(written) || link.target.includes("\n")) continue;
    const [path] = link.form === "ref" ? link.target.split("#") : [link.target];
    assert(written.includes(path ?? ""), `${link.form} link misplaced`);
  }
  for (const use of undefinedLabels)
    assert.equal(textAt(use), use.label.split("\n")[0], "label misplaced");
  for (const span of Object.values(sections ?? {})
    .flat()
    .flatMap(({ spans }) => spans))
    assert(textAt(span)?.startsWith("`"), "code span misplaced");
}
