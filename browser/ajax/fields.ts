// Decides whose value a field has after an update: the server's, or the visitor's.
import { elementsIn } from "./descriptions.js";

export type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

const FIELDS = "textarea,select,input:not([type=submit],[type=button],[type=reset],[type=image])";

/** The value that the server last sent or received, where that may not be the one in the markup. */
const known = new WeakMap<Field, string>();
const editedAt = new WeakMap<EventTarget, number>();

export function watchTyping(): void {
  document.addEventListener("input", ({ target }) => target && editedAt.set(target, performance.now()), true);
}

export function fieldsIn(nodes: Iterable<Node>): Field[] {
  return elementsIn(nodes, FIELDS) as Field[];
}

/** All that a visitor can change about a field, as one string. */
export function readField(field: Field): string {
  if (field instanceof HTMLSelectElement) return JSON.stringify([...field.selectedOptions].map(({ value }) => value));
  return isCheckable(field) ? String(field.checked) : field.value;
}

export function writeField(field: Field, value: string): void {
  if (readField(field) === value) return;
  if (field instanceof HTMLSelectElement) {
    const selected: string[] = JSON.parse(value);
    for (const option of field.options) option.selected = selected.includes(option.value);
  } else if (isCheckable(field)) field.checked = value === "true";
  else if (field.type !== "file" || value === "") field.value = value;
}

/** The value that the markup gives a field. Resetting a copy spares us the rules of each kind. */
export function defaultOf(field: Field): string {
  const form = document.createElement("form");
  const copy = form.appendChild(field.cloneNode(true) as Field);
  copy.removeAttribute("form");
  HTMLFormElement.prototype.reset.call(form);
  return readField(copy);
}

export function isUnsent(field: Field): boolean {
  return readField(field) !== knownOf(field);
}

/** Takes the values now, and gives the function to call once the server has them. */
export function markAsSent(fields: readonly Field[]): () => void {
  const values = fields.map((field) => [field, readField(field)] as const);
  return () => {
    for (const [field, value] of values) known.set(field, value);
  };
}

/** Whether the visitor is at work in a field, so that not even a new value from the server may replace theirs. */
export type UseTest = (field: Field) => boolean;

/** Call it as a call is sent. The answer to a keystroke must not tidy that very field: it would eat a trailing space. */
export function watchUse(cause: Event | undefined): UseTest {
  const sentAt = performance.now();
  return (field) => {
    const isTypedInto =
      cause?.type === "input" && cause.target === field && !isCheckable(field) && !field.matches("select");
    if (field === document.activeElement && (isTypedInto || isUnsent(field))) return true;
    return (editedAt.get(field) ?? 0) > sentAt && isUnsent(field);
  };
}

/**
 * Call it before nodes are replaced, and its result with the nodes that took their place. What the server has not
 * seen stays, unless the server changed that very field and it is not in use.
 */
export function keepTyping(before: readonly Node[], isInUse: UseTest): (after: readonly Node[]) => void {
  const unsent = new Map<string | Field, { value: string; base: string; isInUse: boolean }>();
  for (const field of fieldsIn(before)) {
    const typed = { value: readField(field), base: knownOf(field), isInUse: isInUse(field) };
    if (typed.isInUse || typed.value !== typed.base) unsent.set(identityOf(field), typed);
  }
  return (after) => {
    const fields = fieldsIn(after).map((field) => [field, defaultOf(field), unsent.get(identityOf(field))] as const);
    for (const [field, fromServer, typed] of fields) {
      known.delete(field);
      writeField(field, typed && (typed.isInUse || typed.base === fromServer) ? typed.value : fromServer);
    }
  };
}

/** What finds a field again in new markup, where it may be another element. */
export function identityOf(field: Field): string | Field {
  if (!field.name) return field.id ? `#${field.id}` : field;
  return [field.form?.getAttribute("id"), field.name, field.type, isCheckable(field) && field.value].join(" ");
}

function knownOf(field: Field): string {
  return known.get(field) ?? defaultOf(field);
}

function isCheckable(field: Field): field is HTMLInputElement & { type: "checkbox" | "radio" } {
  return field.type === "checkbox" || field.type === "radio";
}
