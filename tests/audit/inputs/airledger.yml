warming_potentials: ar4
fill_gaps: [overlap, interpolate]
uncertainty_draws: 40000
files:
  "../inputs/uncertainty.csv": {decimal: "."}
  notes.txt: {layout: skip}
air_factors: uncontrolled
