import { compileMarkup, renderMarkup } from "wicket-footnotes";
import { articleAsHtml, everNew } from "../content.js";

export function newText(size) {
  const next = everNew(articleAsHtml(size));
  return () => renderMarkup(next());
}

export function compiled(size) {
  const markup = compileMarkup(articleAsHtml(size));
  return () => markup.render();
}
