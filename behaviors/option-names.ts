import { didYouMean, WicketError } from "../src/index.js";

/** Without types, a misspelled option would silently do nothing. */
export function checkOptionNames(subject: string, options: object, known: readonly string[]): void {
  for (const name in options) {
    if (known.includes(name) || Reflect.get(options, name) === undefined) continue;
    const remedy = didYouMean(name, known) || ` There are ${known.join(", ")}.`;
    throw new WicketError("usage", `there is no option "${name}" for ${subject}.${remedy}`);
  }
}
