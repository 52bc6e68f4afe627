import { workflow } from "./project.ts";

export const APPROVED = "requires_human_approval: true";

/** A workflow whose steps, from line 8 on, each call one name. */
export const calling = (id: string, names: string[], more = "") =>
  workflow(id, `## Steps\n${names.map((name) => `1. Call \`${name}\`.\n`).join("")}`, more);
