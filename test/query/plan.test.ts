import { describe, expect, it } from "vitest";
import { planOf } from "../../src/query/plan.ts";
import { ids, indexFiles, steps } from "../support/answers.ts";
import type { Files } from "../support/cli.ts";
import { api, workflow } from "../support/project.ts";

async function plan(files: Files) {
  const index = await indexFiles(files);
  const found = planOf(index, index.require("workflow:top"));
  return { ...found, order: found.steps.map(({ step }) => step.id.replace("step:", "")) };
}

function chain(length: number, runs: number): Files {
  const name = (at: number) => (at === 0 ? "top" : `w${at}`);
  const pages = Array.from({ length }, (_, at) => {
    const actions = at + 1 < length ? Array(runs).fill(`Run \`${name(at + 1)}\`.`) : ["Rest."];
    return [`${at}.md`, workflow(name(at), `${steps(...actions)}## Guardrails\n\n- Rule ${at}.`)];
  });
  return Object.fromEntries(pages);
}

describe("a plan", () => {
  it("gathers everything from the workflows that it runs", async () => {
    const found = await plan({
      "top.md": workflow(
        "top",
        `${steps("Call `open_it`.", "Run `inner`.", "Finish.")}## Guardrails\n\n- Outer.`,
        "risk_level: low",
      ),
      "inner.md": workflow(
        "inner",
        `${steps("Call `wipe_it`.")}## Guardrails\n\n- Inner.\n- Outer.`,
        "risk_level: critical\nrequires_human_approval: true",
      ),
      "open.md": api(
        "open_it",
        "permissions: [read]\nside_effects: [Opened]\npreconditions: [auth]",
      ),
      "wipe.md": api("wipe_it", "permissions: [read, admin]\npreconditions: [opened, AUTH, saved]"),
    });
    expect(found).toMatchObject({
      order: ["top/1", "top/2", "inner/1", "top/3"],
      permissions: ["read", "admin"],
      sideEffects: ["Opened"],
      preconditions: ["auth", "saved"],
      guardrails: ["Outer.", "Inner."],
      riskLevel: "critical",
      requiresHumanApproval: true,
      unresolved: [],
    });
  });

  it("keeps a precondition that only a later step brings about", async () => {
    const found = await plan({
      "top.md": workflow("top", steps("Call `use_it`.", "Call `make_it`.")),
      "use.md": api("use_it", "preconditions: [made]"),
      "make.md": api("make_it", "side_effects: [made]"),
    });
    expect(found.preconditions).toEqual(["made"]);
  });

  it("takes what one step names in the order written", async () => {
    const found = await plan({
      "top.md": workflow("top", steps("Call `zip_it`, then `add_it`.")),
      "a.md": api("add_it"),
      "z.md": api("zip_it"),
    });
    expect(ids(found.apis)).toEqual(["api:zip_it", "api:add_it"]);
  });

  it("ranks an unknown risk level above medium", async () => {
    const found = await plan({
      "top.md": workflow("top", steps("Run `inner`."), "risk_level: medium"),
      "inner.md": workflow("inner", steps("Rest."), "risk_level: moderate"),
    });
    expect(found.riskLevel).toBe("moderate");
  });

  it("lists broken and possible references, from any depth and from Recovery", async () => {
    const found = await plan({
      "top.md": workflow("top", `${steps("Run `inner`.")}## Recovery\n\n- Try \`maybe_undo\`.`),
      "inner.md": workflow("inner", steps("Call `gone_api`.", "Look at `maybe_api`.")),
    });
    expect(found.unresolved).toEqual(["gone_api", "maybe_api", "maybe_undo"]);
  });

  it("lists a workflow each time it is run, but not inside itself", async () => {
    const found = await plan({
      "top.md": workflow("top", steps("Run `inner`.", "Run `inner`.")),
      "inner.md": workflow("inner", steps("Run `top`.")),
    });
    expect(found.order).toEqual(["top/1", "inner/1", "top/2", "inner/1"]);
  });

  it("stays small and whole when each of 40 workflows runs the next twice", async () => {
    const found = await plan(chain(40, 2));
    expect(found.steps.length).toBeLessThan(1100);
    expect(new Set(found.order).size).toBe(79);
    expect(found.guardrails).toHaveLength(40);
  });

  it("follows a chain of 5,000 workflows", async () => {
    expect((await plan(chain(5000, 1))).guardrails).toHaveLength(5000);
  });
});
