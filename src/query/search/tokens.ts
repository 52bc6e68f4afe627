const CHARACTERS_A_TOKEN = 4;

/** Models differ, so this is an estimate: four ASCII characters a token, or one of any other kind. */
export function estimateTokens(text: string): number {
  const others = text.length - text.replace(/[^\0-\x7f]+/g, "").length;
  return Math.ceil((text.length - others) / CHARACTERS_A_TOKEN) + others;
}

/** As much of the text as fits, ending at a paragraph, line or word where that loses little. */
export function cutToTokens(text: string, tokens: number): string {
  let room = tokens * CHARACTERS_A_TOKEN;
  let end = 0;
  for (const character of text) {
    room -= character <= "\x7f" ? 1 : CHARACTERS_A_TOKEN * character.length;
    if (room < 0) break;
    end += character.length;
  }
  if (end === text.length) return text;
  const breaks = ["\n\n", "\n", " "].map((gap) => text.lastIndexOf(gap, end));
  return text.slice(0, breaks.find((at) => at > end / 2) ?? end);
}
