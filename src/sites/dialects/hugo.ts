import { folderOf, withoutMarkdownExtension } from "../../model/page-path.ts";
import { GITHUB_SLUGS } from "../anchors.ts";
import { isLanguageCode } from "../languages.ts";
import {
  basePathOf,
  joinPath,
  nameOf,
  routeOf,
  splitFirst,
  within,
  withoutBase,
} from "../paths.ts";
import { routeMatcher } from "../route-patterns.ts";
import { parseSettings, settingsOf, textOf, textsOf } from "../settings.ts";
import type { AnchorRules, Dialect, Place, Settings } from "../site.ts";

const ANCHORS: AnchorRules = {
  slug: (text) =>
    text
      .trim()
      .replace(/[^\p{L}\p{Nd}_ -]/gu, "")
      .replaceAll(" ", "-")
      .toLowerCase(),
  // The second is Blackfriday's way, which older sites keep.
  otherSlugs: [
    GITHUB_SLUGS.slug,
    (text) => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join("-"),
  ],
  separator: "-",
};

const CONFIGS = ["hugo", "config"].flatMap((stem) =>
  ["toml", "yaml", "yml", "json"].map((format) => `${stem}.${format}`),
);

interface Language {
  readonly code: string;
  readonly folder: string;
}

export const hugo: Dialect = {
  name: "hugo",
  markers: [...CONFIGS, "config/_default"],
  open(place) {
    const { root, docs, marker, files } = place;
    const config = readConfig(place);
    const named = joinPath(root, textOf(config.contentdir) ?? "content");
    const hasContent = files.kindOf(named) === "folder";
    // Many tools have a `config.yaml`.
    if (nameOf(marker ?? "").startsWith("config.") && !hasContent && !config.baseurl)
      return undefined;

    const content = hasContent ? named : docs;
    const main = textOf(config.defaultcontentlanguage)?.toLowerCase() ?? "en";
    const languages = languagesOf(place, config, content);
    const base = basePathOf(textOf(config.baseurl));
    const taxonomies = [
      "tags",
      "categories",
      ...textsOf(Object.values(settingsOf(config.taxonomies))),
    ];
    const themes = [...files.list(`${root}/themes`).keys()]
      .sort()
      .map((name) => `${root}/themes/${name}`);
    const prefixOf = (code: string): string =>
      code === main && !config.defaultcontentlanguageinsubdir ? "" : `/${code}`;

    /** A page's language is in its name, as in `about.fr.md`, or comes with its folder. */
    function locate(path: string): Language & { readonly source: string | undefined } {
      const home = languages.find(({ folder }) => folder !== content && within(folder, path));
      const folder = home?.folder ?? content;
      const source = within(folder, withoutMarkdownExtension(path));
      const suffix = /\.([\w-]+)$/.exec(source ?? "")?.[1]?.toLowerCase() ?? "";
      const isSuffixed =
        suffix === main ||
        languages.some(({ code }) => code === suffix) ||
        (languages.length === 0 && isLanguageCode(suffix));
      return isSuffixed
        ? { code: suffix, folder, source: source?.slice(0, -suffix.length - 1) }
        : { code: home?.code ?? main, folder, source };
    }

    return {
      contentFolders: [...new Set([content, ...languages.map(({ folder }) => folder)])],
      rootFolders: [
        content,
        ...[root, ...themes].flatMap((home) => [`${home}/static`, `${home}/assets`]),
        ...textsOf(config.staticdir).map((name) => joinPath(root, name)),
      ],
      addressOf(path, frontmatter) {
        const { code, source } = locate(path);
        if (source === undefined) return undefined;
        const prefix = prefixOf(code);
        const url = pageRoute(source, frontmatter, config);
        const aliases = textsOf(frontmatter.aliases).map((alias) =>
          joinPath(alias.startsWith("/") ? "" : folderOf(url), alias),
        );
        const end = config.uglyurls === true && !source.endsWith("index") ? "" : "/";
        return {
          url: prefix + url + end,
          aliases: [url, ...aliases].flatMap((alias) => prefix + alias).concat(aliases),
        };
      },
      routesFor: (route, from) =>
        withoutBase(route, base).flatMap((local) => {
          const [first, rest] = splitFirst(local);
          return [local, first === main ? rest : prefixOf(locate(from).code) + local];
        }),
      otherPathsFor(written, from) {
        const { code, folder } = locate(from);
        const path = joinPath(written.startsWith("/") ? folder : folderOf(from), written);
        const stem = withoutMarkdownExtension(path);
        const translated = ["", "/_index", "/index"].map((page) => `${stem}${page}.${code}.md`);
        return [path, ...translated];
      },
      serves: routeMatcher(["", ...taxonomies.map((name) => `/${name}/*`), "/*/index.xml"]),
      unseen: settingsOf(config.module).mounts || config.mounts ? "folders" : "sections",
      followsPaths: true,
      listsFolders: true,
      anchors: ANCHORS,
    };
  },
};

/** Hugo's keys match in any letter case. */
function lowerKeys(value: unknown): Settings {
  return Object.fromEntries(
    Object.entries(settingsOf(value)).map(([key, item]) => [key.toLowerCase(), item]),
  );
}

/** The config is one file, or a folder where a file such as `languages.toml` holds one key. */
function readConfig({ root, marker, files }: Place): Settings {
  const config: Record<string, unknown> = {};
  for (const path of [marker ?? "", ...files.walk(`${root}/config/_default`)]) {
    const settings = lowerKeys(
      parseSettings(files.read(path), path.endsWith(".toml") ? "toml" : "yaml"),
    );
    const [key = ""] = nameOf(path).split(".");
    Object.assign(config, CONFIGS.includes(nameOf(path)) ? settings : { [key]: settings });
  }
  return config;
}

function languagesOf({ root, files }: Place, config: Settings, content: string): Language[] {
  const listed = Object.entries(lowerKeys(config.languages));
  // Without a list, as when a module mounts them, only the folders show the languages.
  const codes =
    listed.length > 0
      ? listed
      : [...files.list(content).keys()]
          .sort()
          .filter(isLanguageCode)
          .map((code) => [code, {}] as const);
  return codes.map(([code, settings]) => {
    const named = textOf(lowerKeys(settings).contentdir);
    const usual = files.kindOf(`${content}/${code}`) ? `${content}/${code}` : content;
    return { code, folder: named === undefined ? usual : joinPath(root, named) };
  });
}

function urlize(text: string): string {
  return text
    .trim()
    .replace(/\s+/g, "-")
    .replace(/[^\p{L}\p{N}\p{M}/._~+#@-]/gu, "");
}

function pageRoute(source: string, frontmatter: Settings, config: Settings): string {
  const path = routeOf(source);
  const isSection = nameOf(source) === "_index";
  const permalinks = lowerKeys(config.permalinks);
  const section = splitFirst(path)[0].toLowerCase();
  const url = textOf(frontmatter.url);
  if (url !== undefined) return routeOf(joinPath("", expand(url, path, frontmatter)));

  const pattern = isSection
    ? textOf(lowerKeys(permalinks.section)[section])
    : textOf(lowerKeys(permalinks.page)[section] ?? permalinks[section]);
  const slug = isSection ? undefined : textOf(frontmatter.slug);
  const usual = slug === undefined ? path : joinPath(folderOf(path), slug);
  const route = urlize(
    pattern === undefined ? usual : joinPath("", expand(pattern, path, frontmatter)),
  );
  return config.disablepathtolower === true ? route : route.toLowerCase();
}

/** Fills in a permalink pattern such as `/:year/:month/:slug/`. */
function expand(pattern: string, path: string, frontmatter: Settings): string {
  const [year, month, day] = textOf(frontmatter.date)?.split(/\D/) ?? [];
  const [slug, title, name] = [textOf(frontmatter.slug), textOf(frontmatter.title), nameOf(path)];
  const sections = folderOf(path).split("/").slice(1);
  const values = new Map(
    Object.entries({
      year,
      month,
      day,
      title,
      slug: slug ?? title ?? name,
      section: sections[0] ?? name,
      filename: name,
      contentbasename: name,
      slugorfilename: slug ?? name,
      slugorcontentbasename: slug ?? name,
    }),
  );
  return pattern.replace(
    /:([a-z]+)(?:\[(\d*|last)(:?)(\d*|last)\])?/g,
    (token, key, start, colon, end) => {
      if (key !== "sections") return values.get(key) ?? token;
      const index = (bound: string): number =>
        bound === "last" ? sections.length - 1 : Number(bound);
      const from = index(start ?? "");
      return sections
        .slice(from, colon || start === undefined ? (end ? index(end) : undefined) : from + 1)
        .join("/");
    },
  );
}
