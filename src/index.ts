export { loadGraph } from "./artifact/load-graph.ts";
export { type CompileResult, compile } from "./compile/library.ts";
export type { CompileOptions } from "./compile/options.ts";
export { defineConfig, type UserConfig } from "./config/user-config.ts";
export { createSchema } from "./graphql/schema.ts";
export type { Diagnostic, DiagnosticCode, Severity } from "./model/diagnostic.ts";
export { DocloomError } from "./model/docloom-error.ts";
export type {
  ApiNode,
  CompiledGraph,
  ConceptNode,
  DocNode,
  Edge,
  Graph,
  GraphNode,
  StepNode,
  WorkflowNode,
} from "./model/graph.ts";
export { isNode } from "./model/graph.ts";
export { createHandler } from "./server/create-handler.ts";
export type { HandlerOptions } from "./server/router.ts";
