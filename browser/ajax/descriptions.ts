import { CALLS_ATTRIBUTE, type CallDescription, PAGE_ELEMENT_ID } from "../../behaviors/ajax/protocol.js";

/** The event at an element whose timers the server has stopped or restarted. */
export const CALLS_CHANGED = "wicket-calls-changed";

export function callsOf(element: Element): readonly CallDescription[] {
  return JSON.parse(element.getAttribute(CALLS_ATTRIBUTE) ?? "[]");
}

/** The element that stands for the page. */
export function pageElement(): HTMLMetaElement {
  return document.getElementById(PAGE_ELEMENT_ID) as HTMLMetaElement;
}

/** The elements among some nodes and below them that match a selector. */
export function elementsIn(nodes: Iterable<Node>, selector: string): Element[] {
  return [...nodes].flatMap((node) =>
    node instanceof Element ? [...(node.matches(selector) ? [node] : []), ...node.querySelectorAll(selector)] : [],
  );
}

/** Fires a global event, at an element while that is in the document. Says whether no listener cancelled it. */
export function publish(name: string, element: Element, detail?: unknown): boolean {
  const event = new CustomEvent(name, { detail, bubbles: true, cancelable: true });
  return (element.isConnected ? element : document).dispatchEvent(event);
}
