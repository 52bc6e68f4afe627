import { describe, expect, it } from "vitest";
import { impactOf, type Reached, shortestPath, traverse } from "../../src/query/walk.ts";
import { indexFiles, steps } from "../support/answers.ts";
import { api, concept, page, workflow } from "../support/project.ts";

const index = await indexFiles({
  "user.md": concept("User"),
  "team.md": concept("Team", "related_entities: [User]"),
  "make.md": api("make_user", "resource: User"),
  "inner.md": workflow("inner", steps("Call `make_user`.", "Rest.")),
  "outer.md": workflow("outer", steps("Run `inner`.")),
  "needs.md": page("depends_on: [outer]"),
  "a.md": "[b](b.md) [user](user.md)",
  "b.md": "[c](c.md)",
  "c.md": "[a](a.md)",
});
const at = (name: string) => index.require(name);
const depths = (reached: Reached[]) => reached.map(({ node, depth }) => `${depth} ${node.id}`);

describe("impact", () => {
  it("follows dependencies to any depth, and no link, mention or step order", () => {
    expect(depths(impactOf(index, at("User")))).toEqual([
      "1 api:make_user",
      "2 step:inner/1",
      "3 workflow:inner",
      "4 step:outer/1",
      "5 workflow:outer",
      "6 doc:needs",
    ]);
  });
});

describe("traverse", () => {
  it("stops at its depth", () => {
    expect(depths(traverse(index, at("b.md")))).toEqual(["1 doc:c"]);
  });

  it("ends on a cycle, without the start", () => {
    const reached = traverse(index, at("b.md"), { depth: Infinity, types: ["LINKS_TO"] });
    expect(depths(reached)).toEqual(["1 doc:c", "2 doc:a", "3 concept:User"]);
  });
});

describe("a shortest path", () => {
  const way = (from: string, to: string, direction?: "both") =>
    shortestPath(index, at(from), at(to), { direction })?.map((e) => `${e.source}>${e.target}`);

  it("follows edges forwards unless told otherwise", () => {
    expect(way("a.md", "c.md")).toEqual(["doc:a>doc:b", "doc:b>doc:c"]);
    expect(way("a.md", "c.md", "both")).toEqual(["doc:c>doc:a"]);
  });

  it("is empty to the start, and missing where there is no way", () => {
    expect(way("a.md", "a.md")).toEqual([]);
    expect(way("User", "a.md")).toBeUndefined();
  });
});
