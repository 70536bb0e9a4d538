# Each model states its grain in its first line. The keys of the marts guard a user's build;
# these run in `dbt build`.
models:
  - name: int_uncertainty_results
    data_tests:
      - unique_key:
          arguments:
            columns: [series_id, "coalesce(input_id,-1)"]
          config: {tags: [development]}
