#!/usr/bin/env node
import module from "node:module";

// Node 22 and later can keep compiled code between runs, for what is imported after this call.
if ("enableCompileCache" in module && typeof module.enableCompileCache === "function") {
  module.enableCompileCache();
}
await import("./run-program.ts");
