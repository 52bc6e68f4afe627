import type { Command } from "commander";
import { defineCommand } from "../define-command.ts";
import { dirArgument, type GraphFlags, todayOption, withGraphFlags } from "../options.ts";

export interface ViewFlags extends GraphFlags {
  readonly json?: boolean;
  readonly today?: string;
}

export function viewCommand(): Command {
  const command = defineCommand("view", {
    summary: "Show a saved view as a table",
    details: "Profiles and the config's views define them. With no name, it lists them.",
    examples: {
      "docloom view": "List the views",
      "docloom view todo --profile manifest": "See what to do next",
      "docloom view review --today 2027-01-01 --json": "List what will be overdue by then",
    },
  })
    .argument("[name]", "the view")
    .addArgument(dirArgument())
    .option("--json", "print JSON")
    .addOption(todayOption());
  return withGraphFlags(command).action(
    async (first: string | undefined, second: string | undefined, flags: ViewFlags) => {
      const { view } = await import("../actions/view.ts");
      // Other commands take the folder first, so people will here too.
      await (isPath(first) ? view(second, first, flags) : view(first, second, flags));
    },
  );
}

function isPath(argument = ""): boolean {
  return /^\.|[/\\]/.test(argument);
}
