import { program } from "commander";
import { measureDocs } from "./build/real-docs.ts";
import { measureRivals } from "./build/rivals.ts";
import { resultTable } from "./build/rows.ts";
import { measureScale } from "./build/scale.ts";
import { measureStartUp } from "./build/start-up.ts";
import { existingFolder, positiveInteger } from "./support/arguments.ts";
import { describeMachine } from "./support/report.ts";

interface Flags {
  readonly rounds: number;
  readonly slowRounds: number;
  readonly scale: boolean;
  readonly rivals: boolean;
}

await program
  .name("npm run bench --")
  .description("Times builds, rebuilds and start-up, each beside its baseline.")
  .argument("<docs>", "the docs folder, which is copied and never changed", existingFolder)
  .option("--rounds <n>", "how many times to run each", positiveInteger, 9)
  .option("--slow-rounds <n>", "the same for 100,000 pages and other tools", positiveInteger, 3)
  .option("--no-scale", "leave out the generated pages")
  .option("--no-rivals", "leave out the other tools, which are installed from npm")
  .action(async (docs: string, { rounds, slowRounds, scale, rivals }: Flags) => {
    console.log(`${describeMachine()}; ${rounds} rounds, ${slowRounds} of the slow ones\n`);
    const rows = [
      ...(await measureDocs(docs, rounds)),
      ...(rivals ? await measureRivals(docs, slowRounds) : []),
      ...(await measureStartUp(rounds)),
      ...(scale ? await measureScale(slowRounds) : []),
    ];
    console.log(resultTable(rows));
  })
  .parseAsync();
