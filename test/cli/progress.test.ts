import { afterEach, expect, it, vi } from "vitest";
import { progressLine } from "../../src/cli/progress.ts";

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
});

it("counts files on a terminal once a build is slow, and clears its line", () => {
  vi.useFakeTimers();
  vi.stubEnv("TERM", "xterm");
  const write = vi.fn();
  const report = progressLine({ isTTY: true, write });
  report?.(1, 3);
  vi.advanceTimersByTime(1000);
  report?.(2, 3);
  report?.(3, 3);
  expect(write.mock.calls).toEqual([["\r\x1b[KReading 2 of 3 files"], ["\r\x1b[K"]]);
});

it("shows nothing in a pipe", () => {
  expect(progressLine({ isTTY: false, write: vi.fn() })).toBeUndefined();
});
