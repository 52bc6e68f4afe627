// Preloaded into each measured process; writes its peak resident bytes and CPU time to descriptor 3.
const { existsSync, readFileSync, writeSync } = require("node:fs");
const { isMainThread } = require("node:worker_threads");

const STATUS = "/proc/self/status";

function peakKibibytes() {
  // On Linux, maxRSS starts at the size of the parent that forked us.
  const own = existsSync(STATUS) && /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, "utf8"));
  return own ? Number(own[1]) : process.resourceUsage().maxRSS;
}

function report() {
  const { user, system } = process.cpuUsage();
  const usage = { peakBytes: peakKibibytes() * 1024, cpuSeconds: (user + system) / 1e6 };
  writeSync(3, JSON.stringify(usage));
}

if (isMainThread) process.on("exit", report);
