import { spawn } from "node:child_process";
import { once } from "node:events";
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
import { median } from "./support/statistics.ts";

const BARE_YOGA = fileURLToPath(new URL("bare-yoga.mjs", import.meta.url));
const PLAN_QUERY = `query ($id: ID!) { workflow(id: $id) { plan {
  steps { stepNumber action apis { method path permissions } }
  permissions sideEffects preconditions guardrails riskLevel requiresHumanApproval unresolved
} } }`;
const ROUND_SECONDS = 2;
const CHANGING_SECONDS = 20;

interface Server {
  readonly port: number;
  rebuilds(): number;
}

/** Starts a server that lasts as long as the benchmark. Both run as in production. */
async function startServer(args: readonly string[]): Promise<Server> {
  const env = { ...process.env, NODE_ENV: "production", DOCLOOM_TOKEN: "" };
  const child = spawn(process.execPath, args, { env });
  process.on("exit", () => child.kill("SIGKILL"));
  let log = "";
  child.stderr.on("data", (chunk) => {
    log += chunk;
  });
  const [line] = await Promise.race([once(child.stdout, "data"), once(child, "close")]);
  const port = /:(\d+)/.exec(String(line))?.[1];
  if (!port) throw new Error(`node ${args.join(" ")} did not start:\n${log}`);
  return { port: Number(port), rebuilds: () => log.split("Rebuilt").length - 1 };
}

async function compareRates(bare: Load, plans: Load, rounds: number): Promise<string> {
  for (const load of [bare, plans]) await applyLoad(load, ROUND_SECONDS);
  const rates: { bare: number; plans: number }[] = [];
  for (let round = 0; round < rounds; round++) {
    const [first, second] = [
      await applyLoad(bare, ROUND_SECONDS),
      await applyLoad(plans, ROUND_SECONDS),
    ];
    if (first.failed + second.failed > 0) throw new Error("A request failed.");
    rates.push({ bare: first.perSecond, plans: second.perSecond });
  }
  const shares = rates.map((rate) => rate.plans / rate.bare);
  const range = `${Math.min(...shares).toFixed(2)} to ${Math.max(...shares).toFixed(2)}`;
  const middle = (key: "bare" | "plans"): string => median(rates.map((r) => r[key])).toFixed(0);
  return table(
    ["Server", "Requests a second", "Share of the baseline", "Range"],
    [
      ["graphql-yoga, a constant", middle("bare"), "1.00", ""],
      ["docloom, a plan of 10 steps", middle("plans"), median(shares).toFixed(2), range],
    ],
  );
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
  const { answered, failed, slowestMs } = await applyLoad(plans, CHANGING_SECONDS);
  clearInterval(timer);
  if (failed > 0 || server.rebuilds() === 0) process.exitCode = 1;
  return table(
    ["Changes", "Rebuilds", "Answered", "Failed", "Slowest answer"],
    [[made, server.rebuilds(), answered, failed, `${slowestMs.toFixed(0)} ms`].map(String)],
  );
}

await program
  .name("npm run bench:serve --")
  .description("Asks for plans on loopback beside a bare server, and then while files change.")
  .option("--pages <n>", "how many pages to serve", positiveInteger, 10_000)
  .option("--rounds <n>", "how many times to load each server", positiveInteger, 7)
  .action(async ({ pages, rounds }: { pages: number; rounds: number }) => {
    const docs = join(scratchFolder(), "docs");
    const areas = writeProductDocs(docs, pages);
    const ours = await startServer([DOCLOOM, "serve", docs, "--port", "0"]);
    const { port } = await startServer([BARE_YOGA]);
    const bare = { port, bodies: ['{"query":"{ hello }"}'], expected: "world" };
    const bodies = Array.from({ length: areas }, (_, area) =>
      JSON.stringify({ query: PLAN_QUERY, variables: { id: `run_${area}` } }),
    );
    const plans = { port: ours.port, bodies, expected: "The second entry of finish_" };

    console.log(`${describeMachine()}; ${pages} pages, ${rounds} rounds\n`);
    console.log(`${await compareRates(bare, plans, rounds)}\n`);
    console.log(await loadWhileChanging(docs, ours, plans));
    process.exit();
  })
  .parseAsync();
