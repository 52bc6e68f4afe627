import * as v from "valibot";
import { writeAtomically } from "../artifact/atomic-write.ts";
import { jsonChunks, parseJson } from "../artifact/json-layout.ts";
import { validated } from "../artifact/stored-file.ts";
import { DocloomError } from "../model/docloom-error.ts";
import type { BaselineEntry } from "./baseline.ts";

const BASELINE_VERSION = 1;

const versioned = v.object({ baseline_version: v.number() });

const baselineFileSchema = v.object({
  findings: v.array(
    v.object({
      file: v.string(),
      code: v.string(),
      message: v.string(),
      text: v.optional(v.string()),
    }),
  ),
});

export function parseBaseline(bytes: Buffer, name: string): BaselineEntry[] {
  const fault = `${name} is not a baseline file`;
  const document = parseJson(bytes, name);
  const { baseline_version: version } = validated(versioned, document, fault);
  if (version > BASELINE_VERSION) {
    throw new DocloomError(`${name} has baseline version ${version}: upgrade docloom to read it`);
  }
  return validated(baselineFileSchema, document, fault).findings;
}

export function writeBaseline(path: string, findings: readonly BaselineEntry[]): void {
  writeAtomically([{ path, data: jsonChunks({ baseline_version: BASELINE_VERSION, findings }) }]);
}
