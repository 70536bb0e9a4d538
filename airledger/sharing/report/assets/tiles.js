// Regions as tiles of one size, roughly where they lie. No border is drawn.

const TILE_ROWS = new Map([
  ["CN", [
    ".  .  .  .  .  .  .  HL",
    ".  .  .  .  NM BJ LN JL",
    "XJ GS NX SX HE TJ .  .",
    ".  QH SN HA SD JS .  .",
    "XZ SC CQ HB AH SH .  .",
    ".  YN GZ HN JX ZJ .  .",
    ".  .  .  GX GD FJ .  .",
    ".  .  .  HI .  .  .  .",
  ]],
  ["US", [
    "AK .  .  .  .  .  .  .  .  .  ME",
    ".  .  .  .  .  WI .  .  .  VT NH",
    "WA ID MT ND MN IL MI .  NY MA .",
    "OR NV WY SD IA IN OH PA NJ CT RI",
    "CA UT CO NE MO KY WV VA MD DE .",
    ".  AZ NM KS AR TN NC SC DC .  .",
    ".  .  .  OK LA MS AL GA .  .  .",
    "HI .  .  TX .  .  .  .  FL .  .",
  ]],
  ["DE", [".  SH .  .", "HB HH MV .", "NI ST BB BE", "NW HE TH SN", "RP BW BY .", "SL .  .  ."]],
]);
const OTHER_COLUMNS = 8;
const MOST_TILES = 120;

/** Each region's row and column. Those without a place follow below, the largest first. */
function tilePlaces(country, codes) {
  const grid = (TILE_ROWS.get(country) ?? []).map((row) => row.split(/ +/));
  const places = new Map(
    grid.flatMap((row, r) => row.flatMap((part, c) => (part === "." ? [] : [[`${country}-${part}`, [r, c]]]))),
  );
  if (!codes.some((code) => places.has(code))) places.clear();
  const top = places.size ? grid.length : 0;
  const width = places.size ? grid[0].length : OTHER_COLUMNS;
  codes
    .filter((code) => !places.has(code))
    .slice(0, MOST_TILES)
    .forEach((code, i) => places.set(code, [top + Math.floor(i / width), i % width]));
  return { places, width };
}

function tileMap(country, emissions, unit, chosen, choose) {
  const { places, width } = tilePlaces(country, [...emissions.keys()]);
  const top = largest([...emissions.values()]);
  const tiles = [...places].map(([code, [row, column]]) => {
    const value = emissions.get(code);
    const name = nameOf("region")(code);
    const tile = element(
      "button",
      { class: "tile", title: `${name}: ${value === undefined ? "no data" : mass(value, unit)}`, "aria-pressed": code === chosen, onclick: () => choose(code) },
      element("span", { class: "full" }, name),
      element("span", { class: "short" }, code.replace(`${country}-`, "")),
      element("b", {}, value === undefined ? "–" : number(value / unit.size, value < unit.size ? 2 : 3)),
    );
    const depth = Math.max(value ?? 0, 0) / top;
    tile.disabled = value === undefined;
    tile.style.gridArea = `${row + 1} / ${column + 1}`;
    tile.style.background = tile.disabled ? "#fff" : `color-mix(in srgb, #003a63 ${100 * depth}%, #eef5fa)`;
    tile.style.color = depth > 0.6 ? "#fff" : "#000";
    return tile;
  });
  const grid = element("div", { class: width > OTHER_COLUMNS ? "tiles crowded" : "tiles" }, tiles);
  grid.style.gridTemplateColumns = `repeat(${width}, minmax(0, 1fr))`;
  const scale = element("p", { class: "note scale" }, "0", element("i"), mass(top, unit), " (– no data)");
  return element("div", {}, grid, scale);
}
