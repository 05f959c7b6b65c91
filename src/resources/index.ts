export {
  CssHeaderItem,
  type HeaderItemOptions,
  JavaScriptHeaderItem,
  OnDomReadyHeaderItem,
  toScriptLiteral,
} from "./header-items.js";
export { PackageResourceReference, ResourceReference, TextResourceReference } from "./resource-reference.js";
