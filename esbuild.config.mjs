import { execSync } from "node:child_process";
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
const shared = { bundle: true, metafile: true, legalComments: "none", logLevel: "warning" };

/** Only `dependencies` are left for users to install. All else that src imports is bundled. */
function buildCommandAndLibrary() {
  const { dependencies, optionalDependencies } = readManifest(".");
  return build({
    ...shared,
    entryPoints: {
      cli: "src/cli/main.ts",
      index: "src/index.ts",
      "compile-thread": "src/watch/compile-thread.ts",
      "parse-thread": "src/compile/parse-thread.ts",
    },
    outdir: "dist",
    // Every dynamic import becomes a chunk, so a command loads only what it uses.
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    mainFields: ["module", "main"],
    // Names stay, so that a stack trace can be read.
    minifyWhitespace: true,
    minifySyntax: true,
    external: Object.keys({ ...dependencies, ...optionalDependencies }),
    // Bundled CommonJS packages still require Node's own modules.
    banner: {
      js: 'import{createRequire as requireFrom}from"node:module";const require=requireFrom(import.meta.url);',
    },
  });
}

function buildExplorer() {
  const app = "src/explorer/app";
  const options = {
    ...shared,
    outdir: "dist/explorer",
    minify: true,
    target: ["chrome123", "firefox126", "safari17.5"],
  };
  cpSync("src/explorer/public", options.outdir, { recursive: true });
  return [
    build({
      ...options,
      entryPoints: [`${app}/main.tsx`, `${app}/styles.css`],
      splitting: true,
      format: "esm",
    }),
    // Plain scripts: one for before the first paint, the whole app for file: addresses, and a worker.
    build({
      ...options,
      entryPoints: {
        boot: `${app}/boot.ts`,
        offline: `${app}/main.tsx`,
        "search-worker": `${app}/search/search-worker.ts`,
      },
    }),
  ];
}

/** The licence of each package that has code in the bundles. */
function notices(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = inputs.flatMap((path) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? []);
  const texts = [...new Set(folders)].map((folder) => {
    const { name, version, license } = readManifest(folder);
    const files = readdirSync(folder).filter((file) => /^(?:licen[cs]e|notice)/i.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), "utf8").trim());
    return [`${name} ${version} (${license})`, ...text].join("\n\n");
  });
  return `${[...new Set(texts)].sort().join(`\n\n${"-".repeat(80)}\n\n`)}\n`;
}

/** Ships only the declarations that the library's entry reaches; the rest are no promise. */
function buildTypes() {
  const all = join("dist", "all-types");
  execSync(`tsc --outDir ${all}`, { stdio: "inherit" });
  const reached = new Set(["index.d.ts"]);
  for (const file of reached) {
    const text = readFileSync(join(all, file), "utf8");
    for (const [, path] of text.matchAll(/"(\.\.?\/.+?)\.ts"/g))
      reached.add(join(dirname(file), `${path}.d.ts`));
    cpSync(join(all, file), join("dist", "types", file));
  }
  rmSync(all, { recursive: true });
}

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all([buildCommandAndLibrary(), ...buildExplorer()]);
chmodSync("dist/cli.js", 0o755);
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", notices(results));
if (process.argv.includes("--types")) buildTypes();
