import type { Folders } from "./folders.ts";
import { joinPath, routeOf } from "./paths.ts";
import { scriptNames } from "./script-config.ts";

/** `[...rest]`, `:rest*` and `*` take any number of segments; `[name]` and `:name` take one. */
const PARAMETER =
  /(\/\[\.\.\.[^\]]*\]|\/:\w+(?:\(\.\*\)|[*+])|\/?\(\.\*\)|\/?\*+)|\[[^\]]*\]|:\w+|[^\w/]/gu;

function sourceOf(pattern: string): string {
  return routeOf(joinPath("", pattern)).replace(PARAMETER, (token, many) => {
    if (many) return token.startsWith("/") ? "(?:/.*)?" : ".*";
    return /^[[:]./.test(token) ? "[^/]+" : token.replace(/[$()*+.?[\\\]^{|}]/, "\\$&");
  });
}

/**
 * Tests routes against patterns as generators and hosts write them. One with no fixed part is left
 * out: a catch-all says nothing of which routes exist.
 */
export function routeMatcher(patterns: readonly string[]): (route: string) => boolean {
  const sources = patterns.map(sourceOf).filter((source) => !isCatchAll(source));
  const matcher = new RegExp(`^(?:${sources.join("|")})$`);
  return (route) => sources.length > 0 && matcher.test(route);
}

function isCatchAll(source: string): boolean {
  return source !== "" && !/[\p{L}\d]/u.test(source);
}

/** Whether a pattern's last segment is a parameter, so that it stands for unknown pages. */
export function isOpenEnded(pattern: string): boolean {
  return /\[[^/]*$/.test(routeOf(pattern));
}

/** The route patterns of the files in a `pages` folder, where each file is a route. */
export function filedRoutes(files: Folders, folder: string): string[] {
  return files
    .walk(folder)
    .map((path) => path.slice(folder.length))
    .filter((path) => !path.includes("/_") && /\.(?:astro|html|mdx?|[jt]sx?)$/.test(path))
    .map((path) => path.replace(/\.\w+$/, ""));
}

const SOURCE_KEY = /\bsource"?\s*:\s*["'](\/[^"']*)["']\s*,\s*"?destination/g;

const HOST_REDIRECTS = {
  _redirects: /^[ \t]*(\/\S*)/gm,
  "netlify.toml": /^[ \t]*from\s*=\s*["'](\/[^"']*)/gm,
  ...Object.fromEntries(
    ["vercel.json", "docs.json", "mint.json", ...scriptNames("next.config")].map((name) => [
      name,
      SOURCE_KEY,
    ]),
  ),
};

/** The route patterns that a static host's files in these folders redirect. */
export function hostRedirects(files: Folders, folders: readonly string[]): string[] {
  return folders.flatMap((folder) =>
    Object.entries(HOST_REDIRECTS).flatMap(([name, source]) =>
      Array.from(files.read(`${folder}/${name}`).matchAll(source), ([, from = ""]) => from),
    ),
  );
}
