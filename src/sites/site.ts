export const SITE_NAMES = [
  "docusaurus",
  "vitepress",
  "starlight",
  "hugo",
  "mkdocs",
  "obsidian",
  "github",
] as const;

export type SiteName = (typeof SITE_NAMES)[number];
