import { type Command, Option } from "commander";
import { defineCommand } from "../define-command.ts";
import { type CompileFlags, collect, withCompileFlags } from "../options.ts";

export interface GenerateFlags extends CompileFlags {
  readonly apply?: boolean;
  readonly interactive?: boolean;
  readonly file?: string[];
  readonly dir?: string[];
  readonly verbose?: boolean;
  readonly json?: boolean;
  readonly fromIndex?: string;
}

export function generateCommand(): Command {
  const command = defineCommand("generate", {
    summary: "Suggest the frontmatter that pages lack",
    details: "It only ever adds lines, and writes nothing without --apply or --interactive.",
    examples: {
      "docloom generate docs": "Show the suggestions",
      "docloom generate docs/guides --interactive": "Decide file by file",
      "docloom generate --from-index INDEX.md --apply": "Move an index's knowledge into its pages",
    },
  })
    .argument("[paths...]", "files and folders (default: all the docs)")
    .option("--apply", "write every suggestion")
    .addOption(
      new Option("--interactive", "show each file's diff, and ask").conflicts(["apply", "json"]),
    )
    .option("--file <file>", "only this page; may be repeated", collect)
    .option("--dir <dir>", "only the pages under this folder; may be repeated", collect)
    .option("--from-index <file>", "take titles, descriptions and groups from this index's links")
    .option("--verbose", "say where each value comes from")
    .option("--json", "print the suggestions as JSON");
  return withCompileFlags(command).action(async (paths: string[], flags: GenerateFlags) => {
    const { generate } = await import("../actions/generate.ts");
    await generate(paths, flags);
  });
}
