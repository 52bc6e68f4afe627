import { chmodSync, cpSync, readFileSync, rmSync } from "node:fs";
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

const explorer = {
  outdir: "dist/explorer",
  bundle: true,
  minify: true,
  target: ["chrome123", "firefox126", "safari17.5"],
  logLevel: "warning",
};
const app = "src/explorer/app";
await Promise.all([
  build({
    ...explorer,
    entryPoints: [`${app}/main.tsx`, `${app}/styles.css`],
    splitting: true,
    format: "esm",
  }),
  // Plain scripts: one that must run before the first paint, and the whole app for file: addresses.
  build({ ...explorer, entryPoints: { boot: `${app}/boot.ts`, offline: `${app}/main.tsx` } }),
]);
cpSync("src/explorer/public", explorer.outdir, { recursive: true });
