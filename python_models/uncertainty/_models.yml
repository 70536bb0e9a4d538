models:
  - name: int_uncertainty_results
    description: >-
      One row per series, and one per national total and input: variances and Monte Carlo intervals.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id, "coalesce(input_id,-1)"]}
          config: {tags: [development]}
