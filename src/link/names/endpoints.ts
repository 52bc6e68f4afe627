import { addTo } from "../../model/groups.ts";

const ENDPOINT =
  /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|TRACE|CONNECT|QUERY)\s+(\/[^\s?#]*)(?:[?#]\S*)?$/i;

/** `{id}`, `:id`, `<id>`, `[id]` and `$ID` all mean a parameter, whatever its name. */
const PARAMETER = /^(?:\$?\{+[^{}]*\}+|<[^<>]*>|\[[^\]]*\]|[:$]\w+)$/;
const ANY = "{}";

interface Branch<Value> {
  readonly children: Map<string, Branch<Value>>;
  readonly values: Map<string, Value[]>;
}

export function isEndpoint(text: string): boolean {
  return ENDPOINT.test(text);
}

/** Finds APIs by `METHOD /path`, as a router would: `/users/42` matches `/users/{id}`. */
export class Endpoints<Value> {
  readonly #root: Branch<Value> = { children: new Map(), values: new Map() };

  add(method: string, path: string, value: Value): void {
    let branch = this.#root;
    for (const segment of segmentsOf(path.toLowerCase())) {
      const child = branch.children.get(segment) ?? { children: new Map(), values: new Map() };
      branch.children.set(segment, child);
      branch = child;
    }
    addTo(branch.values, method.toUpperCase(), value);
  }

  find(text: string): readonly Value[] {
    const [, method, path] = ENDPOINT.exec(text) ?? [];
    if (method === undefined || path === undefined) return [];
    return search(this.#root, segmentsOf(path.toLowerCase()), method.toUpperCase()) ?? [];
  }
}

/** The same for two paths that differ only in their parameters' names, slashes or query. */
export function routeShape(path: string): string {
  return segmentsOf(path.replace(/\?.*/, "").replace(/\{[^{}/]*\}/g, ANY)).join("/");
}

function segmentsOf(path: string): string[] {
  const segments = path.split("/").filter((segment) => segment !== "");
  return segments.map((segment) => (PARAMETER.test(segment) ? ANY : segment));
}

function search<Value>(
  branch: Branch<Value> | undefined,
  [segment, ...rest]: readonly string[],
  method: string,
): Value[] | undefined {
  if (!branch || segment === undefined) return branch?.values.get(method);
  // A plain word is more likely a deleted `/users/me` than somebody's id, so it fills no parameter.
  const mayBeValue = /[\d@]/.test(segment);
  return (
    search(branch.children.get(segment), rest, method) ??
    (mayBeValue ? search(branch.children.get(ANY), rest, method) : undefined)
  );
}
