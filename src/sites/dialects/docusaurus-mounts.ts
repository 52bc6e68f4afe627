import { compareText } from "../../model/order.ts";
import { folderOf, withoutMarkdownExtension } from "../../model/page-path.ts";
import { joinPath, nameOf, routeOf, urlOfPath } from "../paths.ts";
import { type Literal, stringFor } from "../script-config.ts";
import { textOf } from "../settings.ts";
import type { Place, Settings } from "../site.ts";

/** A folder of pages that one plugin serves under one route. */
export interface Mount {
  readonly folder: string;
  readonly route: string;
  /** `source` is the page's path from the folder; so is the URL from the route. */
  readonly urlOf: (source: string, frontmatter: Settings) => string;
  /** For a translation: the folder whose pages stand in for those that it lacks. */
  readonly original?: string;
}

export interface Mounts {
  readonly docs: Mount;
  readonly blog: Mount;
  /** Every mount. The docs come last, since their folder may hold the others. */
  readonly all: readonly Mount[];
  readonly locales: readonly string[];
  /** The released versions, newest first. */
  readonly versions: readonly string[];
}

export function readMounts(place: Place, literals: readonly Literal[]): Mounts {
  const { root, files } = place;
  const plugins = literals.filter(({ name }) => name === "docs" || name.endsWith("content-docs"));
  const isMain = (plugin: Literal): boolean =>
    (stringFor([plugin], "id") ?? "default") === "default";
  const main = docsMount(root, plugins.filter(isMain));
  // A path that the config computes cannot be read, but then it is the folder that we were given.
  const docs = files.kindOf(main.folder) ? main : { ...main, folder: place.docs };
  const blogs = literals.filter(({ name }) => name.endsWith("blog"));
  const blog = { ...locate(root, blogs, "blog"), urlOf: postUrl };

  const locales = [...files.list(`${root}/i18n`).keys()].sort();
  const versions = versionsOf(place);
  const all = [
    ...locales.map((locale) => translation(root, docs, locale)),
    ...versions.map((name) => release(root, docs, name)),
    ...plugins.filter((plugin) => !isMain(plugin)).map((plugin) => docsMount(root, [plugin])),
    blog,
    { folder: `${root}/src/pages`, route: "", urlOf: urlOfPath },
    docs,
  ];
  return { docs, blog, all, locales, versions };
}

/** Newest first: as `versions.json` lists them, or else as their folders are numbered. */
function versionsOf({ root, files }: Place): string[] {
  const padded = (name: string): string =>
    name.replace(/\d+/g, (digits) => digits.padStart(9, "0"));
  return (
    files.read(`${root}/versions.json`).match(/(?<=[[,]\s*")[^"]+/g) ??
    [...files.list(`${root}/versioned_docs`).keys()]
      .flatMap((name) => name.match(/(?<=^version-).+/) ?? [])
      .sort((a, b) => compareText(padded(b), padded(a)))
  );
}

function locate(
  root: string,
  options: readonly Literal[],
  usual: string,
): Pick<Mount, "folder" | "route"> {
  return {
    folder: joinPath(root, stringFor(options, "path") ?? usual),
    route: joinPath("", stringFor(options, "routeBasePath") ?? usual),
  };
}

function docsMount(root: string, options: readonly Literal[]): Mount {
  const keepsNumbers = options.some(({ entries }) => entries.has("numberPrefixParser"));
  const defaults = { parse_number_prefixes: !keepsNumbers };
  return {
    ...locate(root, options, "docs"),
    urlOf: (source, frontmatter) => docUrl(source, { ...defaults, ...frontmatter }),
  };
}

function translation(root: string, docs: Mount, locale: string): Mount {
  const folder = `${root}/i18n/${locale}/docusaurus-plugin-content-docs/current`;
  return { ...docs, folder, route: `/${locale}${docs.route}`, original: docs.folder };
}

function release(root: string, docs: Mount, version: string): Mount {
  return {
    ...docs,
    folder: `${root}/versioned_docs/version-${version}`,
    route: `${docs.route}/${version}`,
  };
}

/** `01-intro`, but not a date or a version such as `2024-05-notes` or `1.2-notes`. */
const NUMBER_PREFIX = /(?<=\/)(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_.\s/])/g;

function docUrl(source: string, frontmatter: Settings): string {
  const path = withoutMarkdownExtension(source);
  const plain = frontmatter.parse_number_prefixes ? path.replace(NUMBER_PREFIX, "") : path;
  const slug = textOf(frontmatter.slug);
  if (slug !== undefined) {
    const route = joinPath(slug.startsWith("/") ? "" : folderOf(plain), slug);
    return slug.endsWith("/") ? `${route}/` : route;
  }
  const indexNames = ["index", "readme", nameOf(folderOf(path)).toLowerCase()];
  const isIndex = indexNames.includes(nameOf(path).toLowerCase());
  return `${folderOf(plain)}/${isIndex ? "" : (textOf(frontmatter.id) ?? nameOf(plain))}`;
}

const POST_DATE = /^(.*?)\/(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?/;

function postUrl(source: string, frontmatter: Settings): string {
  const dated = routeOf(withoutMarkdownExtension(source)).replace(POST_DATE, "/$2/$3/$4$1/");
  return joinPath("", textOf(frontmatter.slug) ?? dated);
}
