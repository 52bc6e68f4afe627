/** A frontmatter value that has passed its declaration. */
export type FieldValue = string | number | boolean | readonly (string | number | boolean)[];

export const FIELD_KINDS = [
  "string",
  "number",
  "integer",
  "boolean",
  "date",
  "enum",
  "email",
  "url",
  "ref",
] as const;

export type FieldKind = (typeof FIELD_KINDS)[number];

/** One frontmatter key. Plain data, because it is written in configs and stored in graphs. */
export interface FieldDeclaration {
  readonly type: FieldKind;
  readonly description?: string;
  readonly list?: boolean;
  readonly required?: boolean;
  readonly default?: FieldValue;
  readonly pattern?: string;
  readonly minimum?: number;
  /** An enum's members, spelt as they are stored. */
  readonly values?: readonly string[];
  /** An enum that keeps other values as typed, with a warning. */
  readonly open?: boolean;
  readonly uppercase?: boolean;
  /** A list that may also be written as one comma-separated string. */
  readonly comma_separated?: boolean;
  /** Other keys that set this field. */
  readonly synonyms?: readonly string[];
  /** References may use this field's values in place of the node's key. */
  readonly alias?: boolean;
  /** A misspelling of this key is an error, and the field then takes `fail_closed` if given. */
  readonly safety?: boolean;
  readonly fail_closed?: FieldValue;
  /** The types that a ref may point to, the preferred one first. Without it, any node. */
  readonly to?: string | readonly string[];
  /** The type of a ref's edges. Without it, the field's name in upper case. */
  readonly edge?: string;
}

export const SECTION_NAMES = [
  "preconditions",
  "steps",
  "failure_modes",
  "recovery",
  "guardrails",
] as const;

export type SectionName = (typeof SECTION_NAMES)[number];

/** One node type. Validation, edges, JSON Schemas and GraphQL types all derive from it. */
export interface TypeDeclaration {
  readonly description?: string;
  /** The field that names a node: its id is `<type>:<key>`. Without it, the page's path. */
  readonly key?: string;
  readonly fields?: Readonly<Record<string, FieldDeclaration>>;
  /** Has no pages: a node exists because a ref mentions it. */
  readonly implied?: boolean;
  /** The sections that are read from the page's body. */
  readonly sections?: readonly SectionName[];
}

export type TypeDeclarations = Readonly<Record<string, TypeDeclaration>>;

type ScalarOf<Field extends FieldDeclaration> = Field["type"] extends "boolean"
  ? boolean
  : Field["type"] extends "number" | "integer"
    ? number
    : string;

type AlwaysSet = { list: true } | { required: true } | { default: FieldValue };

type ValueOf<Field extends FieldDeclaration> = Field extends { list: true }
  ? readonly ScalarOf<Field>[]
  : ScalarOf<Field>;

/** The TypeScript type of the values that a set of fields yields. */
export type ValuesOf<Fields extends Record<string, FieldDeclaration>> = {
  readonly [Name in keyof Fields as Fields[Name] extends AlwaysSet ? Name : never]: ValueOf<
    Fields[Name]
  >;
} & {
  readonly [Name in keyof Fields as Fields[Name] extends AlwaysSet ? never : Name]?: ValueOf<
    Fields[Name]
  >;
};
