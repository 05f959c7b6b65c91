import { AjaxLink, Label, Link } from "wicket-footnotes";
import { pageOf } from "./site.js";

/** A count with a link and an Ajax link that raise it, and then call `afterwards`. */
export function counterPage(afterwards = () => {}, path = "Home") {
  const body = `<b wicket:id="count"></b><a class="up" wicket:id="up">+</a><a class="ajax" wicket:id="ajax">+</a>`;
  const build = (page) => {
    const count = page.state("count", 0);
    const label = new Label("count", count).setOutputMarkupId(true);
    const raise = (target) => {
      count.setObject(count.getObject() + 1);
      target?.add(label);
      return afterwards(page);
    };
    page.add(label, new Link("up", raise), new AjaxLink("ajax", raise));
  };
  return pageOf(body, build, path);
}
