import { join } from "node:path/posix";
import { folderOf, isFolderPage, withoutMarkdownExtension } from "../../model/page-path.ts";

/** A page's route: `/guides/setup`, or its folder's for a folder's page. */
export function slugOf(path: string, written: string | undefined): string {
  const route = written ?? (isFolderPage(path) ? folderOf(path) : withoutMarkdownExtension(path));
  return join("/", route).replace(/(?<=.)\/$/, "");
}
