import { WicketError } from "../errors/wicket-error.js";
import { isDotSegment } from "./url.js";

type Pair = readonly [name: string, value: string];
type Part = { readonly fixed: string } | { readonly name: string; readonly isOptional: boolean };

export interface PathMatch {
  readonly named: readonly Pair[];
  /** The segments after the path. */
  readonly rest: readonly string[];
  /** A fixed segment counts more than a placeholder. */
  readonly score: number;
}

export interface FilledPath {
  readonly segments: readonly string[];
  /** The parameters in those segments, and the others. */
  readonly used: readonly Pair[];
  readonly remaining: readonly Pair[];
  readonly endsInGap: boolean;
}

/** A path such as `/shop/${id}/#{tab}`, with its required and optional placeholders. */
export class MountPath {
  readonly #parts: readonly Part[];

  constructor(path: string) {
    this.#parts = path
      .split("/")
      .filter(Boolean)
      .map((segment) => {
        const [, kind, name] = /^([$#])\{([^{}]+)\}$/.exec(segment) ?? [];
        if (name) return { name, isOptional: kind === "#" };
        if (!/[{}?#]|^:/.test(segment) && !isDotSegment(segment)) return { fixed: segment };
        throw new WicketError("usage", `"${segment}" in the path ${path} must be plain text, \${name} or #{name}.`);
      });
  }

  match(segments: readonly string[], partIndex = 0, segmentIndex = 0): PathMatch | undefined {
    const part = this.#parts[partIndex];
    if (!part) return { named: [], rest: segments.slice(segmentIndex), score: 0 };
    const segment = segments[segmentIndex];
    const fits = "fixed" in part ? segment === part.fixed : Boolean(segment);
    const tail = fits ? this.match(segments, partIndex + 1, segmentIndex + 1) : undefined;
    if ("fixed" in part) return tail && { ...tail, score: tail.score + 2 };
    if (tail) return { ...tail, named: [[part.name, segment as string], ...tail.named], score: tail.score + 1 };
    return part.isOptional ? this.match(segments, partIndex + 1, segmentIndex) : undefined;
  }

  /** The segments for these parameters and the parameters that remain, unless a required one is missing. */
  fill(named: readonly Pair[]): FilledPath | undefined {
    const remaining = [...named];
    const segments: string[] = [];
    const used: Pair[] = [];
    let endsInGap = false;
    for (const part of this.#parts) {
      if ("fixed" in part) {
        segments.push(part.fixed);
        endsInGap = false;
        continue;
      }
      const index = remaining.findIndex(([name]) => name === part.name);
      const value = remaining[index]?.[1];
      // After an omitted optional one, a value would be read back as that one's.
      if (value && !isDotSegment(value) && !(endsInGap && part.isOptional)) {
        segments.push(value);
        used.push(...remaining.splice(index, 1));
      } else if (part.isOptional) endsInGap = true;
      else return undefined;
    }
    return { segments, used, remaining, endsInGap };
  }

  /** Where an optional segment is left out, a value that equals a fixed one can be taken for that. */
  readsBack(segments: readonly string[], filled: FilledPath): boolean {
    if (filled.segments.length === this.#parts.length) return true;
    return JSON.stringify(this.match(segments)?.named) === JSON.stringify(filled.used);
  }
}
