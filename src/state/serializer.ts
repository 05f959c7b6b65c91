import { type DevalueError, parse, stringify } from "devalue";
import type { Settings } from "../application/settings.js";
import { WicketError } from "../errors/wicket-error.js";
import type { StoredClass } from "./stored-class.js";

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
      const { message = String(cause), path, value: culprit }: Partial<DevalueError> = Object(cause);
      const why = message.includes("non-POJO")
        ? `it holds an instance of ${culprit?.constructor?.name ?? "a class"}`
        : message;
      const reason = `${what} cannot be stored: ${why}${path ? ` (at ${path})` : ""}.`;
      throw new WicketError("state", `${reason} Keep plain data there, or register its class with addStoredClass.`, {
        cause,
      });
    }
  }

  fromText(text: string): unknown {
    const revivers = [...this.#settings.$storedClasses].map(([name, stored]) => [`class ${name}`, reviverOf(stored)]);
    return parse(text, Object.fromEntries(revivers));
  }
}

/** For an instance that its own fields lead back to, devalue asks twice: first while its array is still empty. */
function reviverOf(stored: StoredClass<object>): (wrapped: [data?: unknown]) => object {
  const instances = new Map<unknown, object>();
  return (wrapped) => {
    if (stored.fromData) {
      if (0 in wrapped) return stored.fromData(wrapped[0]);
      throw new WicketError(
        "state",
        `the data of a stored ${stored.type.name} leads back to it. Leave that out of toData.`,
      );
    }
    const instance: object = instances.get(wrapped) ?? Object.create(stored.type.prototype);
    instances.set(wrapped, instance);
    return Object.assign(instance, wrapped[0]);
  };
}

/** Half of a pair, as cutting a text short can leave, has no form in UTF-8. */
function escapeLoneSurrogates(json: string): string {
  return json.isWellFormed() ? json : json.replace(/\p{Surrogate}/gu, (half) => JSON.stringify(half).slice(1, -1));
}
