import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { program } from "commander";
import { existingFolder, positiveInteger } from "./support/arguments.ts";
import { DOCLOOM, measureNode } from "./support/node-process.ts";
import { type Contender, runPaired } from "./support/paired-runs.ts";
import { describeMachine, outcomeTable } from "./support/report.ts";
import { scratchFolder } from "./support/scratch-folder.ts";

const BASELINE = fileURLToPath(new URL("frontmatter-baseline.mjs", import.meta.url));

function frontmatterOnly(docs: string): Contender {
  return { name: "gray-matter, frontmatter only", run: () => measureNode([BASELINE, docs]) };
}

function coldBuild(docs: string): Contender {
  const output = join(scratchFolder(), "graph.json");
  return {
    name: "docloom build, cold",
    run: () => measureNode([DOCLOOM, "build", docs, "--no-cache", "--output", output]),
  };
}

await program
  .name("npm run bench --")
  .description("Times a cold build beside a process that only reads each page's frontmatter.")
  .argument("<docs>", "the docs folder", existingFolder)
  .option("--rounds <n>", "how many times to run each", positiveInteger, 9)
  .action(async (docs: string, { rounds }: { rounds: number }) => {
    const outcomes = await runPaired([frontmatterOnly(docs), coldBuild(docs)], rounds);
    console.log(`${describeMachine()}; ${rounds} rounds\n\n${outcomeTable(outcomes)}`);
  })
  .parseAsync();
