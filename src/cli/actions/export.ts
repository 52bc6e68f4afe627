import { writeAtomically } from "../../artifact/atomic-write.ts";
import { type Diagram, overviewDiagram, workflowDiagram } from "../../export/diagram.ts";
import { toDot } from "../../export/dot.ts";
import { toLlmsTxt } from "../../export/llms-txt.ts";
import { MOST_MERMAID_ARROWS, toMermaid } from "../../export/mermaid.ts";
import { DocloomError } from "../../model/docloom-error.ts";
import { type GraphIndex, indexOf } from "../../query/graph-index.ts";
import { grouped } from "../../report/count.ts";
import { printable } from "../../report/style.ts";
import type { ExportFlags, ExportFormat } from "../commands/export.ts";
import { graphSourceOf, openGraph } from "../graph-source.ts";
import { log, print } from "../terminal.ts";

type Exporter = (index: GraphIndex, flags: ExportFlags) => void | Promise<void>;

const EXPORTERS: Record<ExportFormat, Exporter> = {
  mermaid: exportMermaid,
  dot: (index, flags) => deliver(toDot(diagramOf(index, flags)), flags),
  "llms-txt": (index, flags) => deliver(toLlmsTxt(index), flags),
};

export async function exportGraph(
  format: ExportFormat,
  dir: string | undefined,
  flags: ExportFlags,
): Promise<void> {
  if (flags.workflow !== undefined && format !== "mermaid" && format !== "dot") {
    throw new DocloomError(`--workflow goes with mermaid and dot, not ${format}`);
  }
  await EXPORTERS[format](indexOf(await openGraph(graphSourceOf(dir, flags))), flags);
}

function diagramOf(index: GraphIndex, { workflow }: ExportFlags): Diagram {
  if (workflow === undefined) return overviewDiagram(index);
  return workflowDiagram(index, index.require(workflow, { type: "workflow" }));
}

function exportMermaid(index: GraphIndex, flags: ExportFlags): void {
  const diagram = diagramOf(index, flags);
  deliver(toMermaid(diagram), flags);
  if (diagram.arrows.length <= MOST_MERMAID_ARROWS) return;
  const shown = `the first ${MOST_MERMAID_ARROWS} of ${grouped(diagram.arrows.length)} arrows`;
  log(`The diagram has ${shown}, which is all that Mermaid draws. \`export dot\` has no limit.`);
}

function deliver(text: string, { output }: ExportFlags): void {
  if (output === undefined) {
    print(text.trimEnd());
    return;
  }
  writeAtomically([{ path: output, data: text }]);
  log(`Wrote ${printable(output)}`);
}
