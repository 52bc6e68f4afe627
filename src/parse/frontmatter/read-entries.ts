import type { FileContext } from "../file-context.ts";
import { DataError, type Entry, isBlank } from "./data-node.ts";
import { type FrontmatterBlock, findFrontmatter, parseBlock } from "./fences.ts";
import { findManifest, mayHoldManifest } from "./manifest-block.ts";
import { parseYaml } from "./yaml.ts";

export interface Frontmatter {
  /** Absent on a page with no frontmatter. */
  readonly block?: FrontmatterBlock;
  readonly entries: readonly Entry[];
}

const COLON_IN_VALUE = /^[ \t#]*[\w-]+:[ \t]+[^"'[{\s].*:(?:[ \t]|$)/;
/** A character that means something to YAML, where it is only the start of a sentence. */
const MARK_BEFORE_WORDS = /^[ \t#]*[\w-]+:[ \t]+([@`%]|(?:\[[^[\]]*\]|"[^"\\]*")[ \t]*[^\s#])/;

/** The page's keys and values; undefined, with a finding, if they cannot be read. */
export function readFrontmatter(file: FileContext): Frontmatter | undefined {
  try {
    const manifest = mayHoldManifest(file.path) ? findManifest(file.path, file.text) : undefined;
    const block = manifest?.block ?? findFrontmatter(file.text);
    if (!block) return { entries: [] };
    if (manifest?.isUnclosed)
      throw new DataError('its "---" fence is never closed', block.fenceStart);
    const root = manifest
      ? parseYaml(manifest.yaml, block.dataStart)
      : parseBlock(file.text, block);
    if (!root || isBlank(root)) return { block, entries: [] };
    if (root.kind === "mapping") return { block, entries: root.entries };
    throw new DataError('it should be lines of "key: value"', root.start);
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    reportUnreadable(file, error);
    return undefined;
  }
}

function reportUnreadable(file: FileContext, error: DataError): void {
  const position = file.lines.positionAt(error.offset);
  const line = file.text.slice(error.offset - position.column + 1).split("\n", 1)[0] ?? "";
  const reason = (error.exceedsLimit ? undefined : missingQuotes(line)) ?? error.message;
  const code = error.exceedsLimit ? "limit-exceeded" : "frontmatter-syntax";
  file.report({ code, message: `The frontmatter cannot be read: ${reason}.` }, position);
}

/** The parser's own words for these, the commonest slips, speak of indentation and aliases. */
function missingQuotes(line: string): string | undefined {
  if (COLON_IN_VALUE.test(line)) return 'a value that contains ": " must be in quotes';
  const mark = MARK_BEFORE_WORDS.exec(line)?.[1]?.[0];
  return mark && `a value that starts with ${mark} must be in quotes as a whole`;
}
