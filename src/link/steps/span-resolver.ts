import { unresolvedId } from "../../model/edge-types.ts";
import type { CodeSpan } from "../../parse/parsed-file.ts";
import type { LinkContext, Page } from "../link-context.ts";
import type { NameTable, Target } from "../names/name-table.ts";
import {
  describeTypes,
  type Mention,
  reportAmbiguous,
  reportSkipped,
} from "../names/unresolved.ts";
import { nearestVariants } from "../names/variants.ts";
import { CALLABLE_TYPES, SpanJudge } from "./judge-span.ts";

/** An edge's far end, which may be unresolved; or a name that only might be a reference. */
export type SpanMeaning = Pick<Target, "id" | "type"> | { readonly possible: string };

/** A bare word in a span is looked up among these; any other node needs its id. */
const NAMED_TYPES = [...CALLABLE_TYPES, "concept"];

export class SpanResolver {
  readonly #context: LinkContext;
  readonly #names: NameTable;
  readonly #judge: SpanJudge;

  constructor(context: LinkContext, names: NameTable) {
    this.#context = context;
    this.#names = names;
    this.#judge = new SpanJudge(names, context.settings.types);
  }

  /** The nodes that a span matches, reporting nothing. */
  matches(span: CodeSpan, page: Page): readonly Target[] {
    const name = nameIn(span);
    const isNamed = ({ type }: Target): boolean => name.includes(":") || NAMED_TYPES.includes(type);
    const filters = [
      (target: Target) => target.type === span.noun,
      // A workflow that is named after the API that it calls does not run itself.
      (target: Target) => isNamed(target) && target.id !== page.id,
      isNamed,
    ];
    for (const accepts of filters) {
      const found = this.#names.byName(name, accepts);
      if (found.length === 0) continue;
      const targets = nearestVariants(found, page);
      for (const target of targets) {
        this.#context.references.push({ name, page, position: span, target });
      }
      return targets;
    }
    return [];
  }

  /** What a span means where it should lead somewhere, reporting it if it does not. */
  resolve(span: CodeSpan, page: Page): SpanMeaning | undefined {
    const targets = this.matches(span, page);
    if (targets.length === 1) return targets[0];

    const mention = { name: nameIn(span), page, position: span };
    if (this.#context.settings.isIgnored(mention.name)) return undefined;
    const id = unresolvedId(mention.name);
    if (targets[0]) {
      reportAmbiguous(this.#context, mention, targets);
      return { id, type: targets[0].type };
    }
    const skipped = this.#names.skippedFile(mention.name);
    if (skipped?.intended && NAMED_TYPES.includes(skipped.intended.type)) {
      reportSkipped(this.#context, mention, skipped);
      return { id, type: skipped.intended.type };
    }
    return this.#resolveUnmatched(span, mention);
  }

  #resolveUnmatched(span: CodeSpan, { name, page }: Mention): SpanMeaning | undefined {
    const verdict = this.#judge.judge(name, span);
    if (verdict.kind === "code") return undefined;
    const sought = describeTypes(verdict.type ? [verdict.type] : CALLABLE_TYPES);
    if (verdict.kind === "possible") {
      const message = `"${name}" looks like a reference but matches no ${sought}. If it is only code, add it to the config's ignore list.`;
      this.#context.report({ code: "possible-edge", message }, page, span);
      return { possible: name };
    }
    const message = `"${name}" matches no ${sought}.`;
    this.#context.report(
      { code: "broken-edge", message, suggestion: verdict.suggestion },
      page,
      span,
    );
    return { id: unresolvedId(name), type: verdict.type ?? "api" };
  }
}

function nameIn(span: CodeSpan): string {
  return span.text.replace(/\(\)$/, "");
}
