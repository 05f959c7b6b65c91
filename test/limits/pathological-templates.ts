/** Templates that invite quadratic time, each made of about `n` like parts. */
export const PATHOLOGICAL_TEMPLATES: Record<string, (n: number) => string> = {
  "stray end tags deep down": (n) => "<b>".repeat(4000) + "</i>".repeat(n),
  "end tags that may not leave a wicket tag": (n) =>
    `<i><wicket:remove>${"<b>".repeat(4000)}${"</i>".repeat(n)}</wicket:remove>`,
  "blocks in a dynamic paragraph": (n) => `<p wicket:message="title:k">${"<hr>".repeat(n)}</p>`,
  "unfinished tags in titles": (n) => "<title>wicket: <a </title>".repeat(n),
  "a long script type": (n) => `<script type="${" ".repeat(n)}x"></script>`,
  "many attributes": (n) => `<p wicket:message="title:k"${numbered(n, " a")}></p>`,
  "many wicket attributes": (n) => `<wicket:remove><p${numbered(n, " wicket:a")}></p></wicket:remove>`,
  "many comments first": (n) => "<!-- -->".repeat(n),
  "many conditional comments": (n) => "<!--[if IE]>wicket:<![endif]-->".repeat(n),
  "many heads": (n) => "<head></head>".repeat(n),
  "open brackets": (n) => "< ".repeat(n),
  "list items without end tags": (n) => "<li><p>".repeat(n),
  "messages side by side": (n) => '<wicket:message key="k"/>'.repeat(n),
  "head sections": (n) => `<head></head>${"<wicket:head>x</wicket:head>".repeat(n)}`,
  fragments: (n) => Array.from({ length: n }, (_, id) => `<wicket:fragment wicket:id="${id}"/>`).join(""),
};

function numbered(count: number, stem: string): string {
  return Array.from({ length: count }, (_, index) => stem + index).join("");
}
