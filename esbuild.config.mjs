import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";

const manifest = JSON.parse(readFileSync("package.json", "utf8"));

rmSync("dist", { recursive: true, force: true });
await build({
  entryPoints: {
    cli: "src/cli/main.ts",
    index: "src/index.ts",
    "compile-thread": "src/watch/compile-thread.ts",
  },
  outdir: "dist",
  bundle: true,
  // Every dynamic import becomes a chunk, so a command loads only what it uses.
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  external: Object.keys({ ...manifest.dependencies, ...manifest.optionalDependencies }),
  logLevel: "warning",
});
chmodSync("dist/cli.js", 0o755);
