import type { PageRegistry } from "../application/page-registry.js";
import type { PageClass } from "../component/web-page.js";
import { BOOLEAN, checkOptions } from "../errors/option-rules.js";
import { MountPath } from "./mount-path.js";
import { parametersOf } from "./page-parameters.js";
import type { PageTarget, RequestMapper } from "./request-mapper.js";
import { isDotSegment, type Url } from "./url.js";

export interface MountOptions {
  /** Writes named parameters as `/name/value`, not as a query. */
  readonly pathEncoded?: boolean;
}

/** Serves the home page at the root. */
export class HomePageMapper implements RequestMapper {
  constructor(private readonly page: PageClass) {}

  mapRequest({ segments, query }: Url): PageTarget | undefined {
    return segments.length === 0 ? { page: this.page, parameters: parametersOf(query) } : undefined;
  }

  mapTarget({ page, parameters }: PageTarget): Url | undefined {
    return page === this.page && parameters.indexed.length === 0
      ? { segments: [], query: parameters.named }
      : undefined;
  }
}

/** Serves one page at a path. */
export class MountedMapper implements RequestMapper {
  readonly #path: MountPath;

  constructor(
    path: string,
    private readonly page: PageClass,
    private readonly options: MountOptions,
  ) {
    checkOptions("mountPage", options, { pathEncoded: BOOLEAN });
    this.#path = new MountPath(path);
  }

  mapRequest({ segments, query }: Url): PageTarget | undefined {
    const match = this.#path.match(segments);
    if (!match) return undefined;
    const { named, rest } = match;
    if (!this.options.pathEncoded) return { page: this.page, parameters: parametersOf([...named, ...query], rest) };
    const pairs = rest.flatMap((name, index) => {
      const value = rest[index + 1];
      return index % 2 === 0 && name !== "" && value !== undefined ? [[name, value] as const] : [];
    });
    return { page: this.page, parameters: parametersOf([...named, ...pairs, ...query]) };
  }

  mapTarget({ page, parameters: { named, indexed } }: PageTarget): Url | undefined {
    const filled = page === this.page ? this.#path.fill(named) : undefined;
    if (!filled) return undefined;
    const { segments, remaining, endsInGap } = filled;
    if (indexed.length > 0 && (endsInGap || this.options.pathEncoded)) return undefined;
    // An address that starts with two slashes names another host.
    if (segments.length === 0 && indexed[0] === "") return undefined;
    const [inPath, query] = this.options.pathEncoded && !endsInGap ? pathEncoded(remaining) : [indexed, remaining];
    const whole = [...segments, ...inPath];
    return this.#path.readsBack(whole, filled) ? { segments: whole, query } : undefined;
  }

  getCompatibilityScore({ segments }: Url): number {
    return this.#path.match(segments)?.score ?? 0;
  }
}

/** All values of a name stay in the query if one has to, which keeps their order. */
function pathEncoded(named: Url["query"]): [segments: string[], query: Url["query"]] {
  const unfit = new Map(named.filter((pair) => pair.some((text) => text === "" || isDotSegment(text))));
  return [named.filter(([name]) => !unfit.has(name)).flat(), named.filter(([name]) => unfit.has(name))];
}

/** How a segment names a page among several. */
interface PageNaming {
  pathFor(segment: string): string | undefined;
  segmentFor(path: string): string | undefined;
}

/** Serves registered pages by name, below a path. */
export class NamedPagesMapper implements RequestMapper {
  readonly #path: MountPath;

  private constructor(
    path: string,
    private readonly pages: PageRegistry,
    private readonly naming: PageNaming,
  ) {
    this.#path = new MountPath(path);
  }

  /** The pages directly in a folder, each by its own name. */
  static forFolder(path: string, pages: PageRegistry, folder: string): NamedPagesMapper {
    const prefix = folder
      .split("/")
      .filter(Boolean)
      .map((segment) => `${segment}/`)
      .join("");
    const isName = (text: string): boolean => !text.includes("/");
    return new NamedPagesMapper(path, pages, {
      pathFor: (segment) => (isName(segment) ? prefix + segment : undefined),
      segmentFor: (page) =>
        page.startsWith(prefix) && isName(page.slice(prefix.length)) ? page.slice(prefix.length) : undefined,
    });
  }

  /** All pages, each by its path with dots for slashes. */
  static forAll(path: string, pages: PageRegistry): NamedPagesMapper {
    const dotted = (page: string): string => page.replaceAll("/", ".");
    return new NamedPagesMapper(path, pages, {
      pathFor: (segment) => pages.paths.find((page) => dotted(page) === segment),
      segmentFor: dotted,
    });
  }

  mapRequest({ segments, query }: Url): PageTarget | undefined {
    const match = this.#path.match(segments);
    const [name, ...indexed] = match?.rest ?? [];
    const path = name && this.naming.pathFor(name);
    const page = path && this.pages.get(path);
    return page && match ? { page, parameters: parametersOf([...match.named, ...query], indexed) } : undefined;
  }

  mapTarget({ page, parameters }: PageTarget): Url | undefined {
    const path = this.pages.pathOf(page);
    const name = path && this.naming.segmentFor(path);
    const filled = name && this.#path.fill(parameters.named);
    return filled
      ? { segments: [...filled.segments, name, ...parameters.indexed], query: filled.remaining }
      : undefined;
  }

  getCompatibilityScore({ segments }: Url): number {
    return (this.#path.match(segments)?.score ?? 0) + 2;
  }
}
