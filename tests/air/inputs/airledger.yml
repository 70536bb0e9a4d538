scale_to: my report
processes: [cement, lime]
