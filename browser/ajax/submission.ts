import { bodyOf, type CallDescription } from "../../behaviors/ajax/protocol.js";
import { type Field, fieldsIn, markAsSent } from "./fields.js";

/** What a call sends. */
export interface Submission {
  readonly url: URL;
  readonly body: URLSearchParams | FormData | null;
  /** Notes that the server now knows the fields' values. */
  confirm(): void;
}

export function submissionOf(element: Element, description: CallDescription, parameters: URLSearchParams): Submission {
  const url = new URL(description.url, document.baseURI);
  const fields = fieldsFor(element, description).filter((field) => field.name && !field.matches(":disabled"));
  const entries = [...fields.flatMap(entriesOf), ...parameters];
  const isGet = description.method === "GET" && !description.form && !description.field;
  if (isGet && entries.length > 0) url.search += `&${parameters}`;
  return { url, body: isGet ? null : bodyOf(entries), confirm: markAsSent(fields) };
}

function fieldsFor(element: Element, { form, field }: CallDescription): Field[] {
  if (!form) return field ? fieldsIn([element]) : [];
  const root = document.getElementById(form);
  return fieldsIn([document.body]).filter((candidate) => root && candidate.form === root);
}

/** What a browser would submit for a field. */
function entriesOf(field: Field): [string, string | File][] {
  return valuesOf(field).map((value) => [field.name, value]);
}

function valuesOf(field: Field): (string | File)[] {
  if (field instanceof HTMLSelectElement) {
    return [...field.selectedOptions].filter((option) => !option.matches(":disabled")).map(({ value }) => value);
  }
  if (field instanceof HTMLTextAreaElement) return [field.value.replace(/\n/g, "\r\n")];
  if (field.type === "checkbox" || field.type === "radio") return field.checked ? [field.value] : [];
  return field.files ? [...field.files] : [field.value];
}
