import type { Command } from "commander";
import { defineCommand } from "../define-command.ts";
import { type CompileFlags, dirArgument, todayOption, withCompileFlags } from "../options.ts";

export interface FixFlags extends CompileFlags {
  readonly dryRun?: boolean;
  readonly markOverdue?: boolean;
  readonly today?: string;
}

export function fixCommand(): Command {
  const command = defineCommand("fix", {
    summary: "Apply the fixes that can mean only one thing, and schema migrations",
    details:
      "It quotes and pads dates, quotes a title with a colon, and mends a link's letter case.",
    examples: {
      "docloom fix docs --dry-run": "Show the changes as a diff",
      "docloom fix --mark-overdue": "Also mark the pages whose review is overdue",
    },
  })
    .addArgument(dirArgument())
    .option("--dry-run", "print a diff, and write nothing")
    .option("--mark-overdue", "write the status of each page whose review is overdue")
    .addOption(todayOption());
  return withCompileFlags(command).action(async (dir: string | undefined, flags: FixFlags) => {
    const { fix } = await import("../actions/fix.ts");
    await fix(dir, flags);
  });
}
