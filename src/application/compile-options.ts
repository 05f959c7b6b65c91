import type { SourceText } from "../files/source-text.js";
import type { CompileOptions } from "../markup/template.js";
import type { Settings } from "./settings.js";

export function compileOptionsOf(settings: Settings, source: SourceText): CompileOptions {
  const selectors = settings.componentResolvers.flatMap((resolver) => {
    const selects = resolver.selectTags?.(source.text, settings);
    return selects ? { resolver, selects } : [];
  });
  const { stripWicketTags, stripComments, limits } = settings;
  return { verbatim: false, keepsWicketTags: !stripWicketTags, stripComments, urlPrefix: "", limits, selectors };
}
