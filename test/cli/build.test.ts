import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { docloom, expectRefusal, folder, writeFiles } from "../support/cli.ts";
import { page } from "../support/project.ts";

const graphIn = (cwd: string, path = "out/graph.json") =>
  JSON.parse(readFileSync(join(cwd, path), "utf8"));

test("skips an invalid page, says so last, and succeeds unless told otherwise", async () => {
  const cwd = folder({ "docs/a.md": "# A\n", "docs/bad.md": page("type: api") });
  const { status, stderr } = await docloom(["build"], { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(/^docs\/bad\.md:1:1: error: .*from 2 files, 1 skipped\n$/s);
  expect(graphIn(cwd).nodes).toMatchObject([{ id: "doc:a" }]);

  expect((await docloom(["build", "--fail-on", "error", "-o", "b.json"], { cwd })).status).toBe(1);
  expect(graphIn(cwd, "b.json")).toEqual(graphIn(cwd));
});

test("takes the folder, output and base URL as flags, and can leave out the content", async () => {
  const cwd = folder({ "manual/a.md": "# A\n" });
  const flags = ["-i", "manual", "-o", "site/g.json", "-b", "https://example.com/", "--no-content"];
  await docloom(["build", ...flags], { cwd });
  expect(readdirSync(join(cwd, "site"))).toEqual(["g.json"]);
  expect(graphIn(cwd, "site/g.json").nodes).toMatchObject([{ url: "https://example.com/a" }]);
});

test("writes the same bytes in another folder, time zone and locale", async () => {
  const files = { "ä.md": page("publishDate: 2026-01-05"), "Z.md": "[a](ä.md)", "i.md": "# İ\n" };
  const build = async (env: Record<string, string>) => {
    const cwd = folder(files);
    await docloom(["build"], { cwd, env });
    return ["graph.json", "graph.content.json"].map((name) =>
      readFileSync(join(cwd, "out", name), "utf8"),
    );
  };
  expect(await build({ TZ: "Pacific/Kiritimati", LC_ALL: "tr_TR.UTF-8" })).toEqual(
    await build({ TZ: "America/Adak", LC_ALL: "C" }),
  );
});

test.each([
  [["nowhere"], "nowhere does not exist"],
  [["empty"], "empty has no .md"],
  [["-o", "docs"], "cannot write docs: it is a folder"],
  [["-o", "docs/a.md/graph.json"], "cannot write docs/a.md/graph.json"],
  [["--config", "bad.yaml"], /bad\.yaml:1: "inptu" .*"input"/],
  [["docs", "-i", "empty"], "two docs folders"],
  [["-b", "example.com"], "must start with https://"],
  [["--fail-on", "always"], "error, warning, never"],
])("refuses %j, and writes nothing", async (args, cause) => {
  const cwd = folder({ "docs/a.md": "", "empty/notes.txt": "", "bad.yaml": "inptu: docs\n" });
  expectRefusal(await docloom(["build", ...args], { cwd }), cause);
  expect(existsSync(join(cwd, "out"))).toBe(false);
});

test("a build that fails leaves the earlier graph whole", async () => {
  const cwd = folder({ "docs/a.md": "", "out/graph.json": "earlier" });
  writeFiles(cwd, { "out/graph.content.json/in-the-way": "" });
  expectRefusal(await docloom(["build"], { cwd }), "graph.content.json: it is a folder");
  expect(readFileSync(join(cwd, "out/graph.json"), "utf8")).toBe("earlier");
});
