import { compileProject } from "../compile/compile.ts";
import type { CompileOptions } from "../compile/options.ts";
import type { Project } from "../compile/project.ts";
import type { Report } from "../report/report.ts";
import { sourceFiles } from "../report/source-files.ts";
import { type BaselineEntry, compareWithBaseline } from "./baseline.ts";
import { type FailLevel, fails } from "./verdict.ts";

export interface CheckOptions extends CompileOptions {
  readonly failOn: FailLevel;
  /** Findings that have been accepted. */
  readonly baseline?: readonly BaselineEntry[];
  /** The folder that printed paths start from. */
  readonly pathsFrom: string;
}

export async function checkProject(project: Project, options: CheckOptions): Promise<Report> {
  const { graph, files } = await compileProject(project, options);
  const report: Report = {
    diagnostics: graph.diagnostics,
    files,
    fails: (diagnostic) => fails(diagnostic, options.failOn),
    ...sourceFiles(project, options.pathsFrom),
  };
  return options.baseline ? withBaseline(report, options.baseline) : report;
}

export function withBaseline(report: Report, entries: readonly BaselineEntry[]): Report {
  const { fresh, stale } = compareWithBaseline(report.diagnostics, entries, report.lineOf);
  const known = report.diagnostics.length - fresh.length;
  return { ...report, diagnostics: fresh, baseline: { known, stale: stale.length } };
}
