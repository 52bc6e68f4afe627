import { GITHUB_SLUGS, withCustomSlugs } from "../anchors.ts";
import type { Dialect } from "../site.ts";

export const obsidian: Dialect = {
  name: "obsidian",
  markers: [".obsidian", ".foam"],
  isEditor: true,
  open: ({ root }) => ({
    contentFolders: [root],
    findsByName: true,
    // Even a Markdown link names a heading by its text.
    anchors: withCustomSlugs(GITHUB_SLUGS),
  }),
};
