import * as resolvers from "../resolvers/index.js";
import { type Mode, Settings } from "../src/application/settings.js";
import type { ComponentResolver } from "../src/index.js";

/** The resolvers that are on by default, in the order that they are asked. */
export const STANDARD_RESOLVERS: readonly ComponentResolver[] = [
  new resolvers.MessageResolver(),
  new resolvers.EnclosureResolver(),
];

/** The engine's settings, with our resolvers and behaviors set up. */
export class StandardSettings extends Settings {
  /** @internal */
  constructor(mode?: Mode) {
    super(mode, STANDARD_RESOLVERS);
  }
}
