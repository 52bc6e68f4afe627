import { writeProductDocs } from "../support/product-docs.ts";
import { scratchFolder } from "../support/scratch-folder.ts";
import { coldBuilds } from "./builds.ts";
import { compare, type Row, type Work } from "./rows.ts";

export function measureScale(rounds: number): Promise<Row[]> {
  return compare(
    [
      { name: "10,000 typed pages, cold", run: generated(10_000) },
      { name: "100,000 typed pages, cold", run: generated(100_000), target: 12 },
      { name: "10,000, every reference broken", run: generated(10_000, true), target: 3 },
    ],
    rounds,
    // The pages were just written, so the system has them in memory already.
    false,
  );
}

function generated(pages: number, isBroken = false): Work["run"] {
  const docs = scratchFolder();
  writeProductDocs(docs, pages, isBroken);
  return coldBuilds(docs);
}
