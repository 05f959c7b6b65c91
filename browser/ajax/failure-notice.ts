import type { FailureTexts } from "../../behaviors/ajax/protocol.js";
import { pageElement } from "./descriptions.js";

type Action = readonly [label: keyof FailureTexts, act: () => unknown];

/** It has no specificity, so any rule of the page wins. A constructed sheet passes every CSP. */
const STYLE =
  ":where(.wicket-ajax-failure){position:fixed;z-index:2147483647;inset:auto 1em 1em;max-width:40em;margin:auto;" +
  "padding:.75em 1em;display:flex;flex-wrap:wrap;gap:.5em;align-items:center;border:2px solid #b3261e;" +
  "border-radius:.4em;background:#fff;color:#222}:where(.wicket-ajax-failure>span){flex:1 1 14em}";

const sheet = new CSSStyleSheet();
let shown: { readonly notice: Element; readonly source: Element; readonly reason: string } | undefined;

export function showFailure(source: Element, reason: keyof FailureTexts, ...actions: Action[]): void {
  // A timer that keeps failing is announced once.
  const isRepeat = shown?.source === source && shown.reason === reason && shown.notice.isConnected;
  const texts: FailureTexts = JSON.parse(pageElement().content);
  const buttons = [...actions, ["close", () => {}] as const].map(([label, act]) => {
    const button = create("button", { type: "button", textContent: texts[label] });
    button.addEventListener("click", () => {
      hideFailure();
      if (source instanceof HTMLElement) source.focus({ preventScroll: true });
      act();
    });
    return button;
  });
  if (shown && isRepeat) {
    shown.notice.replaceChildren(shown.notice.firstChild as Node, ...buttons);
    return;
  }
  hideFailure();
  if (!document.adoptedStyleSheets.includes(sheet)) {
    sheet.replaceSync(STYLE);
    document.adoptedStyleSheets.push(sheet);
  }
  const notice = create("div", { className: "wicket-ajax-failure" });
  notice.append(create("span", { role: "alert", textContent: texts[reason] }), ...buttons);
  // Outside a modal dialog it could be neither heard nor clicked.
  (document.querySelector("dialog:modal") ?? document.body).append(notice);
  shown = { notice, source, reason };
}

/** With a source, only that element's failure is hidden. */
export function hideFailure(source?: Element): void {
  if (source && shown?.source !== source) return;
  shown?.notice.remove();
  shown = undefined;
}

function create<Name extends "div" | "span" | "button">(
  name: Name,
  properties: Partial<HTMLElementTagNameMap[Name]>,
): HTMLElement {
  return Object.assign(document.createElement(name), properties);
}
