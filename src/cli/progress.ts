/** A build that ends sooner than this shows nothing. */
const SILENT_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** Counts one build's parsed files on a line that it clears again. Only a terminal gets it. */
export function progressLine(
  stream: Pick<NodeJS.WriteStream, "isTTY" | "write"> = process.stderr,
): ((parsed: number, total: number) => void) | undefined {
  if (!stream.isTTY || process.env.TERM === "dumb") return undefined;
  let dueAt = performance.now() + SILENT_MS;
  let isShown = false;
  return (parsed, total) => {
    if (parsed === total) {
      if (isShown) stream.write(CLEAR_LINE);
    } else if (performance.now() >= dueAt) {
      stream.write(`${CLEAR_LINE}Reading ${parsed} of ${total} files`);
      dueAt = performance.now() + REDRAW_MS;
      isShown = true;
    }
  };
}
