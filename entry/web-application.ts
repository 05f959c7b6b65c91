import { checkOptionNames } from "../behaviors/option-names.js";
import { WebApplication as Engine, type WebApplicationOptions } from "../src/application/web-application.js";
import { WicketError } from "../src/index.js";
import { StandardSettings } from "./standard-settings.js";

const OPTION_NAMES = [
  "homePage",
  "pages",
  "root",
  "mode",
  "bookmarkablePath",
  "basePath",
  "session",
  "store",
  "secret",
];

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
    checkOptionNames("an application", options, OPTION_NAMES);
    super(options, new StandardSettings(options.mode));
  }
}
