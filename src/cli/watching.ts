import { causeOf, errorCode } from "../model/docloom-error.ts";
import { printable } from "../report/style.ts";
import { LiveBuild, type LiveOptions } from "../watch/live-build.ts";
import { log, styleFor } from "./terminal.ts";

/** Builds now and after every change. A later build that fails is reported, and changes nothing. */
export function keepBuilding<Result>(
  options: Omit<LiveOptions<Result>, "onFailure" | "onUnwatchable">,
): Promise<LiveBuild<Result>> {
  const style = styleFor(process.stderr);
  return LiveBuild.start({
    ...options,
    onFailure: (error) =>
      log(`${style.error("error:")} ${printable(causeOf(error))} (the last good graph stays)`),
    onUnwatchable(error) {
      const cause =
        errorCode(error) === "ENOSPC" ? "the system has no watches left" : causeOf(error);
      log(`${style.warning("warning:")} some changes will go unnoticed: ${cause}`);
    },
  });
}

/** Resolves at the first SIGINT or SIGTERM. A second one ends the process as it normally would. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    const stop = (): void => {
      process.off("SIGINT", stop).off("SIGTERM", stop);
      resolve();
    };
    process.on("SIGINT", stop).on("SIGTERM", stop);
  });
}

/** For a fault of ours in a command that goes on running. */
export function logUnexpected(error: unknown): void {
  log(`${styleFor(process.stderr).error("error:")} a request failed: ${printable(causeOf(error))}`);
  if (process.env.DOCLOOM_DEBUG) console.error(error);
}
