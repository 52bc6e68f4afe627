import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

const PAGES_IN_AN_AREA = 20;
const PROSE = "This sentence stands for the prose that a page of real documentation has. ".repeat(
  12,
);

/**
 * Writes an invented product's docs, in areas of 20 pages: a concept, ten APIs, seven guides, and a
 * workflow `run_<area>` of six steps that runs another of four. Returns how many areas there are.
 * With `isBroken`, every reference and link has a slip in it, each of which earns a suggestion.
 */
export function writeProductDocs(root: string, pages: number, isBroken = false): number {
  const areas = Math.ceil(pages / PAGES_IN_AN_AREA);
  for (let area = 0; area < areas; area++) {
    for (const [name, text] of Object.entries(pagesOf(area, isBroken ? "x" : ""))) {
      const file = join(root, `area-${area}`, `${name}.md`);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, text);
    }
  }
  return areas;
}

function pagesOf(area: number, slip: string): Record<string, string> {
  const call = (at: number): string => `Call \`do${slip}_${area}_${at}\` and check its answer.`;
  const pages: Record<string, string> = {
    thing: page(`type: concept\ncanonical_name: Thing${area}`, PROSE),
    run: workflow(`run_${area}`, [...[0, 1, 2, 3, 4].map(call), `Run \`finish${slip}_${area}\`.`]),
    finish: workflow(`finish_${area}`, [5, 6, 7, 8].map(call)),
  };
  for (let at = 0; at < 10; at++) pages[`api-${at}`] = api(area, at, slip);
  for (let at = 0; at < 7; at++) {
    const links = `See [the API](api${slip}-${at}.md) and [the first area](../area-0/thing${slip}.md).`;
    pages[`guide-${at}`] = page(`title: Guide ${at}`, `${PROSE}\n\n## More\n\n${links}`);
  }
  return pages;
}

function api(area: number, at: number, slip: string): string {
  const fields = [
    `type: api\noperation_id: do_${area}_${at}\nmethod: POST\npath: /things/${area}/${at}`,
    `resource: Thing${slip}${area}\npermissions: [things:${at % 3}]`,
    `preconditions: [authenticated]\nside_effects: [done_${area}_${at}]`,
  ];
  return page(fields.join("\n"), PROSE);
}

function workflow(id: string, steps: readonly string[]): string {
  const sections = ["Preconditions", "Failure Modes", "Recovery", "Guardrails"].map(
    (name) => `## ${name}\n\n- The first entry of ${id}.\n- The second entry of ${id}.\n`,
  );
  const body = [`## Steps\n\n${steps.map((step) => `1. ${step}\n`).join("")}`, ...sections];
  return page(
    `type: workflow\nworkflow_id: ${id}\ngoal: Finish.\nrisk_level: low`,
    body.join("\n"),
  );
}

function page(frontmatter: string, body: string): string {
  return `---\n${frontmatter}\n---\n\n${body}\n`;
}
