import {
  Client,
  StreamableHTTPClientTransport,
  type Transport,
} from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { onTestFinished } from "vitest";
import type { CompiledGraph } from "../../src/model/graph.ts";
import { BIN } from "./cli.ts";
import { serveGraph } from "./server.ts";

type ClientOptions = ConstructorParameters<typeof Client>[1];

async function connect(transport: Transport, options?: ClientOptions) {
  const client = new Client({ name: "test", version: "1.0.0" }, options);
  await client.connect(transport);
  onTestFinished(() => client.close());

  async function call(name: string, args: Record<string, unknown> = {}) {
    const { content, isError = false } = await client.callTool({ name, arguments: args });
    return {
      isError,
      text: content.map((part) => (part.type === "text" ? part.text : "")).join(""),
    };
  }
  const json = async (...args: Parameters<typeof call>) => JSON.parse((await call(...args)).text);
  return { client, call, json };
}

/** The official client, talking to the built `docloom mcp`. */
export function overStdio(args: string[], options?: ClientOptions) {
  const command = { command: process.execPath, args: [BIN, "mcp", ...args] };
  return connect(new StdioClientTransport({ ...command, stderr: "ignore" }), options);
}

/** The official client, talking to a server in this process. */
export async function overHttp(graph: CompiledGraph, options?: ClientOptions) {
  const url = new URL(`${await serveGraph(graph)}/mcp`);
  return connect(new StreamableHTTPClientTransport(url), options);
}
