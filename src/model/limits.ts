/** What one request may ask of the server. A config's `server.limits` overrides these. */
export const DEFAULT_LIMITS = {
  /** Bytes in a request's body. */
  body: 1_048_576,
  /** Levels of fields within fields. */
  depth: 15,
  /** Aliased fields, and uses of any one field with arguments. */
  aliases: 50,
  /** Fields in a query, with its fragments written out. */
  fields: 1000,
  /** Words and marks in a query, and values in its variables. */
  tokens: 10_000,
  /** Items on one page of a list. */
  first: 1000,
  /** Nodes and edges that one query may resolve. */
  nodes: 20_000,
  /** Characters of page text in one answer. */
  content: 10_000_000,
};

export type Limits = Readonly<typeof DEFAULT_LIMITS>;

export function limitsWith(overrides: Partial<Limits> = {}): Limits {
  const given = Object.entries(overrides).filter(([, limit]) => limit !== undefined);
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}
