import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, findBreakingChanges } from "graphql";
import { describe, expect, it } from "vitest";
import { compile, createHandler, loadGraph } from "../../src/index.ts";
import { docloom } from "../support/cli.ts";
import { breaks, RELEASES, schemaOf, surfaceOf } from "./surface.ts";

it("counts a lost offer or a new demand as a break, and nothing else", () => {
  const released = ["tool a", "tool a takes x", "tool a needs x"];
  expect(
    breaks(released, ["tool a", "tool a takes x", "tool a takes y", "tool b", "tool b needs z"]),
  ).toEqual([]);
  expect(breaks(released, ["tool a", "tool a needs y"])).toEqual([
    "lost: tool a takes x",
    "new: tool a needs y",
  ]);
});

describe.each(readdirSync(RELEASES))("what %s released", (version) => {
  const path = (name: string) => join(RELEASES, version, name);
  const read = (name: string) => readFileSync(path(name), "utf8");
  const project = path("project");

  it("keeps its exports, commands, flags, MCP tools and tables", async () => {
    expect(breaks(read("surface.txt").trim().split("\n"), await surfaceOf(project))).toEqual([]);
  });

  it("keeps its GraphQL schema", async () => {
    expect(
      findBreakingChanges(buildSchema(read("schema.graphql")), await schemaOf(project)),
    ).toEqual([]);
  });

  it("has a graph that opens whole, and is served at the same routes", async () => {
    const { version: _, ...stored } = JSON.parse(read("graph.json"));
    const loaded = await loadGraph(path("graph.json"));
    expect(loaded.graph).toMatchObject(stored);

    const get = (route: string) => createHandler(loaded)(new Request(`http://localhost${route}`));
    for (const route of ["/healthz", "/graph.json", "/graph.content.json"])
      expect((await get(route)).status).toBe(200);
    const query =
      '{ workflow(id: "refund_order") { plan { permissions unresolved } } concept(name: "Charge") { content(anchor: "states") } view(name: "gold") { totalCount } }';
    expect((await (await get(`/graphql?${new URLSearchParams({ query })}`)).json()).data).toEqual({
      workflow: { plan: { permissions: ["refunds:write"], unresolved: ["send_receipt"] } },
      concept: { content: expect.stringContaining("Pending, then settled.") },
      view: { totalCount: 1 },
    });
  });

  it("has a config and pages that still give its nodes and edges", async () => {
    const { nodes, edges } = JSON.parse(read("graph.json"));
    expect((await compile({ cwd: project, cache: false })).graph).toMatchObject({ nodes, edges });
  });

  it("has a baseline that still covers its findings", async () => {
    const check = (...flags: string[]) =>
      docloom(["check", "--no-cache", ...flags], { cwd: project });
    expect((await check()).status).toBe(1);
    expect((await check("--baseline", "../baseline.json")).status).toBe(0);
  });
});
