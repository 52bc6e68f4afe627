// Records what this version stores and offers, for all later ones to be tested against.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildClientSchema, introspectionFromSchema, printSchema } from "graphql";
import { VERSION } from "../../src/model/version.ts";
import { RELEASES, schemaOf, surfaceOf } from "./surface.ts";

const release = join(RELEASES, VERSION);
const project = join(release, "project");
if (existsSync(join(release, "surface.txt"))) {
  throw new Error(`${VERSION} is frozen already; raise the version in package.json first.`);
}
if (!existsSync(project)) {
  const versions = readdirSync(RELEASES).sort(new Intl.Collator("en", { numeric: true }).compare);
  cpSync(join(RELEASES, versions.at(-1), "project"), project, { recursive: true });
}

const docloom = (...args: string[]) =>
  execFileSync(
    process.execPath,
    [join(import.meta.dirname, "../../dist/cli.js"), ...args, "--no-cache"],
    { cwd: project, stdio: "pipe" },
  );
docloom("build", "--output", "../graph.json");
docloom("check", "--baseline", "../baseline.json", "--update-baseline");

const withoutDescriptions = introspectionFromSchema(await schemaOf(project), {
  descriptions: false,
});
writeFileSync(
  join(release, "schema.graphql"),
  `${printSchema(buildClientSchema(withoutDescriptions))}\n`,
);
writeFileSync(join(release, "surface.txt"), `${(await surfaceOf(project)).join("\n")}\n`);
