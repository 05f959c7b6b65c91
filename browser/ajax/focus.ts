import { type Field, fieldsIn, identityOf } from "./fields.js";

/** Call it before an update, and its result after. It matters where an element had to be moved or made anew. */
export function keepFocus(): () => void {
  const active = document.activeElement;
  if (!active || active === document.body) return () => {};
  const { selectionStart: start, selectionEnd: end, selectionDirection: direction } = active as HTMLInputElement;
  const id = active.getAttribute("id");
  const identity = fieldsIn([active])[0] === active && identityOf(active as Field);
  const findSuccessor = () =>
    identity
      ? fieldsIn([document.body]).find((field) => identityOf(field) === identity)
      : id && document.getElementById(id);
  return () => {
    const isSame = active.isConnected && (!identity || identityOf(active as Field) === identity);
    const element = (isSame ? active : findSuccessor()) as HTMLInputElement | undefined;
    if (!element) return;
    element.focus({ preventScroll: true });
    const hasCaret = typeof start === "number" && typeof element.selectionStart === "number";
    // Setting it needlessly would end the composition of an input method.
    if (hasCaret && (element.selectionStart !== start || element.selectionEnd !== end)) {
      element.setSelectionRange(start, end, direction ?? undefined);
    }
  };
}

/** An element that takes no focus by itself, such as a heading or a panel, does so for this once. */
export function moveFocus(element: HTMLElement | null): void {
  element?.focus();
  if (!element || document.activeElement === element || element.hasAttribute("tabindex")) return;
  element.tabIndex = -1;
  element.addEventListener("blur", () => element.removeAttribute("tabindex"), { once: true });
  element.focus();
}
