import { createHash } from "node:crypto";
import { createRequire } from "node:module";
import { join, relative } from "node:path";
import { pathToFileURL } from "node:url";
import type { PluggableList, Plugin } from "unified";
import type { Config } from "../config/schema.ts";
import { causeOf, DocloomError } from "../model/docloom-error.ts";
import { decodeText } from "../sources/decode.ts";
import type { FileTree } from "../sources/file-tree.ts";

export const CONFIG_FILE_NAMES = ["yaml", "yml", "json", "mjs"].map(
  (end) => `docloom.config.${end}`,
);

/** The config in the first of these folders that has one. */
export function findConfigFile(tree: FileTree, folders: readonly string[]): string | undefined {
  return folders
    .flatMap((folder) => CONFIG_FILE_NAMES.map((name) => join(folder, name)))
    .find((file) => tree.resolve(file)?.kind === "file");
}

export async function loadConfigFile(tree: FileTree, file: string, cwd: string): Promise<Config> {
  const name = relative(cwd, file);
  const { checkConfig, readConfigText } = await import("../config/read-config.ts");
  const failed = (error: unknown): never => {
    throw new DocloomError(`cannot read the config ${name}: ${causeOf(error)}`);
  };
  let text: string;
  try {
    text = decodeText(tree.read(file));
  } catch (error) {
    return failed(error);
  }
  if (!/\.m?js$/.test(file)) return readConfigText(text, name);

  // Node keeps a module for good; a URL that follows the text lets a watcher see an edit.
  const url = `${pathToFileURL(file)}?${createHash("sha256").update(text).digest("hex")}`;
  const exported: { default?: unknown } = await import(url).catch(failed);
  if (exported.default === undefined) throw new DocloomError(`${name} has no default export`);
  return checkConfig(exported.default, () => name);
}

/** The config's remark plugins, with those that it gives by name loaded from beside it. */
export function loadRemarkPlugins(config: Config, from: string): Promise<PluggableList> {
  const load = async (plugin: unknown): Promise<Plugin<unknown[]>> => {
    try {
      const loaded =
        typeof plugin === "string"
          ? (await import(pathToFileURL(createRequire(from).resolve(plugin)).href)).default
          : plugin;
      if (typeof loaded === "function") return loaded;
      throw new Error("its default export is not a function");
    } catch (error) {
      throw new DocloomError(`cannot load the remark plugin ${plugin}: ${causeOf(error)}`);
    }
  };
  return Promise.all(
    (config.remark_plugins ?? []).map(async (entry) =>
      Array.isArray(entry) ? [await load(entry[0]), entry[1]] : load(entry),
    ),
  );
}
