about: Replaces a parameter of outdoor air, risk or valuation. docs/benefits.md lists them.
mark: health_parameter
target: rows
key: [health_parameter]
columns:
  health_parameter: {type: health_parameter, required: true, about: Its name.}
  value: {type: number, required: true, minimum: 0, about: In the unit that its name states.}
  status: {}
  source: {}
examples:
  - [air_model_error_factor, 2, assumed, an illustration]
