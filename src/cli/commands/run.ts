import type { Command } from "commander";
import { defineCommand } from "../define-command.ts";
import { dirArgument, type GraphFlags, withGraphFlags } from "../options.ts";

export interface RunFlags extends GraphFlags {
  readonly yes?: boolean;
}

export function runCommand(): Command {
  const command = defineCommand("run", {
    summary: "Show an asset's command, ask, and run it",
    details: "The command runs in the docs folder, and its exit code becomes this one's.",
    examples: {
      "docloom run sync-sales": "See the command, and run it if you agree",
      "docloom run sync-sales ~/studio --yes": "Run it from cron",
    },
  })
    .argument("<id>", "the asset's id or path")
    .addArgument(dirArgument())
    .option("-y, --yes", "run without asking");
  return withGraphFlags(command).action(
    async (id: string, dir: string | undefined, flags: RunFlags) => {
      const { run } = await import("../actions/run.ts");
      await run(id, dir, flags);
    },
  );
}
