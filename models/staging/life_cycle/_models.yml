models:
  - name: stg_intensities
    description: >-
      One row per intensity, packaged or the user's: in tonnes of CO2 per base unit, or as a share.
    data_tests:
      - unique_key:
          arguments: {columns: [intensity_id]}
          config: {tags: [development]}
  - name: stg_plan_rows
    description: One row per row of a plan.
    data_tests:
      - unique_key:
          arguments: {columns: [row_id]}
          config: {tags: [development]}
