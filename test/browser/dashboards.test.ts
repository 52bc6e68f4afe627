import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { folder, REPOSITORY } from "../support/cli.ts";
import { eventually, serveCommand } from "../support/server.ts";
import { link, panel, staticHost, textOf, textsOf, visit } from "./support.ts";

const example = async (name: string) =>
  (await serveCommand([join(REPOSITORY, "examples", name), "--no-watch"])).url;

describe("dashboards", () => {
  it("show the manifest's panels, and preview and copy an asset", async () => {
    const permissions = ["clipboard-read", "clipboard-write"];
    const page = await visit(await example("manifest"), { permissions });
    const panels = ["To do", "Check", "Run", "Live links", "Categories", "Revenue"];
    await textsOf(panel(page, "Dashboard").locator("h2")).toEqual(panels);
    await textOf(panel(page, "To do")).toMatch(/guide to pricing.*Blocked by\s+Order the/s);
    await textOf(panel(page, "Revenue")).toMatch(/MRR\s+\$333\.50/);

    await panel(page, "Live links").getByRole("button", { name: "Copy the text" }).click();
    await eventually(() => page.evaluate(() => navigator.clipboard.readText())).toContain("Twelve");
    await page.getByRole("button", { name: "Preview" }).click();
    await textOf(page.getByRole("dialog")).toContain("Twelve invoice");
    await page.keyboard.press("Escape");
    await page.getByRole("dialog").waitFor({ state: "detached" });
  });

  it("show the review queue as of the reader's day, the gaps and the onboarding paths", async () => {
    const page = await visit(await example("operations"));
    await textOf(panel(page, "Gaps")).toContain("Marketing");
    await textOf(panel(page, "Onboarding paths")).toMatch(/engineer.*Your first week/s);
    for (const [day, overdue] of [
      ["2026-02-01", false],
      ["2030-01-01", true],
    ] as const) {
      await page.clock.setFixedTime(day);
      await page.reload();
      const queue = await panel(page, "Review queue").innerText();
      expect(queue.includes("Pay suppliers")).toBe(overdue);
    }
  });

  it("open a view as a table that sorts, with blanks last", async () => {
    const page = await visit(await example("manifest"));
    await link(page, "To do").click();
    const times = page.locator("td:nth-child(4)");
    await textsOf(times).toEqual(["15 min", "240 min", "–"]);
    await page.getByRole("button", { name: "Time left" }).click();
    await page.locator("th[aria-sort=ascending] button").click();
    await textsOf(times).toEqual(["240 min", "15 min", "–"]);
  });
});

describe("Run", () => {
  const COMMAND = "echo made > made.txt && echo '<b>done</b>' && exit 3";
  async function serveAsset(flags: string[]) {
    const docs = folder({
      "a.md": `---\nid: a\ntitle: A\ncategory: tool\npriority: P2\nstatus: ready\ncommand: "${COMMAND}"\n---\n`,
    });
    const { url } = await serveCommand([docs, "--profile", "manifest", ...flags]);
    return { url, hasRun: () => existsSync(join(docs, "made.txt")) };
  }

  it("shows the command, runs it only when told to, and shows its output", async () => {
    const { url, hasRun } = await serveAsset(["--allow-run"]);
    const page = await visit(url);
    await page.getByRole("button", { name: "Run…" }).click();
    await textOf(page.getByRole("dialog")).toContain(COMMAND);
    expect(hasRun()).toBe(false);
    await page.getByRole("button", { name: "Run this command" }).click();
    await textOf(page.getByRole("dialog")).toContain("Exit code 3");
    await textOf(page.getByRole("log")).toBe("<b>done</b>\n");
    expect(hasRun()).toBe(true);
  });

  it("is neither offered nor accepted without --allow-run", async () => {
    const { url, hasRun } = await serveAsset([]);
    const page = await visit(`${url}/#/?run=asset:a`, {}, /403/);
    await textOf(page.getByRole("dialog")).toContain("This page cannot run commands");
    const status = await page.evaluate(async () => {
      return (await fetch("explorer/run", { method: "POST", body: '{"id":"asset:a"}' })).status;
    });
    expect([status, hasRun()]).toEqual([403, false]);
  });

  it("is refused to a page of another origin, even one that has the token", async () => {
    const { url, hasRun } = await serveAsset(["--allow-run"]);
    const { runToken } = await (await fetch(`${url}/explorer/manifest.json`)).json();
    const elsewhere = await staticHost(folder({ "index.html": "<h1>Elsewhere</h1>" }));
    const page = await visit(elsewhere, {}, /CORS|Failed to load resource/);
    const outcomes = await page.evaluate(
      ([address, token]) => {
        const request = {
          method: "POST",
          headers: { "x-docloom-run-token": token },
          body: '{"id":"asset:a"}',
        };
        const modes = ["cors", "no-cors"] as const;
        return Promise.allSettled(modes.map((mode) => fetch(address, { ...request, mode })));
      },
      [`${url}/explorer/run`, runToken],
    );
    expect([outcomes[0]?.status, hasRun()]).toEqual(["rejected", false]);
  });
});
