import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, it } from "vitest";
import { docloom, EXAMPLE, folder } from "../support/cli.ts";
import { page, workflow } from "../support/project.ts";
import { visit } from "./support.ts";

const MERMAID = createRequire(import.meta.url).resolve("@mermaid-js/tiny/dist/mermaid.tiny.js");
const NAMES = [
  'say "hi" \\N \\',
  "<img src=x onerror=alert(1)>",
  "**a** _b_ `c` $$d$$",
  "&amp; #35; %% a;b",
  "a --> b | [c] (d) {e}",
  "1. fa:fa-user 日本",
  "- www.example.com",
  "end",
];

async function exported(...args: string[]) {
  const { status, stdout } = await docloom(["export", ...args, "--no-cache"]);
  expect(status).toBe(0);
  return stdout;
}

const oddlyNamed = () =>
  folder(
    Object.fromEntries(
      NAMES.map((name, at) => [`${at}.md`, page(`title: ${JSON.stringify(name)}`, "[next](0.md)")]),
    ),
  );

/** The text in each box, once a browser shows the drawing. */
const RENDERERS = {
  async mermaid(source: string) {
    const tab = await visit("data:text/html,<h1>Diagram</h1>");
    await tab.addScriptTag({ path: MERMAID });
    await tab.evaluate(async (text) => {
      document.body.innerHTML = (await globalThis.mermaid.render("drawing", text)).svg;
    }, source);
    return tab.locator(".node").allTextContents();
  },
  async dot(source: string) {
    const tab = await visit("data:text/html,<h1>Diagram</h1>");
    await tab.setContent(execFileSync("dot", ["-Tsvg"], { input: source, encoding: "utf8" }));
    return tab.locator(".node text").allTextContents();
  },
};

it.each(Object.entries(RENDERERS))(
  "%s shows every name as it was written",
  async (format, render) => {
    expect((await render(await exported(format, oddlyNamed()))).sort()).toEqual(NAMES.toSorted());
  },
);

it.each(Object.entries(RENDERERS))(
  "%s draws the example, and a broken workflow",
  async (format, render) => {
    expect((await render(await exported(format, EXAMPLE))).join()).toContain("restore_snapshot");
    const broken = folder({ "w.md": workflow("w", "## Steps\n1. Call `gone_api`.\n") });
    expect((await render(await exported(format, broken, "--workflow", "w"))).join()).toContain(
      "(not found)",
    );
  },
);
