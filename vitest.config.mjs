import { defineConfig } from "vitest/config";

export default defineConfig({
  // Vite would give our source graphql's ES build, while Node gives graphql-yoga the other one.
  resolve: { alias: [{ find: /^graphql$/, replacement: "graphql/index.js" }] },
  test: {
    include: ["test/**/*.test.ts"],
    // These need a browser, a database server or the registry, and have scripts of their own.
    exclude: ["test/browser/**", "test/postgres/**", "test/package/**"],
    // Many tests start whole processes; speed is the benchmark's business, not theirs.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
