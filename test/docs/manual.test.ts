import { spawn } from "node:child_process";
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { graphql } from "graphql";
import { describe, expect, it } from "vitest";
import { compile, createSchema } from "../../src/index.ts";
import { BIN, docloom, EXAMPLE, folder, REPOSITORY, resultOf } from "../support/cli.ts";

const PAGES = [
  "README.md",
  ...readdirSync(join(REPOSITORY, "docs")).map((name) => `docs/${name}`),
].filter((path) => path.endsWith(".md"));
const read = (page: string) => readFileSync(join(REPOSITORY, page), "utf8");

function blocks(page: string, language: string): string[] {
  return [...read(page).matchAll(/^(`{3,})(\w*)[^\n]*\n([\s\S]*?)^\1$/gm)]
    .filter((match) => match[2] === language)
    .map((match) => match[3]);
}

/** The servers, which never end, have tests of their own. */
const commandsOn = (page: string) =>
  blocks(page, "sh")
    .flatMap((block) => block.replaceAll("\\\n", " ").split("\n"))
    .map((line) => line.replace(/^(?:npm ci && )?(?:npx docloom|node dist\/cli\.js)/, "docloom"))
    .filter((line) => /^docloom (?!serve|mcp)/.test(line));

/** A copy of what the manual's examples read, with this package installed. */
function playground(): string {
  const root = folder({ "package.json": '{ "type": "module" }' });
  for (const name of ["examples", "out"])
    cpSync(join(REPOSITORY, name), join(root, name), { recursive: true });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(REPOSITORY, join(root, "node_modules/docloom"));
  symlinkSync(join(REPOSITORY, "node_modules/graphql"), join(root, "node_modules/graphql"));
  return root;
}

describe.each(PAGES.filter((page) => commandsOn(page).length > 0))("%s", (page) => {
  it("has commands that succeed in turn", async () => {
    const cwd = playground();
    const env = { ...process.env, NODE: process.execPath, BIN };
    for (const command of commandsOn(page)) {
      const script = `docloom() { "$NODE" "$BIN" "$@"; }\n${command}`;
      const { status, stderr } = await resultOf(spawn("sh", ["-c", script], { cwd, env }));
      expect(status, `${command}\n${stderr}`).toBe(0);
    }
  });
});

const programs = PAGES.flatMap((page) =>
  blocks(page, "js")
    .filter((code) => code.includes('from "docloom"'))
    .map((code) => [page, code]),
);

it.each(programs)("%s has a program that runs", async (_, code) => {
  const cwd = playground();
  writeFileSync(join(cwd, "program.js"), code);
  expect(await resultOf(spawn(process.execPath, ["program.js"], { cwd }))).toMatchObject({
    status: 0,
    stderr: "",
  });
});

it("has queries that the example answers", async () => {
  const schema = createSchema(await compile({ input: EXAMPLE, cache: false }));
  const queries = PAGES.flatMap((page) => blocks(page, "graphql"));
  expect(queries).not.toEqual([]);
  for (const source of queries) {
    const { data, errors } = await graphql({ schema, source });
    expect(errors, source).toBeUndefined();
    expect(Object.values(data), source).not.toContain(null);
  }
});

it("passes docloom's own check, with the README", async () => {
  const config = join(
    folder({ "config.yaml": "exclude: ['**']\ninclude: [README.md, docs]" }),
    "config.yaml",
  );
  const { status, stdout } = await docloom([
    "check",
    ".",
    "--config",
    config,
    "--fail-on",
    "warning",
    "--no-cache",
  ]);
  expect([status, stdout]).toEqual([0, `No problems in ${PAGES.length} files\n`]);
});

it("lists every page in the README", () => {
  expect(PAGES.slice(1).filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});
