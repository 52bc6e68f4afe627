import type { Reading } from "./inverted-index.ts";
import type { Role } from "./texts.ts";

/** Where one indexed text belongs. Nodes and passages are numbered from 0, without gaps. */
export interface Placement {
  readonly role: Role;
  readonly node: number;
  readonly passage: number;
}

export interface Scores {
  /** By node number; 0 where nothing matches. */
  readonly nodes: Float64Array;
  readonly passages: Float64Array;
}

/** How much one occurrence counts, beside one in a body. */
const WEIGHTS: Readonly<Record<Role, number>> = { name: 6, about: 2, heading: 3, body: 1 };
/** How much it counts that a name or heading is just what was asked for. */
const LABEL_WEIGHTS: Readonly<Record<Role, number>> = { name: 1, about: 0, heading: 0.7, body: 0 };
/** BM25's k1, higher than usual because the weights above make counts larger. */
const SATURATION = 4;
/** BM25's b. A long page mostly covers more subjects, while a long passage is just wordier. */
const LENGTH_PENALTIES = { node: 0.4, passage: 0.75 };

/**
 * Scores a node by three kinds of evidence: BM25F over all its text, the same over its best
 * passage, and how nearly the query is one of its names or headings.
 */
export class Ranking {
  readonly #placements: readonly Placement[];
  readonly #lengths: readonly number[];
  /** By text: whether it is a name or a heading. */
  readonly #isLabel: Uint8Array;
  readonly #nodes: Grouping;
  readonly #passages: Grouping;

  constructor(placements: readonly Placement[], lengths: readonly number[]) {
    this.#placements = placements;
    this.#lengths = lengths;
    this.#isLabel = Uint8Array.from(placements, ({ role }) => Number(LABEL_WEIGHTS[role] > 0));
    this.#nodes = new Grouping(placements, lengths, "node");
    this.#passages = new Grouping(placements, lengths, "passage");
  }

  /** `query` has the readings of each of its words. */
  score(query: readonly (readonly Reading[])[]): Scores {
    const nodes = new Float64Array(this.#nodes.size);
    const passages = new Float64Array(this.#passages.size);
    const rarities = query.map((readings) => {
      const frequencies = this.#nodes.frequencies(readings);
      const rarity = rarityOf(countAboveZero(frequencies), nodes.length);
      addBm25(nodes, frequencies, rarity);
      addBm25(passages, this.#passages.frequencies(readings), rarity);
      return rarity;
    });
    this.#labelScores(query, rarities).forEach((score, passage) => {
      passages[passage] = (passages[passage] ?? 0) + score;
    });

    const best = new Float64Array(nodes.length);
    for (const { node, passage } of this.#placements) {
      best[node] = Math.max(best[node] ?? 0, passages[passage] ?? 0);
    }
    return { nodes: nodes.map((score, node) => score + (best[node] ?? 0)), passages };
  }

  /** By passage: the share of the query that a label has, times the share of it that is asked for. */
  #labelScores(query: readonly (readonly Reading[])[], rarities: number[]): Map<number, number> {
    const labels = new Map<number, { rarity: number; words: number; lastWord: number }>();
    query.forEach((readings, word) => {
      for (const { term, trust } of readings) {
        for (const text of term.occurrences) {
          if (!this.#isLabel[text]) continue;
          const label = labels.get(text) ?? { rarity: 0, words: 0, lastWord: -1 };
          if (label.lastWord !== word) label.rarity += trust * (rarities[word] ?? 0);
          label.words += trust;
          label.lastWord = word;
          labels.set(text, label);
        }
      }
    });

    const total = rarities.reduce((sum, rarity) => sum + rarity, 0);
    const scores = new Map<number, number>();
    labels.forEach(({ rarity, words }, text) => {
      const { role = "body", passage = 0 } = this.#placements[text] ?? {};
      const share = Math.min(1, words / (this.#lengths[text] ?? 1));
      const score = LABEL_WEIGHTS[role] * rarity * (rarity / total) * share;
      scores.set(passage, Math.max(score, scores.get(passage) ?? 0));
    });
    return scores;
  }
}

/** BM25's inverse document frequency. */
function rarityOf(matching: number, all: number): number {
  return Math.log(1 + (all - matching + 0.5) / (matching + 0.5));
}

// These two run over every node or passage for each word, where a callback would cost the most.

function countAboveZero(frequencies: Float64Array): number {
  let count = 0;
  for (let group = 0; group < frequencies.length; group++) if (frequencies[group]) count++;
  return count;
}

function addBm25(scores: Float64Array, frequencies: Float64Array, rarity: number): void {
  for (let group = 0; group < frequencies.length; group++) {
    const frequency = frequencies[group] ?? 0;
    scores[group] = (scores[group] ?? 0) + (rarity * frequency) / (SATURATION + frequency);
  }
}

/** The texts taken together by node or by passage, each group being one document to BM25F. */
class Grouping {
  readonly size: number;
  readonly #groups: Uint32Array;
  /** What one occurrence in each text is worth: less where its role's texts are long. */
  readonly #worth: Float32Array;

  constructor(
    placements: readonly Placement[],
    lengths: readonly number[],
    by: "node" | "passage",
  ) {
    this.size = (placements.at(-1)?.[by] ?? -1) + 1;
    this.#groups = Uint32Array.from(placements, (placement) => placement[by]);
    this.#worth = new Float32Array(placements.length);
    for (const [role, weight] of Object.entries(WEIGHTS)) {
      const totals = new Float64Array(this.size);
      placements.forEach(({ role: own, [by]: group }, text) => {
        if (own === role) totals[group] = (totals[group] ?? 0) + (lengths[text] ?? 0);
      });
      const average = totals.reduce((sum, n) => sum + n, 0) / totals.filter(Boolean).length;
      placements.forEach(({ role: own, [by]: group }, text) => {
        if (own !== role) return;
        const relativeLength = (totals[group] ?? 0) / average;
        this.#worth[text] = weight / (1 + LENGTH_PENALTIES[by] * (relativeLength - 1));
      });
    }
  }

  /** The weighted count of one query word in each group. */
  frequencies(readings: readonly Reading[]): Float64Array {
    const frequencies = new Float64Array(this.size);
    for (const { term, trust } of readings) {
      for (const text of term.occurrences) {
        const group = this.#groups[text] ?? 0;
        frequencies[group] = (frequencies[group] ?? 0) + trust * (this.#worth[text] ?? 0);
      }
    }
    return frequencies;
  }
}
