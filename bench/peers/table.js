import { COLUMNS, tableRows } from "../content.js";

const ENTITIES = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };
const escapeHtml = (text) => (/[&<>"']/.test(text) ? text.replace(/[&<>"']/g, (sign) => ENTITIES[sign]) : text);

export function concatenation(size) {
  const rows = tableRows(size);
  return () => {
    let html = "<table><tbody>";
    for (const { code, name, origin, grade, price } of rows) {
      html += `<tr><td>${escapeHtml(code)}</td><td>${escapeHtml(name)}</td><td>${escapeHtml(origin)}</td><td>${escapeHtml(grade)}</td><td>${escapeHtml(price)}</td></tr>`;
    }
    return `${html}</tbody></table>`;
  };
}

/** The table as a JSX compiler writes it for the automatic runtime, with a component for each row. */
export function jsxTable({ jsx, jsxs }) {
  const cell = (children) => jsx("td", { children });
  const Row = ({ row }) =>
    jsxs("tr", { children: [cell(row.code), cell(row.name), cell(row.origin), cell(row.grade), cell(row.price)] });
  return ({ rows }) =>
    jsx("table", { children: jsx("tbody", { children: rows.map((row) => jsx(Row, { row }, row.code)) }) });
}

function jsxContender(runtime, toHtml, size) {
  const [Table, rows] = [jsxTable(runtime), tableRows(size)];
  return () => toHtml(runtime.jsx(Table, { rows }));
}

export async function preact(size) {
  return jsxContender(
    await import("preact/jsx-runtime"),
    (await import("preact-render-to-string")).renderToString,
    size,
  );
}

export async function react(size) {
  return jsxContender(await import("react/jsx-runtime"), (await import("react-dom/server")).renderToStaticMarkup, size);
}

export async function hono(size) {
  return jsxContender(await import("hono/jsx/jsx-runtime"), (node) => node.toString(), size);
}

/** With templates, which Vue compiles to string concatenation for the server: its fastest way. */
export async function vue(size) {
  const [{ createSSRApp }, { renderToString }] = [await import("vue"), await import("vue/server-renderer")];
  const Row = {
    props: ["row"],
    template: `<tr>${COLUMNS.map((column) => `<td>{{ row.${column} }}</td>`).join("")}</tr>`,
  };
  const template = `<table><tbody><Row v-for="row in rows" :key="row.code" :row="row"/></tbody></table>`;
  const [Table, rows] = [{ props: ["rows"], components: { Row }, template }, tableRows(size)];
  return () => renderToString(createSSRApp(Table, { rows }));
}

export const ETA_TABLE = `<table><tbody><% for (const row of it.rows) { %><tr>${COLUMNS.map((column) => `<td><%= row.${column} %></td>`).join("")}</tr><% } %></tbody></table>`;

export async function eta(size) {
  const engine = new (await import("eta")).Eta();
  const [template, rows] = [engine.compile(ETA_TABLE), tableRows(size)];
  return () => engine.render(template, { rows });
}

export async function handlebars(size) {
  const cells = COLUMNS.map((column) => `<td>{{${column}}}</td>`).join("");
  const template = (await import("handlebars")).default.compile(
    `<table><tbody>{{#each rows}}<tr>${cells}</tr>{{/each}}</tbody></table>`,
  );
  const rows = tableRows(size);
  return () => template({ rows });
}
