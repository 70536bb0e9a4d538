models:
  - name: stg_ozone_inputs
    description: One row per input of the ozone model, packaged or the user's.
    data_tests:
      - unique_key:
          arguments: {columns: [is_users, "coalesce(scenario,'')", "coalesce(purifier,'')", input]}
          config: {tags: [development]}
