import { posix } from "node:path";
import fc from "fast-check";
import { pageOf, type Spot, type Survey } from "./survey.ts";

export interface Damage {
  readonly kind: string;
  /** Where an error has to be reported. */
  readonly witness: Spot;
  /** The new text of each file that changes; none for one that is removed. */
  readonly changes: ReadonlyMap<string, string | undefined>;
}

type Pick = <Item>(items: readonly Item[]) => Item;
type Attempt = Omit<Damage, "kind"> | undefined;

/** A try fails when the link that it drew has no page or heading to damage. */
const TRIES = 500;

/** `count` different damages, taking in turn each kind that the docs allow. The same seed gives the same ones. */
export function planDamage(docs: Survey, count: number, seed: number): Damage[] {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 100_000 });
  let drawn = 0;
  const pick: Pick = (items) => items[numbers[drawn++ % numbers.length] % items.length];
  const kinds: [string, readonly unknown[], () => Attempt][] = [
    ["delete a linked page", docs.links, () => movePage(docs, pick(docs.links), false)],
    ["rename a linked page", docs.links, () => movePage(docs, pick(docs.links), true)],
    ["reword a linked heading", docs.links, () => rewordHeading(docs, pick(docs.links), pick)],
    ["mistype a link", docs.links, () => mistype(docs, pick(docs.links), pick)],
    ["mistype an operation id", docs.operations, () => mistype(docs, pick(docs.operations), pick)],
    ["mistype a concept", docs.concepts, () => mistype(docs, pick(docs.concepts), pick)],
  ];

  const seen = new Set<string>();
  const ifNew = (damage: Attempt): Attempt => {
    const key = JSON.stringify([damage?.witness, ...(damage?.changes ?? [])]);
    if (seen.has(key)) return undefined;
    seen.add(key);
    return damage;
  };

  const damages: Damage[] = [];
  const open = kinds.filter(([, places]) => places.length > 0);
  while (damages.length < count && open.length > 0) {
    const at = damages.length % open.length;
    const [kind, , attempt] = open[at];
    let damage: Attempt;
    for (let tries = 0; !damage && tries < TRIES; tries++) damage = ifNew(attempt());
    if (damage) damages.push({ kind, ...damage });
    else open.splice(at, 1);
  }
  return damages;
}

/** Translations go with the page: while one is left, a site may show it in the page's place. */
function movePage(docs: Survey, witness: Survey["links"][number], isRenamed: boolean): Attempt {
  const page = pageOf(docs, witness);
  if (page === undefined) return undefined;
  const untranslated = (path: string) => path.replace(/^[a-z]{2}(?:-[a-z]{2})?\//, "/");
  const moved = [...docs.pages].filter(([path]) => untranslated(path) === untranslated(page));
  if (moved.some(([path]) => path === witness.file)) return undefined;

  const changes = new Map<string, string | undefined>();
  for (const [path, lines] of moved) {
    changes.set(path, undefined);
    if (isRenamed)
      changes.set(
        posix.join(posix.dirname(path), `about-${posix.basename(path)}`),
        lines.join("\n"),
      );
  }
  return { witness, changes };
}

const lettersOf = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();

function rewordHeading(docs: Survey, witness: Survey["links"][number], pick: Pick): Attempt {
  const [, anchor] = witness.text.split("#");
  const page = anchor && pageOf(docs, witness);
  if (!page) return undefined;
  const wanted = lettersOf(decodeURI(anchor));
  const [heading, namesake] = docs.headings.filter(
    ({ file, text }) => file === page && lettersOf(text) === wanted,
  );
  if (!heading || namesake) return undefined;
  const reworded = pick([`More on ${heading.text}`, `${heading.text} in depth`, "Another subject"]);
  return { witness, changes: replace(docs, heading, reworded) };
}

/** Drops, doubles, changes or swaps a letter, anywhere but in a query, an escape or an extension. */
function mistype(docs: Survey, witness: Spot, pick: Pick): Attempt {
  const { text } = witness;
  const typed = text.replace(/\?[^#]*|%\w\w|\.\w+(?=#|$)/g, (part) => " ".repeat(part.length));
  const places = [...typed.matchAll(/\p{L}/gu)].map(({ index }) => index);
  if (places.length === 0) return undefined;
  const at = pick(places);
  const [before, letter, after] = [text.slice(0, at), text[at], text.slice(at + 1)];
  const slips = [before + after, before + letter + letter + after, `${before}q${after}`];
  if (places.includes(at + 1)) slips.push(before + after[0] + letter + after.slice(1));
  const slip = pick(slips);
  // A slip that spells something else which exists is no damage.
  const exists =
    docs.links.some((link) => link.text === slip) || slip.toLowerCase() === text.toLowerCase();
  return exists ? undefined : { witness, changes: replace(docs, witness, slip) };
}

function replace(
  { pages }: Survey,
  { file, line, column, text }: Spot,
  replacement: string,
): Damage["changes"] {
  const lines = pages.get(file) ?? [];
  const [start, old] = [column - 1, lines[line - 1]];
  const edited = lines.with(
    line - 1,
    old.slice(0, start) + replacement + old.slice(start + text.length),
  );
  return new Map([[file, edited.join("\n")]]);
}

function targetOf(docs: Survey, witness: Spot): string | undefined {
  if (!docs.operations.includes(witness)) return pageOf(docs, { isName: false, ...witness });
  return [...docs.pages].find(([, lines]) => lines.includes(`operation_id: ${witness.text}`))?.[0];
}

/** Groups damages so that no two in a group involve one page, and one run can judge them all. */
export function inRounds(docs: Survey, damages: readonly Damage[]): Damage[][] {
  const rounds: { files: Set<string>; damages: Damage[] }[] = [];
  for (const damage of damages) {
    const target = targetOf(docs, damage.witness) ?? damage.witness.file;
    const files = [damage.witness.file, target, ...damage.changes.keys()];
    let round = rounds.find((each) => !files.some((file) => each.files.has(file)));
    if (!round) {
      round = { files: new Set(), damages: [] };
      rounds.push(round);
    }
    for (const file of files) round.files.add(file);
    round.damages.push(damage);
  }
  return rounds.map((round) => round.damages);
}
