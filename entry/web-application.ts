import { WebApplication as Engine, type WebApplicationOptions } from "../src/application/web-application.js";
import { WicketError } from "../src/index.js";
import { StandardSettings } from "./standard-settings.js";

/**
 * An application: its pages, URLs and settings, with the standard resolvers on.
 *
 * ```ts
 * const app = new WebApplication({ homePage: PricesPage });
 * createServer(app.handler).listen(8080);
 * ```
 */
export class WebApplication extends Engine {
  declare readonly settings: StandardSettings;

  constructor(options: WebApplicationOptions = {}) {
    if ("footnotes" in options)
      throw new WicketError("usage", "footnotes is a setting: write app.settings.footnotes = {…}.");
    super(options, new StandardSettings(options.mode));
  }
}
