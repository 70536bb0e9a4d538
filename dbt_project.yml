name: airledger
version: "0.1.0"
profile: airledger

model-paths: [models, python_models]
seed-paths: [seeds]
macro-paths: [macros]
test-paths: [tests/dbt]

flags:
  send_anonymous_usage_stats: false

vars:
  default_method: ipcc2006
  warming_potentials: AR5
  # As in CEDS, a scaling ratio lies between this and its inverse.
  highest_scale_ratio: 100

seeds:
  airledger:
    +schema: reference

models:
  airledger:
    # The folders of python_models/.
    household: &kernel {+schema: intermediate, +materialized: table}
    indoor: *kernel
    city: *kernel
    audit: *kernel
    staging:
      +schema: staging
      +materialized: view
    intermediate:
      +schema: intermediate
      +materialized: table
    marts:
      +materialized: table
      +contract: {enforced: true}
      +persist_docs: {relation: true, columns: true}
