// A figure: its title and marks, a chart or table, and the way to its numbers and SQL.

// Okabe and Ito's colours, which stay apart with colour blindness; hatching and dashes repeat them.
const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00", "#f0e442", "#999999"];
const HATCHES = ["", "", "/", "", ".", "\\", "", "x"];
const DASHES = ["solid", "dash", "dot", "dashdot", "longdash"];
const INK = "#1c2630";
const PRINT_WIDTH_PX = 680;
const MARKS = { synthetic: "SYNTHETIC DATA", assumed: "RESTS ON ASSUMED VALUES" };

/** Plotly reads tags in its labels, and %{...} in its templates. */
const plain = (text) => String(text).replace(/[&<>%]/g, (letter) => `&#${letter.charCodeAt(0)};`);
const fill = (i) => ({
  color: COLOURS[i % 8],
  line: { color: "#fff", width: 0.5 },
  pattern: { shape: HATCHES[i % 8], fillmode: "overlay", fgcolor: "#fff", fgopacity: 0.6, solidity: 0.15 },
});
const stroke = (i) => ({ color: COLOURS[i % 8], dash: DASHES[i % 5], width: 2.5 });
const axis = (title, more = {}) => ({
  title: { text: title, standoff: 8 },
  automargin: true,
  fixedrange: true,
  gridcolor: "#e6eaee",
  exponentformat: "none",
  separatethousands: true,
  ...more,
});
const categories = () => axis("", { type: "category", autorange: "reversed", ticksuffix: " " });
const yearAxis = (years) => {
  const span = Math.max(...years) - Math.min(...years);
  return axis("", { tickformat: "d", separatethousands: false, showgrid: false, dtick: span < 7 ? 1 : span < 30 ? 5 : 10 });
};

/** Points with whiskers from `low` to `high`, along the axis `along`. */
function whiskers(along, name, places, rows) {
  return {
    type: "scatter",
    mode: "markers",
    name,
    orientation: along === "x" ? "h" : "v",
    [along === "x" ? "y" : "x"]: places,
    [along]: rows.map((row) => row.value),
    marker: { color: INK, size: 5 },
    [`error_${along}`]: {
      array: rows.map((row) => (row.high ?? row.value) - row.value),
      arrayminus: rows.map((row) => row.value - (row.low ?? row.value)),
      symmetric: false,
      color: INK,
      thickness: 1.2,
      width: 3,
    },
  };
}

/** A horizontal bar for each row, stacked from the columns that `parts` names. */
function stackedBars(rows, label, parts, size = 1) {
  return Object.entries(parts).flatMap(([column, name], i) =>
    rows.some((row) => row[column])
      ? { type: "bar", orientation: "h", name, y: rows.map((row) => plain(label(row))), x: rows.map((row) => row[column] / size), marker: fill(i) }
      : [],
  );
}

const barsHeight = (count) => 150 + 26 * count;

function chart(description, traces, layout) {
  const node = element("div", { class: "chart", role: "img", "aria-label": description });
  const common = {
    height: 380,
    margin: { l: 10, r: 10, t: 10, b: 10 },
    font: { family: "system-ui, sans-serif", color: INK },
    legend: { orientation: "h", yref: "container", y: 0, yanchor: "bottom", x: 0, xref: "container", traceorder: "normal" },
    barmode: "relative",
    dragmode: false,
  };
  node.style.height = `${layout.height ?? common.height}px`;
  node.draw = (width) =>
    Plotly.react(node, traces, { ...common, ...layout, width: width ?? node.clientWidth }, { displayModeBar: false });
  return node;
}

/** Without `traces` or `drawing`, its table is the figure. */
function figure({ title, data, traces, layout, drawing, text, isWide, status = weakest(data.rows) }) {
  const shown = drawing ?? (traces && chart(title, traces, layout));
  const download = element("button", { onclick: () => downloadCsv(data, title.replace(/\W+/g, "_")) }, "Download CSV");
  return element(
    "figure",
    { class: isWide ? "wide" : "" },
    element("h3", {}, title, MARKS[status] && element("span", { class: "badge" }, MARKS[status])),
    note(text),
    shown ?? table(data),
    data.isCut && note("The report holds only a part of this table; its SQL gives all."),
    element("details", {}, element("summary", {}, "Numbers and SQL"), shown && table(data), download, element("pre", {}, data.sql)),
  );
}

const figures = (...all) => element("div", { class: "figures" }, all);
const redraw = (width) => document.querySelectorAll(".chart").forEach((node) => node.draw(width));
addEventListener("beforeprint", () => redraw(PRINT_WIDTH_PX));
addEventListener("afterprint", () => redraw());
addEventListener("resize", () => matchMedia("print").matches || redraw());
