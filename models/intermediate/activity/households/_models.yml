models:
  - name: int_climates
    description: One row per place that has monthly temperatures.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id]}
          config: {tags: [development]}
  - name: int_household_drivers
    description: >-
      One row per place: its people, homes and climate, and the drivers that it lacks.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id]}
          config: {tags: [development]}
  - name: int_household_electricity
    description: One row per place, end use and electric device.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id, end_use, device_code]}
          config: {tags: [development]}
  - name: int_household_members
    description: >-
      One row per place and mean that it belongs to: its region's and its country's, for its own
      area and for both.
    data_tests:
      - unique_key:
          arguments: {columns: [region_code, area, place_id]}
          config: {tags: [development]}
  - name: int_household_parameters
    description: >-
      One row per place, scenario, parameter, end use, item and station, with the value that
      applies.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - place_id
              - parameter_id
              - "coalesce(end_use,'')"
              - "coalesce(item,'')"
          config: {tags: [development]}
  - name: int_household_places
    description: >-
      One row per area of each balance in fct_emissions, for the countries and years of which an
      input gives some population.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id]}
          config: {tags: [development]}
  - name: int_household_supply
    description: >-
      One row per place and fuel: the balance's figure, else that of a household_fuel table, else
      for a place with no solid biomass what its biofuel CO2 implies.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id, fuel_code]}
          config: {tags: [development]}
