import { parse, stringify } from "devalue";
import type { Settings } from "../application/settings.js";
import { WicketError } from "../errors/wicket-error.js";

/** Values as text and back, with Date, Map, Set, bigint and the classes that the settings name. */
export class Serializer {
  readonly #settings: Settings;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** `what` names the value if it cannot be stored. */
  toText(value: unknown, what: string): string {
    const reducers = [...this.#settings.$storedClasses].map(([name, stored]) => [
      `class ${name}`,
      // In an array, since devalue takes a falsy answer to mean that the value is of another class.
      (candidate: unknown) =>
        (candidate as object | undefined)?.constructor === stored.type && [
          stored.toData ? stored.toData(candidate as object) : { ...(candidate as object) },
        ],
    ]);
    try {
      return escapeLoneSurrogates(stringify(value, Object.fromEntries(reducers)));
    } catch (cause) {
      const { message, path } = cause as Error & { path?: string };
      const reason = `${what} cannot be stored: ${message}${path ? ` (at ${path})` : ""}.`;
      throw new WicketError("state", `${reason} Keep plain data there, or register its class with addStoredClass.`, {
        cause,
      });
    }
  }

  fromText(text: string): unknown {
    const revivers = [...this.#settings.$storedClasses].map(([name, stored]) => [
      `class ${name}`,
      ([data]: [unknown]) => stored.fromData?.(data) ?? Object.assign(Object.create(stored.type.prototype), data),
    ]);
    return parse(text, Object.fromEntries(revivers));
  }
}

/** Half of a pair, as cutting a text short can leave, has no form in UTF-8. */
function escapeLoneSurrogates(json: string): string {
  return json.isWellFormed() ? json : json.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1));
}
