import type { NodeTypes } from "../model/node-types.ts";
import { loadEngine, SMALL_TREE_BYTES } from "../parse/markdown/load-engine.ts";
import { parseFile } from "../parse/parse-file.ts";
import type { ParsedFile } from "../parse/parsed-file.ts";
import type { SourceFile } from "../sources/discover.ts";
import { readSource } from "../sources/read-source.ts";
import { loadRemarkPlugins } from "./config-file.ts";
import type { CompileOptions } from "./options.ts";
import type { Project } from "./project.ts";

export interface ParsedSource {
  readonly file: ParsedFile;
  readonly text: string;
}

/** Reads and parses each file on its own, so that only one syntax tree is alive at a time. */
export async function parseSources(
  project: Project,
  sources: readonly SourceFile[],
  types: NodeTypes,
  options: CompileOptions,
): Promise<ParsedSource[]> {
  const read = sources.map((source) => ({
    path: source.path,
    ...readSource(project.tree, source),
  }));
  const engine = await loadEngine({
    choice: options.parser ?? "auto",
    isSmallTree: isSmall(read.map(({ text }) => text ?? "")),
    plugins: await loadRemarkPlugins(project.config, project.configFile ?? project.root),
  });
  const settings = { engine, types, strict: options.strict ?? false };

  const parsed: ParsedSource[] = [];
  for (const { path, text, findings } of read) {
    const file =
      text === undefined ? { path, findings: [] } : await parseFile(path, text, settings);
    parsed.push({ file: { ...file, findings: [...findings, ...file.findings] }, text: text ?? "" });
  }
  return parsed;
}

/** Measures the decoded text, so that encoding and line ends cannot change the parser. */
function isSmall(texts: readonly string[]): boolean {
  let bytes = 0;
  return texts.every((text) => {
    bytes += Buffer.byteLength(text);
    return bytes <= SMALL_TREE_BYTES;
  });
}
