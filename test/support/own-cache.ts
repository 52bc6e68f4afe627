import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Gives a test run a cache folder of its own, so that it neither reads nor fills the user's. */
export default function useOwnCache(): () => void {
  const folder = mkdtempSync(join(tmpdir(), "docloom-cache-"));
  process.env.XDG_CACHE_HOME = folder;
  return () => rmSync(folder, { recursive: true, force: true });
}
