import type { Command } from "commander";
import { defineCommand } from "../define-command.ts";
import { type CompileFlags, dirArgument, withCompileFlags } from "../options.ts";

export interface RenameFlags extends CompileFlags {
  readonly dryRun?: boolean;
}

export function renameCommand(): Command {
  const command = defineCommand("rename", {
    summary: "Rename an id or move a file, with every reference to it",
    details: "It writes nothing if the name is taken, or if any reference would lead elsewhere.",
    examples: {
      "docloom rename create_user add_user": "Rename an operation, a workflow or a concept",
      "docloom rename docs/setup.md docs/guides/install.md --dry-run": "Show a move as a diff",
    },
  })
    .argument("<old>", "a key, a node's id, or a file")
    .argument("<new>", "the new key, or the new path")
    .addArgument(dirArgument())
    .option("--dry-run", "print a diff, and write nothing");
  return withCompileFlags(command).action(
    async (old: string, fresh: string, dir: string | undefined, flags: RenameFlags) => {
      const { rename } = await import("../actions/rename.ts");
      await rename(old, fresh, dir, flags);
    },
  );
}
