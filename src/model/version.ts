import manifest from "docloom/package.json" with { type: "json" };

/** The package's version. */
export const VERSION: string = manifest.version;
