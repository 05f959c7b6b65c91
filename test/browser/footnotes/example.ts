import axe from "axe-core";
import { HtmlValidate } from "html-validate";
import { expect, it } from "vitest";
import { createApplication } from "../../../examples/site/application.js";

const validator = new HtmlValidate({ root: true, extends: ["html-validate:standard"] });

async function faultsIn(html) {
  const { results } = await validator.validateString(html);
  return results.flatMap(({ messages }) => messages.map(({ message, selector }) => `${selector}: ${message}`));
}

async function violationsIn(page) {
  const { violations } = await page.evaluate("axe.run()");
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
}

export function exampleSuite(stage) {
  it.each(["/", "/article/list", "/article/popover", "/article/sidenote"])(
    "gives html-validate and axe nothing to find at %s, light or dark, with a note opened",
    async (path) => {
      const page = await stage.visit(createApplication().handler, path);
      expect(await faultsIn(await (await page.request.get(page.url())).text())).toEqual([]);
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.click(".footnote-ref a >> nth=0");
      expect(await faultsIn(await page.content())).toEqual([]);
      await page.evaluate(axe.source);
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        expect(await violationsIn(page)).toEqual([]);
      }
    },
  );
}
