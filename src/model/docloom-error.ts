/**
 * A reason that a command could not run at all, such as a missing folder or a bad config. Its
 * message is one line for the user. Faults in documents are diagnostics instead.
 */
export class DocloomError extends Error {
  override readonly name = "DocloomError";
}

const SYSTEM_CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is a file, not a folder",
  EEXIST: "a file is in the way",
  EISDIR: "it is a folder",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file would be larger than the system allows",
  EROFS: "the file system is read-only",
  ELOOP: "its symbolic links form a loop",
  EMFILE: "too many files are open",
};

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && "code" in error ? String(error.code) : undefined;
}

/** What went wrong, in one line, and for the usual system errors without their absolute path. */
export function causeOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return SYSTEM_CAUSES[errorCode(error) ?? ""] ?? message.split("\n", 1)[0] ?? "";
}
