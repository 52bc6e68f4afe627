import { folderOf, isMarkdownPath } from "../../model/page-path.ts";
import { GITHUB_SLUGS } from "../anchors.ts";
import type { Folders } from "../folders.ts";
import {
  basePathOf,
  joinPath,
  nameOf,
  routeOf,
  splitFirst,
  within,
  withoutBase,
} from "../paths.ts";
import { filedRoutes, routeMatcher } from "../route-patterns.ts";
import { type Literal, readLiterals, scriptNames, stringFor } from "../script-config.ts";
import type { Dialect, Place } from "../site.ts";
import { type Mount, type Mounts, readMounts } from "./docusaurus-mounts.ts";

/** Plugins that write pages, or make routes, during the build. */
const PAGE_WRITERS =
  /typedoc|openapi|redocusaurus|graphql-markdown|remote-content|createRedirects/i;

const RELEASE = /^\/v?\d[\w.]*\//;

export const docusaurus: Dialect = {
  name: "docusaurus",
  markers: scriptNames("docusaurus.config"),
  open(place) {
    const { root, files } = place;
    const script = files.read(place.marker);
    const literals = readLiterals(script);
    const mounts = readMounts(place, literals);
    const base = basePathOf(stringFor(literals, "baseUrl"));
    const statics = literals.flatMap(({ entries }) => entries.get("staticDirectories") ?? []);
    const endsWithSlash = /trailingSlash:\s*true/.test(script);
    const inAnyVersion = versionRouter(place, mounts, literals);
    const isCategory = routeMatcher(unreadCategories(place, mounts.docs));
    const hasUnseenReleases =
      files.kindOf(`${root}/versions.json`) === "file" && !files.kindOf(`${root}/versioned_docs`);

    return {
      contentFolders: mounts.all.map(({ folder }) => folder),
      rootFolders: [
        mounts.docs.folder,
        root,
        ...["static", ...statics].map((name) => joinPath(root, name)),
      ],
      addressOf(path, frontmatter) {
        const mount = mountOf(mounts, path);
        const url =
          mount && mount.route + mount.urlOf(path.slice(mount.folder.length), frontmatter);
        return url === undefined ? undefined : { url: endsWithSlash ? `${routeOf(url)}/` : url };
      },
      routesFor: (route, from) =>
        withoutBase(route, base).flatMap((local) => {
          const [first, rest] = splitFirst(local);
          if (mounts.locales.includes(first)) return [local, ...inAnyVersion(rest, from)];
          const [locale] = splitFirst(within(`${root}/i18n`, from) ?? "");
          return [...(locale ? [`/${locale}${local}`] : []), ...inAnyVersion(local, from)];
        }),
      otherPathsFor: (written, from) =>
        otherPaths(root, mountOf(mounts, from) ?? mounts.docs, written, from),
      serves: routeMatcher(generatedRoutes(place, mounts, literals)),
      mayServe: (route) =>
        isCategory(route) ||
        (hasUnseenReleases && RELEASE.test(within(mounts.docs.route, route) ?? "")),
      unseen: PAGE_WRITERS.test(script) ? "folders" : "sections",
      anchors: GITHUB_SLUGS,
    };
  },
};

function mountOf({ all }: Mounts, path: string): Mount | undefined {
  return all.find(({ folder }) => within(folder, path) !== undefined);
}

/** A route with no version is the newest release's, and will be that of the docs in progress. */
function versionRouter(
  { root, files }: Place,
  { docs, versions }: Mounts,
  literals: readonly Literal[],
): (route: string, from: string) => string[] {
  const labels = literals
    .filter(({ parent }) => parent?.name === "versions")
    .flatMap(({ entries }) => entries.get("path") ?? []);
  if (files.kindOf(`${root}/versions.json`) || versions.length > 0) labels.push("next");
  // With no config to read, the docs may as well be served at the root.
  const mayBeAtRoot =
    stringFor(literals, "routeBasePath") === undefined &&
    !literals.some(({ name }) => name === "docs");

  return (route, from) => {
    const rest = within(docs.route, route);
    if (rest === undefined) return mayBeAtRoot ? [route, docs.route + route] : [route];
    const [first, unlabelled] = splitFirst(rest);
    const [page, candidates] = labels.includes(first)
      ? [unlabelled, versions]
      : [rest, versions.slice(0, 1)];
    const released = candidates.map((version) => `${docs.route}/${version}${page}`);
    const current = [route, docs.route + page];
    return within(`${root}/versioned_docs`, from)
      ? [...released, ...current]
      : [...current, ...released];
  };
}

/** A file may be named from the site's root or the plugin's, and a translation's may be untranslated. */
function otherPaths(
  root: string,
  { folder, original }: Mount,
  written: string,
  from: string,
): string[] {
  if (written.startsWith("@site/")) return [joinPath(root, written.slice("@site/".length))];
  const beside = original ? [original + folderOf(from).slice(folder.length)] : [];
  const tops =
    !written.startsWith(".") && isMarkdownPath(written) ? [folder, original ?? root] : [];
  return [...beside, ...tops].map((start) => joinPath(start, written));
}

function generatedRoutes(
  place: Place,
  { docs, blog }: Mounts,
  literals: readonly Literal[],
): string[] {
  const redirects = literals.filter(({ entries }) => entries.has("to"));
  return [
    ...filedRoutes(place.files, `${place.root}/src/pages`),
    ...redirects.flatMap(({ entries }) => entries.get("from") ?? []),
    ...["/search", `${docs.route}/tags/*`, `${docs.route}/category/*`],
    ...categorySlugs(place, docs.folder).map((slug) => joinPath(docs.route, slug)),
    ...["", "/tags/*", "/archive", "/authors/*", "/page/*"].map((list) => blog.route + list),
  ];
}

function categoryFiles(files: Folders, folder: string): string[] {
  return files.walk(folder).filter((path) => nameOf(path).startsWith("_category_."));
}

/** A category whose file we cannot read may have a page at its folder's route. */
function unreadCategories({ files }: Place, { folder, route, urlOf }: Mount): string[] {
  return categoryFiles(files, folder)
    .filter((path) => files.read(path) === "")
    .map((path) => route + urlOf(`${folderOf(path).slice(folder.length)}/index.md`, {}));
}

/** A sidebar category can have a generated index page, at a slug of its own choosing. */
function categorySlugs({ root, files }: Place, folder: string): string[] {
  const sidebars = [...files.list(root).keys()].filter((name) => name.startsWith("sidebars"));
  return [...categoryFiles(files, folder), ...sidebars.map((name) => `${root}/${name}`)].flatMap(
    (path) => files.read(path).match(/(?<=\bslug["']?\s*:\s*["']?)[^\s"',}]+/g) ?? [],
  );
}
