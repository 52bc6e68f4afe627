import { execFile, spawn } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { EXAMPLE, REPOSITORY } from "../support/cli.ts";
import { answer } from "../support/server.ts";

const INSTALL_TIMEOUT = 300_000;
const scratch = mkdtempSync(join(tmpdir(), "docloom-package-"));
const tarball = join(scratch, "docloom.tgz");
let packed: string[];

// Under `npm run`, these would point a nested npm back at this repository.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?:package|lifecycle|config_local_prefix)/.test(name),
  ),
);
const run = (cwd: string, file: string, ...args: string[]) =>
  promisify(execFile)(file, args, { cwd, env });
const tool = (name: string) => join(REPOSITORY, "node_modules/.bin", name);

beforeAll(async () => {
  const { stdout } = await run(REPOSITORY, "npm", "pack", "--json", "--pack-destination", scratch);
  // Nothing else may be printed, or the pre-commit framework cannot install the hook.
  const [{ filename, files }] = JSON.parse(stdout);
  cpSync(join(scratch, filename), tarball);
  packed = files.map(({ path }) => path);
}, INSTALL_TIMEOUT);
afterAll(() => rmSync(scratch, { recursive: true }));

it("holds only what users need", () => {
  const tops = new Set(packed.map((path) => path.split("/")[0]));
  expect([...tops].sort()).toEqual([
    "LICENSE",
    "README.md",
    "dist",
    "graph-schema",
    "package.json",
  ]);
});

it("satisfies publint and arethetypeswrong", async () => {
  expect((await run(scratch, tool("publint"), "--strict", tarball)).stdout).toContain("All good");
  const { stdout } = await run(
    scratch,
    tool("attw"),
    tarball,
    "--profile",
    "esm-only",
    "--format",
    "json",
  );
  expect(JSON.parse(stdout).analysis.types).toEqual({ kind: "included" });
});

const PROGRAM = `
import { compile, createHandler, createSchema, defineConfig, isNode, loadGraph } from "docloom";
import { graphql } from "graphql";

// @ts-expect-error Fails to fail if the types have decayed to any.
defineConfig({ rules: { "broken-link": "loud" } });
const compiled = await compile({ input: "docs" });
const goals: string[] = compiled.graph.nodes.flatMap((node) => (isNode(node, "workflow") ? node.goal : []));
const { errors } = await graphql({ schema: createSchema(compiled), source: "{ stats { totalNodes } }" });
const { status } = await createHandler(await loadGraph("out/graph.json"))(new Request("http://localhost/healthz"));
console.log(JSON.stringify([goals.length, errors, status]));
`;

describe.each([
  ["the tarball, with install scripts off", [tarball, "--ignore-scripts"], true],
  ["the tarball, without optional packages", [tarball, "--omit=optional"], false],
  ["a git URL", [`git+${pathToFileURL(REPOSITORY)}`], true],
])("installed from %s", (name, source, hasNativeParser) => {
  const cwd = join(scratch, name);
  const bin = join(cwd, "node_modules/.bin/docloom");

  beforeAll(async () => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), '{ "type": "module", "private": true }');
    cpSync(EXAMPLE, join(cwd, "docs"), { recursive: true });
    const { stderr } = await run(
      cwd,
      "npm",
      "install",
      "--no-audit",
      "--prefer-offline",
      ...source,
    );
    expect(stderr).not.toContain("EBADENGINE");
  }, INSTALL_TIMEOUT);

  it("builds and checks docs large enough for the native parser", async () => {
    expect(existsSync(join(cwd, "node_modules/satteri"))).toBe(hasNativeParser);
    writeFileSync(join(cwd, "docs/long.md"), `\`\`\`\n${"Line.\n".repeat(30_000)}\`\`\`\n`);
    expect((await run(cwd, bin, "build")).stderr).toContain("0 skipped");
    const parser = hasNativeParser ? "native" : "auto";
    expect((await run(cwd, bin, "check", "--parser", parser)).stdout).toContain("No problems");
  });

  it("serves GraphQL, GraphiQL and the explorer", async () => {
    const server = spawn(bin, ["serve", "--port", "0"], {
      cwd,
      stdio: ["ignore", "pipe", "ignore"],
    });
    onTestFinished(() => void server.kill());
    const { value: line } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const [url] = /http:\S+/.exec(line);
    const page = async (path: string) =>
      fetch(new URL(path, url), { headers: { accept: "text/html" } });

    expect(await answer(url, "{ workflows { totalCount } }")).toEqual({
      data: { workflows: { totalCount: 5 } },
    });
    expect(await (await page("/graphql")).text()).toContain("GraphiQL");
    const assets = [
      ...(await (await page("/")).text()).matchAll(/(?:src|href)="([^"]+\.(?:js|css))"/g),
    ];
    expect(assets).not.toEqual([]);
    for (const [, path] of assets) expect((await page(path)).status).toBe(200);
  });

  it("answers an MCP client", async () => {
    const client = new Client({ name: "test", version: "1.0.0" });
    await client.connect(
      new StdioClientTransport({ command: bin, args: ["mcp"], cwd, stderr: "ignore" }),
    );
    onTestFinished(() => client.close());
    const { content } = await client.callTool({
      name: "get_workflow",
      arguments: { workflow_id: "restore_database" },
    });
    expect(content[0].text).toContain("restore_snapshot");
  });

  it("lets a strict TypeScript program use the library", async () => {
    writeFileSync(join(cwd, "program.ts"), PROGRAM);
    await run(
      cwd,
      tool("tsc"),
      "program.ts",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2023",
      "--skipLibCheck",
      "false",
    );
    expect((await run(cwd, process.execPath, "program.js")).stdout).toBe("[5,null,200]\n");
  });
});
