import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { delimiter, extname, join } from "node:path";
import axe from "axe-core";
import {
  type Browser,
  type BrowserContextOptions,
  chromium,
  type Locator,
  type Page,
} from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { eventually } from "../support/server.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome"];

function browserPath() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env.CHROMIUM_PATH ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error("These tests need Chromium on the PATH, or CHROMIUM_PATH.");
  return path;
}

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** Opens a page, and fails the test if its console gets an error that `expected` does not match. */
export async function visit(url: string, options: BrowserContextOptions = {}, expected?: RegExp) {
  browser ??= chromium.launch({ executablePath: browserPath() });
  const context = await (await browser).newContext(options);
  const page = await context.newPage();
  const errors: string[] = [];
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  page.on("pageerror", (error) => errors.push(String(error)));
  page.on("dialog", (dialog) => errors.push(`a dialog said ${dialog.message()}`));
  onTestFinished(async () => {
    await context.close();
    expect(errors.filter((error) => !expected?.test(error))).toEqual([]);
  });
  await page.goto(url);
  await page.locator("h1").waitFor();
  return page;
}

export const textOf = (locator: Locator) => eventually(() => locator.innerText());
export const textsOf = (locator: Locator) => eventually(() => locator.allInnerTexts());
export const titleOf = (page: Page) => textOf(page.locator("h1"));
export const panel = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
export const link = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole("link", { name, exact: true });

export async function seriousViolations(page: Page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(
    "axe.run({ resultTypes: ['violations'] })",
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ target }) => `${id} at ${target}`));
}

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** A host of plain files on loopback, which knows nothing of docloom. */
export async function staticHost(root: string) {
  const server = createServer(({ url = "/" }, response) => {
    const path = join(root, url.endsWith("/") ? `${url}index.html` : url);
    if (!existsSync(path)) return void response.writeHead(404).end();
    response.setHeader("content-type", TYPES[extname(path)] ?? "application/octet-stream");
    response.end(readFileSync(path));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
