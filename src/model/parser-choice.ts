export const PARSER_CHOICES = ["auto", "remark", "native"] as const;

export type ParserChoice = (typeof PARSER_CHOICES)[number];
