import { folderOf } from "../../model/page-path.ts";
import { joinPath, routeOf } from "../../sites/paths.ts";
import { isCertainlyMissing } from "./certainty.ts";
import type { LinkIndex } from "./link-index.ts";
import { type Destination, type LinkPage, OTHER } from "./link-page.ts";

/** What a page that we do not compile, or one that is plain HTML, adds to its path. */
const PAGE_ENDINGS = [
  ".md",
  ".mdx",
  ".html",
  "/index.md",
  "/index.mdx",
  "/_index.md",
  "/README.md",
  "/index.html",
];

/** Follows a relative path or one from the site's root, as a file's and as a URL's. */
export function resolveUrl(index: LinkIndex, written: string, from: LinkPage): Destination {
  const { site } = from;
  // Most links are found by one of these two, so neither waits for the other's candidates.
  const direct = written.startsWith("/")
    ? pageAtRoutes(index, routesOf(written, from), from)
    : undefined;
  if (direct) return direct;
  const paths = pathsOf(written, from);
  const file = atPaths(index, paths, written, site.followsPaths);
  if (file) return file;

  const routes = routesOf(written, from);
  return (
    pageAtRoutes(index, routes, from) ??
    otherAt(index, paths, routes, from) ?? {
      kind: "missing",
      isCertain: isCertainlyMissing(index, { written, paths, routes }, from),
    }
  );
}

/** The files that a written path may name, best first. */
export function pathsOf(written: string, from: LinkPage): string[] {
  const folders = written.startsWith("/") ? from.site.rootFolders : [folderOf(from.file)];
  return [
    ...folders.map((folder) => joinPath(folder, written)),
    ...from.site.otherPathsFor(written, from.file),
  ];
}

/** The routes that a written path may name, best first. */
export function routesOf(written: string, from: LinkPage): readonly string[] {
  const { site, address, file } = from;
  if (written.startsWith("/")) return site.routesFor(routeOf(joinPath("", written)), file);
  if (!site.hasUrls && !written.endsWith("/")) return [];
  // A browser starts from the page's URL, which a host may end with a slash; authors, from its folder.
  const folder = routeOf(site.addressOf(`${folderOf(file)}/index.md`, {})?.url ?? "");
  const starts = [
    folderOf(address.url),
    folder,
    ...(written.endsWith("/") ? [routeOf(address.url)] : []),
  ];
  return [...new Set(starts)].flatMap((start) =>
    site.routesFor(routeOf(joinPath(start, written)), file),
  );
}

/** A page or file at one of the paths; with `byStem`, also a page that is named without its extension. */
export function atPaths(
  index: LinkIndex,
  paths: readonly string[],
  written: string,
  byStem: boolean,
): Destination | undefined {
  for (const path of paths) {
    const page = index.pageAt(path) ?? (byStem ? pageAtStem(index, path, written) : undefined);
    if (page) return { kind: "page", page, via: "path" };
    if (index.files.kindOf(path) === "file") return OTHER;
  }
  return undefined;
}

function pageAtStem(index: LinkIndex, path: string, written: string): LinkPage | undefined {
  const stem = routeOf(path);
  const [page, folderPage] = [index.pageAtStem(stem), index.pageAtStem(`${stem}/`)];
  if (stem !== path.replace(/\.html?$/, "")) return folderPage;
  return /(?:^|\/)\.{0,2}$/.test(written) ? (folderPage ?? page) : (page ?? folderPage);
}

function pageAtRoutes(
  index: LinkIndex,
  routes: readonly string[],
  from: LinkPage,
): Destination | undefined {
  for (const route of routes) {
    const page = index.routesOf(from.site).pageAt(route);
    if (page) return { kind: "page", page, via: "route" };
  }
  return undefined;
}

function otherAt(
  index: LinkIndex,
  paths: readonly string[],
  routes: readonly string[],
  { site }: LinkPage,
): Destination | undefined {
  const { files } = index;
  const isOtherFile = (path: string): boolean =>
    files.kindOf(path) === "file" && !index.pageAt(path);
  const served = routes.flatMap((route) => site.rootFolders.map((folder) => folder + route));
  const known = index.routesOf(site);
  const exists =
    routes.some((route) => site.serves(route)) ||
    [...paths.map(routeOf), ...served].some(
      (path) => isOtherFile(path) || PAGE_ENDINGS.some((ending) => isOtherFile(path + ending)),
    ) ||
    (site.listsFolders &&
      (paths.some((path) => files.kindOf(path) === "folder") ||
        routes.some((route) => known.childrenOf(route).size > 0))) ||
    routes.some((route) => known.isOutside(route));
  return exists ? OTHER : undefined;
}
