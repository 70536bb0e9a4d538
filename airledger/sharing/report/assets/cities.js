// A city's regression, and the life-cycle CO2 of plans.

const STAGES = {
  construction_t: "Construction",
  operation_t: "Operation",
  repair_t: "Repair",
  refurbishment_t: "Refurbishment",
  demolition_t: "Demolition",
  rebuilding_t: "Rebuilding",
};

function drawRegression({ city, pollutant }) {
  const points = pick("points", { city, pollutant });
  const [factor] = pick("factors", { city, pollutant }).rows;
  const dots = (name, rows, symbol) => ({
    type: "scatter",
    mode: "markers",
    name,
    x: rows.map((row) => row.emission_t),
    y: rows.map((row) => row.concentration_ug_m3),
    text: rows.map((row) => String(row.year)),
    marker: { color: COLOURS[0], size: 9, symbol },
  });
  const line = points.rows.filter((row) => row.fitted_ug_m3 !== null).sort((a, b) => a.emission_t - b.emission_t);
  const traces = [
    dots("A year", points.rows.filter((row) => row.is_fitted), "circle"),
    dots("A year left out", points.rows.filter((row) => !row.is_fitted), "circle-open"),
    { type: "scatter", mode: "lines", name: "Fitted line", line: { color: COLOURS[5] }, x: line.map((row) => row.emission_t), y: line.map((row) => row.fitted_ug_m3) },
  ];
  const text = [
    `Verdict: ${words(factor.verdict)}, from ${factor.n_years} years.`,
    factor.slope_ug_m3_per_t !== null && `The slope is ${number(factor.slope_ug_m3_per_t, 3)} µg/m³ per t.`,
    factor.r_squared !== null && `R² is ${number(factor.r_squared, 2)}.`,
    factor.is_autocorrelated && "The residuals are autocorrelated: the two series may only share a trend.",
  ].filter(Boolean).join(" ");
  const layout = { xaxis: axis("t emitted a year"), yaxis: axis(`µg/m³ of ${pollutant}, annual mean`) };
  return [figures(figure({ title: `${pollutant} in the air of ${city}, against its emissions`, text, data: points, traces, layout, status: factor.status }))];
}

function citySection() {
  const { rows } = pick("factors");
  if (!rows.length) return;
  const filters = [
    { name: "city", label: String, options: () => distinct(rows, "city") },
    { name: "pollutant", options: ({ city }) => distinct(pick("factors", { city }).rows, "pollutant") },
  ];
  section("cities", "City air", filters, drawRegression);
}

const PLANS_SHOWN = 20;

function drawPlans() {
  const plans = pick("plans");
  const rows = plans.rows.slice(0, PLANS_SHOWN);
  const years = pick("plan_years");
  const unit = massUnit(largest(rows.map((row) => row.emission_t)));
  const ranges = rows.map((row) => ({ value: row.emission_t / unit.size, low: row.emission_low_t / unit.size, high: row.emission_high_t / unit.size }));
  const lines = rows.slice(0, COLOURS.length).map(({ plan }, i) => {
    const own = years.rows.filter((row) => row.plan === plan);
    return { type: "scatter", mode: "lines", name: plain(plan), line: stroke(i), x: own.map((row) => row.year), y: own.map((row) => row.cumulative_t / unit.size) };
  });
  return [
    note("The packaged intensities are Japan's of 1994." + (plans.rows.length > lines.length ? " Only the lowest plans are drawn." : "")),
    figures(
      figure({
        title: "CO2 by stage",
        data: plans,
        traces: [...stackedBars(rows, (row) => row.plan, STAGES, unit.size), whiskers("x", "Total, with the sources' range", rows.map((row) => plain(row.plan)), ranges)],
        layout: { height: barsHeight(rows.length) + 70, xaxis: axis(`${unit.name} of CO2 over the plan's horizon`), yaxis: categories() },
      }),
      figure({
        title: "CO2 so far, by year",
        data: years,
        traces: lines,
        layout: { height: 300, showlegend: true, xaxis: axis("", { tickformat: "d" }), yaxis: axis(`${unit.name} of CO2`) },
      }),
    ),
  ];
}

function plansSection() {
  if (pick("plans").rows.length) section("plans", "Plans", [], drawPlans);
}
