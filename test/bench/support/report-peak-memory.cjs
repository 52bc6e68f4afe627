// Preloaded into each measured process; writes its peak resident bytes to descriptor 3.
const { existsSync, readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

const STATUS = "/proc/self/status";

function peakKibibytes() {
  // On Linux, maxRSS starts at the size of the parent that forked us.
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"));
  return own ? Number(own[1]) : process.resourceUsage().maxRSS;
}

if (isMainThread) process.on("exit", () => writeSync(3, String(peakKibibytes() * 1024)));
