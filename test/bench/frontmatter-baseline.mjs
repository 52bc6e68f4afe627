// The least that any docs tool does: find the pages and read their frontmatter.
// Plain JavaScript, so that no loader adds to its time.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import matter from "gray-matter";

function* pagesUnder(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) yield* pagesUnder(path);
    else if (/\.(md|mdx|markdown)$/i.test(entry.name)) yield path;
  }
}

for (const path of pagesUnder(process.argv[2])) {
  const text = readFileSync(path, "utf8");
  try {
    matter(text);
  } catch {
    // Real docs have the odd bad page, and reading it was still part of the work.
  }
}
