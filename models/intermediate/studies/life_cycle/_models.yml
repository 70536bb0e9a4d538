models:
  - name: int_plan_events
    description: >-
      One row per row of a plan and stage: tonnes of CO2 each time, from which year, and how often.
    data_tests:
      - unique_key:
          arguments: {columns: [row_id, stage]}
          config: {tags: [development]}
  - name: int_plan_rows
    description: >-
      One row per row of a plan that is no setting, with the plan's years and its own life.
    data_tests:
      - unique_key:
          arguments: {columns: [row_id]}
          config: {tags: [development]}
  - name: int_plan_terms
    description: One row per row of a plan and intensity that applies to it.
    data_tests:
      - unique_key:
          arguments: {columns: [row_id, intensity_id]}
          config: {tags: [development]}
