import { Option, program } from "commander";
import { measureDocs } from "./build/real-docs.ts";
import { measureRivals } from "./build/rivals.ts";
import { type Row, resultTable } from "./build/rows.ts";
import { measureScale } from "./build/scale.ts";
import { measureStartUp } from "./build/start-up.ts";
import { existingFolder, positiveInteger } from "./support/arguments.ts";
import { describeMachine } from "./support/report.ts";

interface Flags {
  readonly rounds: number;
  readonly slowRounds: number;
  readonly only?: readonly string[];
}

const PARTS: Record<string, (docs: string, flags: Flags) => Promise<Row[]>> = {
  docs: (docs, { rounds }) => measureDocs(docs, rounds),
  rivals: (docs, { slowRounds }) => measureRivals(docs, slowRounds),
  "start-up": (_, { rounds }) => measureStartUp(rounds),
  scale: (_, { slowRounds }) => measureScale(slowRounds),
};

await program
  .name("npm run bench --")
  .description("Times builds, rebuilds, start-up and two other tools, each beside its baseline.")
  .argument("<docs>", "the docs folder, which is never changed", existingFolder)
  .option("--rounds <n>", "how many times to run each", positiveInteger, 9)
  .option("--slow-rounds <n>", "the same for rivals and scale", positiveInteger, 3)
  .addOption(new Option("--only <parts...>", "what to measure").choices(Object.keys(PARTS)))
  .action(async (docs: string, flags: Flags) => {
    console.log(`${describeMachine()}; ${flags.rounds} rounds, ${flags.slowRounds} of slow work\n`);
    const rows: Row[] = [];
    for (const part of flags.only ?? Object.keys(PARTS))
      rows.push(...(await PARTS[part](docs, flags)));
    console.log(resultTable(rows));
  })
  .parseAsync();
