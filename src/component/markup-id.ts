import type { Component } from "./component.js";
import { Flag } from "./flags.js";

/** An id comes from the component, else from its tag, else from its path. */
export function markupIdOf(component: Component): string {
  return component.$extras?.markupId ?? idOfTag(component) ?? generatedId(component);
}

/** A repeated tag cannot lend its id to all its rows. */
function idOfTag(component: Component): string | undefined {
  for (let ancestor = component.$parent; ancestor; ancestor = ancestor.$parent) {
    if (ancestor.$flags & Flag.Repeater) return undefined;
  }
  return component.$tag?.getAttribute("id") || undefined;
}

/** Made from the path alone, so it is the same in every render and in every process, with nothing to store. */
function generatedId(component: Component): string {
  const stem = /^[a-z]\w{0,15}/i.exec(component.id)?.[0] ?? "id";
  return `${stem}-${shortHash(component.path)}`;
}

/** 52 bits from two multiplicative hashes. It tells texts apart, but does not withstand an adversary. */
export function shortHash(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x2f0b4c47;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high + code, 0x5bd1e995);
    high ^= high >>> 13;
  }
  return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}
