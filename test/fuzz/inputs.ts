import { createHash } from "node:crypto";

/** The choices that make one input. The same name always gives the same choices. */
export class Dice {
  #state: number;

  constructor(name: string) {
    this.#state = createHash("sha256").update(name).digest().readUInt32LE() || 1;
  }

  below(limit: number): number {
    this.#state ^= this.#state << 13;
    this.#state ^= this.#state >>> 17;
    this.#state ^= this.#state << 5;
    return (this.#state >>> 0) % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }
}

export interface Grammar {
  /** Sound texts to damage. */
  readonly samples: readonly string[];
  /** The pieces of syntax that the parsers look for. */
  readonly tokens: readonly string[];
}

export interface Input {
  readonly text: string;
  /** Says what is repeated, if the text is a long run of one construct. */
  readonly run?: string;
}

export interface Target extends Grammar {
  /** Throws if the parsers get this input wrong. */
  check(input: Input, dice: Dice): void | Promise<void>;
}

/** Long enough that quadratic time takes seconds, and linear time a moment. */
const RUN_LENGTH = 60_000;
const ONE_RUN_IN = 12;

const ODD_TEXT = [..." \n\ta0é日😀\u00a0\u2028\u0301İ\\\"'", "\n\n", "__proto__", "constructor"];

export function makeInput(grammar: Grammar, dice: Dice): Input {
  const token = (): string => dice.pick(dice.below(4) === 0 ? ODD_TEXT : grammar.tokens);
  const tokens = (most: number): string =>
    Array.from({ length: 1 + dice.below(most) }, token).join("");

  let text = dice.pick(grammar.samples);
  const splice = (removed: number, added: string): void => {
    const at = dice.below(text.length + 1);
    text = text.slice(0, at) + added + text.slice(at + removed);
  };
  for (let edits = dice.below(5); edits >= 0; edits--) {
    splice(dice.pick([0, 0, 0, 1, 5, 40]), dice.pick(["", tokens(1), tokens(3), tokens(12)]));
  }
  if (dice.below(ONE_RUN_IN) > 0) return { text: text.toWellFormed() };

  const [head, unit, tail] = [dice.pick(["", tokens(2)]), tokens(dice.pick([1, 1, 3])), tokens(1)];
  splice(0, head + unit.repeat(RUN_LENGTH / unit.length) + tail);
  return { text: text.toWellFormed(), run: JSON.stringify([head, unit, tail]) };
}
