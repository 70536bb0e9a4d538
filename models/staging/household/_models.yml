models:
  - name: stg_fuel_switches
    description: One row per fuel switch of a scenario, packaged or the user's.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - scenario
              - from_fuel
              - "coalesce(area,'')"
              - "coalesce(file,'')"
              - "coalesce(sheet,'')"
              - "coalesce(cell,'')"
          config: {tags: [development]}
  - name: stg_household_values
    description: One row per driver or parameter of the household model, packaged or from an input.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - parameter
              - "coalesce(scenario,'')"
              - "coalesce(region_code,'')"
              - "coalesce(area,'')"
              - "coalesce(end_use,'')"
              - "coalesce(item,'')"
              - "coalesce(file,'')"
              - "coalesce(sheet,'')"
              - "coalesce(cell,'')"
              - "coalesce(first_year,0)"
          config: {tags: [development]}
  - name: stg_time_use
    description: One row per group of people and scope, packaged or the user's.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - is_users
              - "coalesce(region_code,'')"
              - "coalesce(area,'')"
              - "coalesce(first_year,0)"
              - "coalesce(last_year,0)"
              - group_code
          config: {tags: [development]}
