import { folderOf, withoutMarkdownExtension } from "../../model/page-path.ts";
import { GITHUB_SLUGS } from "../anchors.ts";
import {
  basePathOf,
  joinPath,
  nameOf,
  routeOf,
  splitFirst,
  urlOfPath,
  within,
  withoutBase,
} from "../paths.ts";
import { filedRoutes, routeMatcher } from "../route-patterns.ts";
import { entriesOf, type Literal, readLiterals, scriptNames, stringFor } from "../script-config.ts";
import { textOf } from "../settings.ts";
import type { Dialect, Place, Settings } from "../site.ts";

/** A folder of pages that one plugin serves under one route. */
interface Mount {
  readonly folder: string;
  readonly route: string;
  readonly urlOf: (source: string, frontmatter: Settings) => string;
  /** For a translation: the folder whose pages stand in for those that it lacks. */
  readonly original?: string;
}

export const docusaurus: Dialect = {
  name: "docusaurus",
  markers: scriptNames("docusaurus.config"),
  open(place) {
    const { root, files } = place;
    const script = files.read(place.marker);
    const literals = readLiterals(script);
    const base = basePathOf(stringFor(literals, "baseUrl"));
    const locales = [...files.list(`${root}/i18n`).keys()].sort();
    const versions = Array.from(
      files.read(`${root}/versions.json`).matchAll(/"([^"]+)"/g),
      ([, name = ""]) => name,
    );
    const docs = docsMount(place, literals);
    const blog = routeSetting(
      literals.filter(({ name }) => name.endsWith("blog")),
      "blog",
    );
    const mounts: Mount[] = [
      ...locales.map((locale) => ({
        ...docs,
        folder: `${root}/i18n/${locale}/docusaurus-plugin-content-docs/current`,
        route: `/${locale}${docs.route}`,
        original: docs.folder,
      })),
      ...versions.map((name) => ({
        ...docs,
        folder: `${root}/versioned_docs/version-${name}`,
        route: `${docs.route}/${name}`,
      })),
      ...otherDocsMounts(root, literals),
      { folder: `${root}/blog`, route: blog, urlOf: postUrl },
      { folder: `${root}/src/pages`, route: "", urlOf: urlOfPath },
      docs,
    ];
    const mountOf = (path: string): Mount | undefined =>
      mounts.find(({ folder }) => within(folder, path) !== undefined);
    const versionPaths = literals.flatMap(
      ({ parent, entries }) => (parent?.name === "versions" && entries.get("path")) || [],
    );
    const statics = literals.flatMap(({ entries }) => entries.get("staticDirectories") ?? []);

    /** The released version, the one in progress and a bare route all stand in for each other. */
    function inAnyVersion(route: string, from: string): string[] {
      const rest = within(docs.route, route);
      if (rest === undefined) return script === "" ? [route, docs.route + route] : [route];
      const [first, unversioned] = splitFirst(rest);
      const isNamed = (first === "next" && versions.length > 0) || versionPaths.includes(first);
      const page = isNamed ? unversioned : rest;
      const released = versions
        .slice(0, isNamed ? undefined : 1)
        .map((name) => `${docs.route}/${name}${page}`);
      const current = [route, docs.route + page];
      return within(`${root}/versioned_docs`, from)
        ? [...released, ...current]
        : [...current, ...released];
    }

    return {
      contentFolders: mounts.map(({ folder }) => folder),
      rootFolders: [
        docs.folder,
        root,
        ...["static", ...statics].map((name) => joinPath(root, name)),
      ],
      addressOf(path, frontmatter) {
        const mount = mountOf(path);
        if (!mount) return undefined;
        const url = mount.route + mount.urlOf(path.slice(mount.folder.length), frontmatter);
        return { url: /trailingSlash:\s*true/.test(script) ? `${routeOf(url)}/` : url };
      },
      routesFor: (route, from) =>
        withoutBase(route, base).flatMap((local) => {
          const [first, rest] = splitFirst(local);
          if (locales.includes(first)) return [local, ...inAnyVersion(rest, from)];
          const [own] = splitFirst(within(`${root}/i18n`, from) ?? "");
          return [...(own ? [`/${own}${local}`] : []), ...inAnyVersion(local, from)];
        }),
      otherPathsFor(written, from) {
        if (written.startsWith("@site/")) return [joinPath(root, written.slice("@site/".length))];
        const { folder, original } = mountOf(from) ?? docs;
        const beside = original
          ? [joinPath(original + folderOf(from).slice(folder.length), written)]
          : [];
        const isFromTop = !written.startsWith(".") && /\.mdx?$/.test(written);
        return isFromTop
          ? [...beside, ...[folder, original ?? root].map((top) => joinPath(top, written))]
          : beside;
      },
      serves: routeMatcher([
        ...filedRoutes(files, `${root}/src/pages`),
        ...literals.flatMap(({ entries }) => (entries.has("to") && entries.get("from")) || []),
        ...["/search", `${docs.route}/tags/*`, `${docs.route}/category/*`],
        ...categorySlugs(place, docs.folder).map((slug) => joinPath(docs.route, slug)),
        ...["", "/tags/*", "/archive", "/authors/*", "/page/*"].map((list) => blog + list),
      ]),
      unseen: /typedoc|openapi|redocusaurus|graphql-markdown|remote-content|createRedirects/i.test(
        script,
      )
        ? "folders"
        : "sections",
      anchors: GITHUB_SLUGS,
    };
  },
};

function routeSetting(literals: readonly Literal[], otherwise: string): string {
  return joinPath("", stringFor(literals, "routeBasePath") ?? otherwise);
}

function isDocsPlugin({ name }: Literal): boolean {
  return name === "docs" || name.endsWith("content-docs");
}

function docsMount({ root, docs, files }: Place, literals: readonly Literal[]): Mount {
  const options = literals.filter(
    (literal) => isDocsPlugin(literal) && (stringFor([literal], "id") ?? "default") === "default",
  );
  const named = joinPath(root, stringFor(options, "path") ?? "docs");
  const keepsNumbers = entriesOf(literals, "docs").some(([key]) => key === "numberPrefixParser");
  return {
    folder: files.kindOf(named) ? named : docs,
    route: routeSetting(options, "docs"),
    urlOf: keepsNumbers
      ? (source, frontmatter) => docUrl(source, { parse_number_prefixes: false, ...frontmatter })
      : docUrl,
  };
}

function otherDocsMounts(root: string, literals: readonly Literal[]): Mount[] {
  return literals
    .filter(
      (literal) => isDocsPlugin(literal) && (stringFor([literal], "id") ?? "default") !== "default",
    )
    .map((literal) => ({
      folder: joinPath(root, stringFor([literal], "path") ?? "docs"),
      route: routeSetting([literal], "docs"),
      urlOf: docUrl,
    }));
}

/** `01-intro`, but not a date or a version such as `2024-05-notes` or `1.2-notes`. */
const NUMBER_PREFIX = /(?<=\/)(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s/])/g;

function docUrl(source: string, frontmatter: Settings): string {
  const path = withoutMarkdownExtension(source);
  const plain =
    frontmatter.parse_number_prefixes === false ? path : path.replace(NUMBER_PREFIX, "");
  const slug = textOf(frontmatter.slug);
  if (slug !== undefined) {
    return (
      joinPath(slug.startsWith("/") ? "" : folderOf(plain), slug) + (slug.endsWith("/") ? "/" : "")
    );
  }
  const indexNames = ["index", "readme", nameOf(folderOf(path)).toLowerCase()];
  const isIndex = indexNames.includes(nameOf(path).toLowerCase());
  return `${folderOf(plain)}/${isIndex ? "" : (textOf(frontmatter.id) ?? nameOf(plain))}`;
}

function postUrl(source: string, frontmatter: Settings): string {
  const dated = routeOf(withoutMarkdownExtension(source)).replace(
    /^(.*?)\/(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?/,
    "/$2/$3/$4$1/",
  );
  return joinPath("", textOf(frontmatter.slug) ?? dated);
}

/** A sidebar category can have a generated index page, at a slug of its own choosing. */
function categorySlugs({ root, files }: Place, folder: string): string[] {
  const categories = files.walk(folder).filter((path) => nameOf(path).startsWith("_category_."));
  const sidebars = [...files.list(root).keys()].filter((name) => name.startsWith("sidebars"));
  return [...categories, ...sidebars.map((name) => `${root}/${name}`)].flatMap((path) =>
    Array.from(
      files.read(path).matchAll(/\bslug["']?\s*:\s*["']?([^\s"',}]+)/g),
      ([, slug = ""]) => slug,
    ),
  );
}
