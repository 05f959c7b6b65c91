import type { TagDefinition } from "../render/component-resolver.js";

/** The wicket tags that the engine itself understands. */
export const STRUCTURE_TAGS: readonly TagDefinition[] = [
  { name: "container", description: "Stands for a component that writes no tag of its own." },
  { name: "remove", description: "A preview: it is dropped with its content." },
  { name: "panel", description: "The part of a panel's template that is rendered." },
  { name: "border", description: "The part of a border's template that is rendered." },
  { name: "body", description: "Where a border shows the body that it wraps." },
  { name: "fragment", description: "Markup that a Fragment renders elsewhere." },
  { name: "child", description: "Where the template of a subclass goes." },
  { name: "extend", description: "The part of a subclass's template that replaces wicket:child." },
  { name: "head", description: "Markup that is added to the head of the page." },
  { name: "header-items", description: "Where in the head the contributions of components go." },
];
