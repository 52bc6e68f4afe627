import { type Command, Option } from "commander";
import { defineCommand } from "../define-command.ts";
import { dirArgument, type GraphFlags, todayOption, withGraphFlags } from "../options.ts";

export interface SyncFlags extends GraphFlags {
  readonly databaseUrl?: string;
  readonly prune?: boolean;
  readonly dryRun?: boolean;
  readonly today?: string;
}

export function syncCommand(): Command {
  const command = defineCommand("sync", {
    summary: "Upsert the graph into PostgreSQL",
    details: "It runs in one transaction, and creates the tables that are missing.",
    examples: {
      "docloom sync docs --dry-run": "See what would change in the database at DATABASE_URL",
      "docloom sync docs --prune": "Also delete the rows of pages that are gone",
    },
  })
    .addArgument(dirArgument())
    .addOption(
      new Option("--database-url <url>", "postgres://user:password@host/database").env(
        "DATABASE_URL",
      ),
    )
    .option("--prune", "delete rows that the graph no longer has")
    .option("--dry-run", "count the changes, then roll them back")
    .addOption(todayOption());
  return withGraphFlags(command).action(async (dir: string | undefined, flags: SyncFlags) => {
    const { sync } = await import("../actions/sync.ts");
    await sync(dir, flags);
  });
}
