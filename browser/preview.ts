// What `wicket-footnotes serve` adds to a page: live reload and the language switch.

interface Languages {
  readonly locale: string;
  readonly locales: readonly string[];
  readonly cookie: string;
}

interface PreviewSettings {
  readonly version: string;
  readonly versionUrl: string;
  readonly languages?: Languages;
}

const POLL_MS = 400;
const STYLE = `select { position: fixed; z-index: 2147483647; inset: auto 1rem 1rem auto; padding: .4em .6em;
  font: 14px system-ui, sans-serif; border-radius: 6px; box-shadow: 0 1px 6px #0005 }
@media print { select { display: none } }`;

/** Asking again and again holds no connection open for each tab, and outlasts a restart of the server. */
async function reloadOnChange({ version, versionUrl }: PreviewSettings): Promise<void> {
  while (true) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (document.hidden) continue;
    const response = await fetch(location.origin + versionUrl).catch(() => undefined);
    if (response?.ok && (await response.text()) !== version) return location.reload();
  }
}

/** In a shadow tree, which the page's style sheets do not reach. */
function showSwitch({ locale, locales, cookie }: Languages): void {
  const select = document.createElement("select");
  select.ariaLabel = "Language of the preview";
  for (const tag of locales) {
    const name = new Intl.DisplayNames([tag], { type: "language" }).of(tag);
    select.add(new Option(`${name} (${tag})`, tag, false, tag === locale));
  }
  select.addEventListener("change", () => {
    // biome-ignore lint/suspicious/noDocumentCookie: not every browser has the Cookie Store API
    document.cookie = `${cookie}=${select.value}; path=/; samesite=lax`;
    location.reload();
  });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(STYLE);
  const host = document.documentElement.appendChild(document.createElement("wicket-footnotes-preview"));
  const shadow = host.attachShadow({ mode: "open" });
  shadow.adoptedStyleSheets = [sheet];
  shadow.append(select);
}

const settings: PreviewSettings = JSON.parse(document.currentScript?.dataset.settings as string);
if (settings.languages && settings.languages.locales.length > 1) showSwitch(settings.languages);
void reloadOnChange(settings);

export {};
