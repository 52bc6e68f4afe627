import type { Diagnostic } from "../model/diagnostic.ts";

export const FAIL_LEVELS = ["error", "warning", "never"] as const;

/** The mildest severity that fails a run. */
export type FailLevel = (typeof FAIL_LEVELS)[number];

export function fails({ severity }: Diagnostic, level: FailLevel): boolean {
  return level === "warning" || level === severity;
}
