import type { Json } from "../../model/graph.ts";
import { listOf } from "../field-values.ts";

/** A row's value as a table shows it. Empty if there is none. */
export function cellText(value: Json | undefined): string {
  return listOf(value)
    .map((item) => (typeof item === "object" ? JSON.stringify(item) : String(item)))
    .join(", ");
}
