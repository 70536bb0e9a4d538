models:
  - name: int_ozone_statistics
    description: >-
      One row per scenario, purifier, statistic and argument (a percentile or a limit in ppb).
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, purifier, statistic, argument]}
          config: {tags: [development]}
