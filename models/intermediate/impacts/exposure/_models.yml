models:
  - name: int_exposure_means
    description: >-
      One row per scenario, region, area and year: the mean exposure, its change from the baseline,
      and the Monte Carlo intervals of both.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, region_code, area, year]}
          config: {tags: [development]}
  - name: int_exposure_parameters
    description: >-
      One row per place, scenario, parameter, end use, item and station, with the value that
      applies: the household parameters, and the changes of outdoor air that cities' scenarios give.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - place_id
              - parameter_id
              - "coalesce(end_use,'')"
              - "coalesce(item,'')"
          config: {tags: [development]}
  - name: int_exposure_scenarios
    description: >-
      One row per scenario and batch that has an exposure: the household scenarios, and those that
      change only a city's air.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, "coalesce(batch_id,0)"]}
          config: {tags: [development]}
  - name: int_exposures
    description: >-
      One row per scenario, place, group and microenvironment: equation 1's terms.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, group_code, microenvironment]}
          config: {tags: [development]}
  - name: int_household_coverage
    description: >-
      One row per mean: whom it covers, and what it leaves out.
    data_tests:
      - unique_key:
          arguments: {columns: [region_code, area, year]}
          config: {tags: [development]}
  - name: int_household_outdoor_air
    description: >-
      One row per scenario and place with an exposure: its outdoor air, after what the scenario's
      emissions do to that of its country.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id]}
          config: {tags: [development]}
  - name: int_population_groups
    description: One row per place and group of people.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id, group_code]}
          config: {tags: [development]}
  - name: int_time_shares
    description: >-
      One row per place, group and setting: Table 1, with each hour counted once.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id, group_code, setting]}
          config: {tags: [development]}
