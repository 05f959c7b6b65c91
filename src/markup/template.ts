import type { ComponentClass } from "../files/class-places.js";
import type { SourceText } from "../files/source-text.js";
import type { Markup, MarkupTag } from "./markup.js";

/** A compiled template, with those that it extends merged in. */
export interface Template {
  readonly source: SourceText;
  /** The whole file, as a page uses it. */
  readonly document: Markup;
  /** The content of `wicket:panel` or `wicket:border`, by that name. */
  readonly regions: ReadonlyMap<string, Markup>;
  readonly fragments: ReadonlyMap<string, Markup>;
  /** The content of each `wicket:head`, the base class's first. */
  readonly heads: readonly Markup[];
  /** Set while the template still needs a base: its `wicket:extend`. */
  readonly extension: MarkupTag | undefined;
  readonly tagCount: number;
}

/** Is shown the tags of one file in order, and picks the plain ones that its resolver wants to be asked about. */
export interface TagSelector {
  readonly resolver: object;
  selects(tag: MarkupTag): boolean;
}

export interface CompileOptions {
  readonly owner?: ComponentClass | undefined;
  /** Leaves all plain markup as it is, however malformed. */
  readonly verbatim: boolean;
  readonly keepsWicketTags: boolean;
  readonly stripComments: boolean;
  /** Stands before relative URLs, which makes them relative to the application's root. */
  readonly urlPrefix: string;
  readonly limits: Readonly<Record<"fileSize" | "templateTags" | "nesting" | "elementNesting", number>>;
  readonly selectors: readonly TagSelector[];
  /** The template of the subclass, whose extension takes the place of `wicket:child`. */
  readonly subclass?: Template | undefined;
}

/** The names of the tags that the compiler sets where head contributions go. No template can spell them. */
export const HeadTag = {
  items: "head items",
  /** Before a leading `meta charset`, which `items` then follows. */
  early: "head early",
  /** The page's own `wicket:head` sections. */
  end: "head end",
  /** Both, in a `head` element that is made for them. */
  missing: "head missing",
  /** Both, in a document that leaves out its `head` and `body` tags. */
  implied: "head implied",
  /** In a fragment, which has no head. */
  absent: "head absent",
} as const;
