import { join } from "node:path";
import { program } from "commander";
import { sql, startPostgres } from "../support/postgres.ts";
import { positiveInteger } from "./support/arguments.ts";
import { DOCLOOM, measureNode } from "./support/node-process.ts";
import { runPaired } from "./support/paired-runs.ts";
import { writeProductDocs } from "./support/product-docs.ts";
import { describeMachine, outcomeTable } from "./support/report.ts";
import { scratchFolder } from "./support/scratch-folder.ts";

await program
  .name("npm run bench:sync --")
  .description("Times a sync to a PostgreSQL server on loopback beside a cold build.")
  .option("--pages <n>", "how many pages to generate", positiveInteger, 10_000)
  .option("--rounds <n>", "how many times to run each", positiveInteger, 5)
  .action(async ({ pages, rounds }: { pages: number; rounds: number }) => {
    const [docs, output] = [scratchFolder(), join(scratchFolder(), "graph.json")];
    writeProductDocs(docs, pages);
    const server = await startPostgres();
    const cold = (...args: string[]) => measureNode([DOCLOOM, ...args, docs, "--no-cache"]);
    const sync = () => cold("sync", "--database-url", server.url);
    const emptied = () => sql(server.url, "DROP TABLE IF EXISTS docloom_nodes, docloom_edges");
    try {
      const outcomes = await runPaired(
        [
          { name: "docloom build, cold", run: () => cold("build", "--output", output) },
          { name: "docloom sync, cold, to an empty database", run: () => emptied().then(sync) },
          { name: "docloom sync, cold, with nothing changed", run: sync },
        ],
        rounds,
      );
      console.log(
        `${describeMachine()}; ${pages} pages, ${rounds} rounds\n\n${outcomeTable(outcomes)}`,
      );
    } finally {
      server.stop();
    }
  })
  .parseAsync();
