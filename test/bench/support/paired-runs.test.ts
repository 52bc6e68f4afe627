import { expect, it } from "vitest";
import { measureNode } from "./node-process.ts";
import { runPaired } from "./paired-runs.ts";

it("alternates the order, drops the first run, and takes ratios within a round", async () => {
  let order = "";
  const contender = (name: string, times: number[]) => ({
    name,
    run: () => {
      order += name;
      const seconds = times.shift() ?? Number.NaN;
      return { seconds, cpuSeconds: 1, peakBytes: seconds * 100 };
    },
  });

  const outcomes = await runPaired([contender("a", [99, 1, 4]), contender("b", [99, 3, 8])], 2);

  expect(order).toBe("ababba");
  expect(outcomes[1]).toEqual({
    name: "b",
    seconds: 5.5,
    cpuSeconds: 1,
    peakBytes: 800,
    ratios: [3, 2],
  });
});

it("never counts a process that failed", () => {
  expect(() => measureNode(["--eval", "process.exit(2)"])).toThrow("ended with 2");
});
