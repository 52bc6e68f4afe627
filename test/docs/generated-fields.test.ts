import { join } from "node:path";
import { expect, test } from "vitest";
import { COMMON_FIELDS } from "../../src/model/builtin-types.ts";
import {
  edgeTypeOf,
  type Field,
  resolveNodeTypes,
  targetTypesOf,
} from "../../src/model/node-types.ts";
import { REPOSITORY } from "../support/cli.ts";

const code = (text: unknown) => `\`${text}\``;

function kindOf(field: Field): string {
  const targets = targetTypesOf(field).join(", ") || "any node";
  const kinds = {
    string: "text",
    enum: field.values?.map(code).join(", "),
    ref: `reference to ${targets} (${code(edgeTypeOf(field))})`,
  };
  return `${field.list ? "list: " : ""}${kinds[field.type] ?? field.type}`;
}

function table(fields: readonly Field[]): string {
  const rows = fields.map((field) => {
    const names = [field.name, ...(field.synonyms ?? [])].map(code).join(", ");
    const fallback = field.required
      ? "required"
      : field.default === undefined
        ? ""
        : code(field.default);
    return `| ${names} | ${kindOf(field)} | ${fallback} | ${field.description} |`;
  });
  return ["| Field | Holds | Default | Meaning |", "|---|---|---|---|", ...rows].join("\n");
}

test("the field reference is what the declarations say", async () => {
  const types = [...resolveNodeTypes().values()].filter(({ implied }) => !implied);
  const fieldsOf = (type, common: boolean) =>
    [...type.fields.values()].filter(({ name }) => name in COMMON_FIELDS === common);
  const blocks = [
    "# Field reference",
    "<!-- Written by `npm run generate` from the type declarations. -->",
    "The frontmatter fields of the built-in types. [Writing pages](pages.md) says how values are read.",
    "## Every page",
    table(fieldsOf(types[0], true)),
    ...types.flatMap((type) => [`## ${type.name}`, type.description, table(fieldsOf(type, false))]),
  ];
  await expect(`${blocks.join("\n\n")}\n`).toMatchFileSnapshot(join(REPOSITORY, "docs/fields.md"));
});
