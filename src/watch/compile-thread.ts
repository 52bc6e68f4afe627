// The entry point of the thread that `compileInBackground` starts.
import { parentPort, workerData } from "node:worker_threads";
import { compileProject } from "../compile/compile.ts";
import type { CompileOptions } from "../compile/options.ts";
import { DocloomError } from "../model/docloom-error.ts";
import { isPage } from "../model/graph.ts";
import type { ThreadMessage } from "./background-compile.ts";
import { LiveBuild } from "./live-build.ts";
import type { WatchedTree } from "./watched-tree.ts";

const options: CompileOptions = workerData;

function send(message: ThreadMessage): void {
  parentPort?.postMessage(message);
}

/** Returns nothing, so that this thread does not hold a second copy of the graph. */
async function build(tree: WatchedTree): Promise<void> {
  const start = performance.now();
  const { graph, content, config, root } = await compileProject(
    await tree.openProject(options),
    options,
  );
  const paths = graph.nodes.filter(isPage).map((node) => node.source_path);
  const pages = new Map(paths.map((path) => [path, content.get(path)]));
  const compiled = { graph, content: pages, root, config: { server: config.server } };
  send({ kind: "built", compiled, milliseconds: performance.now() - start });
}

// An error loses its class on the way to another thread.
function sendFailure(error: unknown): void {
  send({ kind: "failed", error, expected: error instanceof DocloomError });
}

await LiveBuild.start({
  build,
  onFailure: sendFailure,
  onUnwatchable: (cause) => send({ kind: "unwatchable", cause }),
}).catch(sendFailure);
