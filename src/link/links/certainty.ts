import { folderOf, isMarkdownPath } from "../../model/page-path.ts";
import { editDistance } from "../../model/spelling.ts";
import { isLanguageCode } from "../../sites/languages.ts";
import { nameOf, splitFirst } from "../../sites/paths.ts";
import type { LinkIndex } from "./link-index.ts";
import type { LinkPage } from "./link-page.ts";

const HAS_EXTENSION = /\.[a-z]\w{0,7}$/i;

/** A written path, and where it was looked for in vain. */
interface Search {
  readonly written: string;
  readonly paths: readonly string[];
  readonly routes: readonly string[];
}

/** Whether the target would have to be among the files that we see, if it existed. */
export function isCertainlyMissing(
  index: LinkIndex,
  { written, paths, routes }: Search,
  from: LinkPage,
): boolean {
  const { site } = from;
  const known = index.routesOf(site);
  const isPageFolder = (route: string): boolean => route !== "" && known.childrenOf(route).size > 0;
  const isFolder = (path: string): boolean => index.files.kindOf(path) === "folder";
  if (routes.some((route) => site.mayServe(route))) return false;
  if (site.unseen === "nothing" || routes.some((route) => isMisspeltSection(index, route, from)))
    return true;
  if (site.unseen === "folders") {
    if (HAS_EXTENSION.test(written)) return paths.some((path) => isFolder(folderOf(path)));
    return routes.some((route) => isPageFolder(folderOf(route)));
  }
  if (!written.startsWith("/") || isMarkdownPath(written)) return true;
  return routes.some((route) => {
    const [section, rest] = splitFirst(route);
    const isAsset = HAS_EXTENSION.test(nameOf(route));
    const homes = isAsset ? site.rootFolders : site.contentFolders;
    const isOnDisk = rest !== "" && homes.some((home) => isFolder(`${home}/${section}`));
    return isOnDisk || isPageFolder(`/${section}`);
  });
}

/** `/gudies/setup` where `/guides/setup` is a page. Another version or language is no slip. */
function isMisspeltSection(index: LinkIndex, route: string, { site }: LinkPage): boolean {
  const [typed] = splitFirst(route);
  if (/\d/.test(typed) || (typed.length === 2 && isLanguageCode(typed))) return false;
  const known = index.routesOf(site);
  return known.sections.some((section) => {
    const start = `/${section}/`;
    return [-1, 0, 1].some((shift) => {
      const end = start.length + shift;
      const isSlip = editDistance(route.slice(0, end).toLowerCase(), start.toLowerCase(), 1) <= 1;
      return (
        isSlip && site.routesFor(start + route.slice(end), "").some((meant) => known.pageAt(meant))
      );
    });
  });
}
