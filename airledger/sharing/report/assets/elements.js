// Elements, tables and filters. Text always goes in as text, never as markup.

const ROWS_SHOWN = 300;

function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node[name] = value;
    else node.setAttribute(name, value);
  }
  node.append(...children.flat().filter((child) => child || child === 0));
  return node;
}

const note = (text) => text && element("p", { class: "note" }, text);
const words = (code) => String(code).replaceAll("_", " ");

function number(value, digits = 4) {
  if (value !== 0 && Math.abs(value) < 1e-4) return value.toExponential(digits - 1);
  return value.toLocaleString("en", { maximumSignificantDigits: digits });
}

function massUnit(largestT) {
  if (Math.abs(largestT) >= 5e6) return { name: "Mt", size: 1e6 };
  return Math.abs(largestT) >= 5e3 ? { name: "kt", size: 1e3 } : { name: "t", size: 1 };
}

function mass(tonnes, unit = massUnit(tonnes)) {
  return `${number(tonnes / unit.size)} ${unit.name}`;
}

function table({ columns, rows }) {
  const isCount = (column) => /year$|^n_/.test(column);
  const kinds = columns.map((column) => {
    if (rows.some((row) => typeof row[column] === "number")) return "number";
    return rows.some((row) => String(row[column]).length > 50) ? "long" : "";
  });
  const text = (value, column) =>
    typeof value === "number" && !isCount(column) ? number(value, 5) : String(value ?? "");
  const line = (tag, texts) =>
    element("tr", {}, texts.map((cell, i) => element(tag, { class: kinds[i] }, cell)));
  const body = rows.slice(0, ROWS_SHOWN).map((row) => line("td", columns.map((c) => text(row[c], c))));
  return element(
    "div",
    { class: "scroll", tabindex: 0 },
    element("table", {}, element("thead", {}, line("th", columns)), element("tbody", {}, body)),
    rows.length > ROWS_SHOWN && note(`The CSV file has all ${rows.length} rows.`),
  );
}

function downloadCsv({ columns, rows }, name) {
  // A spreadsheet would run a text that begins like a formula.
  const cell = (value) =>
    typeof value === "string" ? `"${value.replace(/^[=+@\t\r-]/, "'$&").replaceAll('"', '""')}"` : (value ?? "");
  const lines = [columns, ...rows.map((row) => columns.map((column) => cell(row[column])))];
  const file = new Blob(["\ufeff" + lines.map((line) => line.join(",") + "\n").join("")]);
  element("a", { href: URL.createObjectURL(file), download: `${name}.csv` }).click();
}

/**
 * A part of the page that `draw` fills anew whenever a filter changes. A filter's `options` may
 * depend on the choices before it; a choice that is no longer offered becomes `first`, or the top.
 */
function section(id, title, filters, draw) {
  const choices = {};
  const controls = element("div", { class: "filters" });
  const body = element("div");
  const selects = filters.map(({ name }) => {
    const select = element("select", { id: `${id}-${name}`, onchange: () => choose(name, select.offered[select.selectedIndex]) });
    controls.append(element("label", {}, name[0].toUpperCase() + name.slice(1), select));
    return select;
  });

  function choose(name, value) {
    choices[name] = value;
    render();
  }

  function render() {
    filters.forEach(({ name, options, label = words, first }, i) => {
      const offered = (selects[i].offered = options(choices));
      if (!offered.includes(choices[name])) choices[name] = offered.includes(first) ? first : offered[0];
      selects[i].replaceChildren(...offered.map((value) => element("option", { value }, label(value))));
      selects[i].selectedIndex = offered.indexOf(choices[name]);
    });
    body.querySelectorAll(".chart").forEach((chart) => Plotly.purge(chart));
    body.replaceChildren(...draw(choices, choose).filter(Boolean));
    body.querySelectorAll(".chart").forEach((chart) => chart.draw());
  }

  document.querySelector("main").append(element("section", { id }, element("h2", {}, title), controls, body));
  document.querySelector("nav").append(element("a", { href: `#${id}` }, title));
  render();
}
