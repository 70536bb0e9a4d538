models:
  - name: int_ozone_cases
    description: >-
      One row per scenario and purifier, the mix of all homes included, with its people and status.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, purifier]}
          config: {tags: [development]}
  - name: int_ozone_inputs
    description: >-
      One row per scenario, purifier and input: the user's row before a packaged one, then the row
      for this scenario, then that for this purifier.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, purifier, input]}
          config: {tags: [development]}
