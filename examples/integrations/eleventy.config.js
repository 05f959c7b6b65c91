import { renderMarkup } from "wicket-footnotes";

const WICKET_TAG = /^<\/?wicket:(?:"[^"]*"|'[^']*'|[^<>"'])+>/;

export default function configure(eleventy) {
  // A transform gets the page inside its layout, so the notes of both are numbered together.
  eleventy.addTransform("footnotes", function (content) {
    const { inputPath, outputPath } = this.page;
    const isHtml = typeof outputPath === "string" && outputPath.endsWith(".html");
    return isHtml ? renderMarkup(content, { locale: "en", file: `the output of ${inputPath}` }) : content;
  });

  // Markdown would take <wicket:footnote> for a link, and escape its end tag.
  eleventy.amendLibrary("md", (markdown) => markdown.inline.ruler.before("autolink", "wicket", keepWicketTag));
}

function keepWicketTag(state, isSilent) {
  const [tag] = WICKET_TAG.exec(state.src.slice(state.pos, state.posMax)) ?? [];
  if (!tag) return false;
  if (!isSilent) state.push("html_inline", "", 0).content = tag;
  state.pos += tag.length;
  return true;
}
