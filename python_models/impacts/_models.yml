models:
  - name: int_city_lines
    description: >-
      One row per city and pollutant that has a point: its least-squares line.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id]}
          config: {tags: [development]}
  - name: int_deaths
    description: >-
      One row per band of int_death_bands, for the baseline and each scenario that reaches its unit.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, band_id]}
          config: {tags: [development]}
  - name: int_exposure_draws
    description: One row per scenario, mean and statistic of the Monte Carlo.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - scenario
              - region_code
              - area
              - year
              - statistic
              - "coalesce(parameter_id,0)"
          config: {tags: [development]}
  - name: int_room_concentrations
    description: >-
      One row per scenario, place, setting and quantity: a concentration, or its outdoor ratio.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, quantity, "coalesce(item,'')"]}
          config: {tags: [development]}
