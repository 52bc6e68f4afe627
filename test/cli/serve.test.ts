import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { describe, expect, it } from "vitest";
import { docloom, EXAMPLE, expectRefusal, folder } from "../support/cli.ts";
import { answer, eventually, serveCommand } from "../support/server.ts";

describe("serve", () => {
  it("gives a workflow's steps, their APIs and its guardrails in one query", async () => {
    const { url } = await serveCommand([EXAMPLE]);
    const query = `{ workflow(id: "back_up_database") {
      guardrails steps { stepNumber apis { method path permissions } } } }`;
    const path = "/v1/databases/{database_id}/snapshots";
    expect((await answer(url, query)).data.workflow).toEqual({
      guardrails: ["Never report a backup as done before its snapshot is ready."],
      steps: [
        { stepNumber: 1, apis: [{ method: "POST", path, permissions: ["snapshots:write"] }] },
        { stepNumber: 2, apis: [{ method: "GET", path, permissions: ["snapshots:read"] }] },
        { stepNumber: 3, apis: [] },
      ],
    });
  });

  it("can be another server's --url, and names a port that is in use", async () => {
    const first = await serveCommand([folder({ "a.md": "Some text." })]);
    const second = await serveCommand(["--url", `${first.url}/graph.json`]);
    const { data } = await answer(second.url, '{ node(id: "a") { content } }');
    expect(data.node.content).toBe("Some text.");
    expectRefusal(await docloom(["serve", EXAMPLE, "--port", new URL(first.url).port]), "in use");
  });

  it.skipIf(process.platform === "win32")(
    "finishes a request after SIGTERM, and exits 0",
    async () => {
      const { url, child } = await serveCommand([EXAMPLE]);
      const headers = { "content-type": "application/json", expect: "100-continue" };
      const slow = request(`${url}/graphql`, { method: "POST", headers });
      await once(slow, "continue");

      const exited = once(child, "exit");
      child.kill("SIGTERM");
      await eventually(() => fetch(`${url}/healthz`).then(Boolean, () => "refused")).toBe(
        "refused",
      );
      const [response] = await once(slow.end('{"query":"{ __typename }"}'), "response");
      expect(await text(response)).toBe('{"data":{"__typename":"Query"}}');
      expect(await exited).toEqual([0, null]);
    },
  );

  it.each([
    ["serve", '{"version":"1.0.0","nodes":[', /graph\.json/],
    ["mcp", '{"version":"2.0.0"}', /format version 2\.0\.0/],
  ])("%s refuses the graph file %s", async (command, content, cause) => {
    const file = join(folder({ "graph.json": content }), "graph.json");
    expectRefusal(await docloom([command, "--graph", file]), cause);
  });

  it("refuses a folder that is missing", async () => {
    expectRefusal(await docloom(["serve", join(folder(), "none"), "--port", "0"]), "none");
  });

  it.each([
    ["--port", "70000"],
    ["--host", ""],
  ])("refuses %s %j", async (flag, value) => {
    expectRefusal(await docloom(["serve", join(folder(), "none"), flag, value]), flag);
  });
});

describe("query", () => {
  const QUERY = "query ($id: ID!) { node(id: $id) { type } }";

  it.each([
    ["before the folder", [QUERY, EXAMPLE]],
    ["after the folder", [EXAMPLE, QUERY]],
    ["on stdin", ["-", "--input", EXAMPLE]],
  ])("takes the query %s", async (_where, args) => {
    const variables = ["--variables", '{"id":"Tenant"}'];
    const result = await docloom(["query", ...args, ...variables], { input: `\uFEFF${QUERY}` });
    expect(result).toMatchObject({ status: 0, stderr: "" });
    expect(JSON.parse(result.stdout)).toEqual({ data: { node: { type: "concept" } } });
  });

  it("prints errors as JSON, and exits 1", async () => {
    const { status, stdout } = await docloom(["query", "{ stat }", EXAMPLE]);
    expect([status, JSON.parse(stdout).errors[0].message]).toEqual([
      1,
      expect.stringContaining('"stats"'),
    ]);
  });

  it.each(["{", "[1]"])("refuses the variables %s", async (json) => {
    expectRefusal(await docloom(["query", QUERY, EXAMPLE, "--variables", json]), "--variables");
  });
});
