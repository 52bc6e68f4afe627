import fc from "fast-check";
import { describe, expect, it } from "vitest";
import type { NodeFilter } from "../../src/query/filter.ts";
import { pageOf } from "../../src/query/paging.ts";
import { type Selection, selectNodes } from "../../src/query/select.ts";
import { indexFiles } from "../support/answers.ts";
import { api, concept, page, workflow } from "../support/project.ts";

const index = await indexFiles({
  "d/a.md": page(
    "version: 1.9\ntags: [Red, blue]\nsize: 10\nteam: { name: Core }\nsince: 2024-03-01",
  ),
  "d/b.md": page("version: 1.10\ntags: [red]\nsize: 9\nsince: 2025-01-15"),
  "d/c.md": page("size: unknown\nlocale: fr"),
  "user.md": concept("User", "aliases: [Account]"),
  "make.md": api("make", "resource: Account"),
  "low.md": workflow("low", "", "risk_level: low"),
  "odd.md": workflow("odd", "", "risk_level: moderate"),
  "top.md": workflow("top", "", "risk_level: critical"),
});
const select = (selection: Selection) =>
  selectNodes(index, selection).map(({ source_path }) => source_path.replace(/^d\/|\.md$/g, ""));

describe("a filter", () => {
  it.each<[NodeFilter, string[]]>([
    [{ tag: "RED" }, ["a", "b"]],
    [{ pathPrefix: "d/", not: { tag: "blue" } }, ["b", "c"]],
    [{ or: [{ locale: "fr" }, { version: "1.10" }] }, ["b", "c"]],
    [{ and: [{ tag: "red" }, { tag: "blue" }] }, ["a"]],
    [{ field: "size", gt: 9 }, ["a"]],
    [{ field: "meta.size", in: [9, "unknown"] }, ["b", "c"]],
    [{ field: "team.name", contains: "cor" }, ["a"]],
    [{ field: "since", gte: "2024-06-01", lt: "2026-01-01" }, ["b"]],
    [{ field: "version", gt: "1.9" }, ["b"]],
    [{ field: "riskLevel", gte: "high" }, ["odd", "top"]],
    [{ field: "risk_level", lte: "medium" }, ["low"]],
    [{ type: "doc", field: "tags", exists: false }, ["c"]],
    [{ field: "resource", eq: "User" }, ["make"]],
    [{ field: "constructor", exists: true }, []],
    [{ or: [] }, []],
  ])("%j keeps %j", (filter, expected) => {
    expect(select({ filter })).toEqual(expected);
  });

  it("refuses a comparison without a field", () => {
    expect(() => select({ filter: { eq: 1 } })).toThrow("needs `field`");
  });

  it("refuses a bound that its enum does not have", () => {
    expect(() => select({ filter: { field: "riskLevel", gte: "meduim" } })).toThrow("medium");
  });
});

describe("an order", () => {
  const filter = { type: "doc" };

  it("puts blanks last in both directions", () => {
    expect(select({ filter, orderBy: [{ field: "version" }] })).toEqual(["a", "b", "c"]);
    const orderBy = [{ field: "version", direction: "desc" as const }];
    expect(select({ filter, orderBy })).toEqual(["b", "a", "c"]);
  });

  it("breaks ties by the next key", () => {
    const orderBy = [{ field: "tags" }, { field: "size" }];
    expect(select({ filter, orderBy })).toEqual(["b", "a", "c"]);
  });
});

describe("pages", () => {
  it("give each item once, whatever their size", () => {
    const property = fc.property(
      fc.array(fc.string()),
      fc.integer({ min: 1, max: 5 }),
      (all, first) => {
        let current = pageOf(all, { first }, String);
        const seen = [...current.items];
        while (current.hasNextPage) {
          current = pageOf(all, { first, after: current.endCursor }, String);
          seen.push(...current.items);
        }
        expect(seen).toEqual(all);
      },
    );
    fc.assert(property, { seed: 1 });
  });

  it.each([
    ["an item is added before", "xabcd"],
    ["an item is removed before", "bcd"],
    ["the last item seen is removed", "acd"],
  ])("go on at the right place when %s", (_change, changed) => {
    const after = pageOf([..."abcd"], { first: 2 }, String).endCursor;
    expect(pageOf([...changed], { first: 9, after }, String).items).toEqual(["c", "d"]);
  });

  it.each(["nonsense", "é!"])("refuse the cursor %j", (after) => {
    expect(() => pageOf([1], { first: 1, after }, String)).toThrow("not a cursor");
  });
});
