import { renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { program } from "commander";
import { positiveInteger } from "./support/arguments.ts";
import { applyLoad, type Load } from "./support/http-load.ts";
import { DOCLOOM } from "./support/node-process.ts";
import { writeProductDocs } from "./support/product-docs.ts";
import { describeMachine, table } from "./support/report.ts";
import { scratchFolder } from "./support/scratch-folder.ts";
import { type Server, startServer } from "./support/server-process.ts";
import { median } from "./support/statistics.ts";

const BARE_YOGA = fileURLToPath(new URL("bare-yoga.mjs", import.meta.url));
const PLAN_QUERY = `query ($id: ID!) { workflow(id: $id) { plan {
  steps { stepNumber action apis { method path permissions } }
  permissions sideEffects preconditions guardrails riskLevel requiresHumanApproval unresolved
} } }`;
const WARM_UP_SECONDS = 4;
const ROUND_SECONDS = 0.5;
/** Files go on changing until the server has swapped its graph this often, or time runs out. */
const REBUILDS = 3;
const LONGEST_CHANGING_MS = 180_000;

/** The first load is the baseline. They take turns, so that a busy machine slows them alike. */
async function compareRates(
  loads: Readonly<Record<string, Load>>,
  rounds: number,
): Promise<string> {
  const runs = Object.entries(loads).map(([name, load]) => ({ name, load, rates: [] as number[] }));
  for (const { load } of runs) await applyLoad(load, WARM_UP_SECONDS);
  for (let round = 0; round < rounds; round++) {
    for (const { name, load, rates } of runs) {
      const { perSecond, failed } = await applyLoad(load, ROUND_SECONDS);
      if (failed > 0) throw new Error(`${name}: ${failed} requests failed.`);
      rates.push(perSecond);
    }
  }
  const rows = runs.map(({ name, rates }) => {
    const shares = rates.map((rate, round) => rate / runs[0].rates[round]);
    const range = `${Math.min(...shares).toFixed(2)} to ${Math.max(...shares).toFixed(2)}`;
    return [name, median(rates).toFixed(0), median(shares).toFixed(2), range];
  });
  return table(["Server", "Requests a second", "Share of the baseline", "Range"], rows);
}

function planRequests(port: number, areas: number): Load {
  let sent = 0;
  const body = (): string =>
    JSON.stringify({ query: PLAN_QUERY, variables: { id: `run_${sent++ % areas}` } });
  return { port, body, expected: "The second entry of finish_" };
}

/** Adds, edits, renames and deletes a page, one change every quarter of a second. */
async function loadWhileChanging(docs: string, server: Server, plans: Load): Promise<string> {
  const [page, moved] = [join(docs, "new.md"), join(docs, "moved.md")];
  const changes = [
    () => writeFileSync(page, "# New"),
    () => writeFileSync(page, "# Edited"),
    () => renameSync(page, moved),
    () => rmSync(moved),
  ];
  let made = 0;
  const timer = setInterval(() => changes[made++ % changes.length](), 250);
  const deadline = performance.now() + LONGEST_CHANGING_MS;
  let [answered, failed, slowestMs] = [0, 0, 0];
  while (server.rebuilds() < REBUILDS && performance.now() < deadline) {
    const result = await applyLoad(plans, 10 * ROUND_SECONDS);
    answered += result.answered;
    failed += result.failed;
    slowestMs = Math.max(slowestMs, result.slowestMs);
  }
  clearInterval(timer);
  if (failed > 0 || server.rebuilds() < REBUILDS) process.exitCode = 1;
  return table(
    ["Changes", "Rebuilds", "Answered", "Failed", "Slowest answer"],
    [[made, server.rebuilds(), answered, failed, `${slowestMs.toFixed(0)} ms`].map(String)],
  );
}

await program
  .name("npm run bench:serve --")
  .description("Asks for plans on loopback beside a bare server, and then while files change.")
  .option("--pages <n>", "how many pages to serve", positiveInteger, 10_000)
  .option("--rounds <n>", "how many times to load each server", positiveInteger, 21)
  .action(async ({ pages, rounds }: { pages: number; rounds: number }) => {
    const docs = join(scratchFolder(), "docs");
    const areas = writeProductDocs(docs, pages);
    const ours = await startServer([DOCLOOM, "serve", docs, "--port", "0"]);
    const { port } = await startServer([BARE_YOGA]);
    const plans = planRequests(ours.port, areas);
    const loads = {
      "graphql-yoga, a constant": { port, body: () => '{"query":"{ hello }"}', expected: "world" },
      [`docloom, ${areas} plans in turn`]: plans,
    };

    console.log(`${describeMachine()}; ${pages} pages, ${rounds} rounds\n`);
    console.log(`${await compareRates(loads, rounds)}\n`);
    console.log(await loadWhileChanging(docs, ours, plans));
    process.exit();
  })
  .parseAsync();
