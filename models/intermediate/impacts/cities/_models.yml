models:
  - name: int_applied_factors
    description: >-
      One row per city and pollutant that has a factor to apply: its own, else the best one carried
      over, else a published one.
    data_tests:
      - unique_key:
          arguments: {columns: [city, pollutant]}
          config: {tags: [development]}
  - name: int_carry_overs
    description: >-
      One row per pollutant without a valid factor and pollutant of the same city with one.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id, from_pollutant]}
          config: {tags: [development]}
  - name: int_city_emissions
    description: >-
      One row per city, year, pollutant and part of the emission that counts: a stated total, else
      its parts with road traffic, else for a city with neither in any year its region's inventory.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - city
              - year
              - pollutant
              - basis
              - "coalesce(category,'')"
              - "coalesce(detail,'')"
          config: {tags: [development]}
  - name: int_city_fits
    description: >-
      One row per city and pollutant: its own line, and whether the method is valid for it.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id]}
          config: {tags: [development]}
  - name: int_city_outdoor_changes
    description: >-
      One row per scenario and region: its cities' changes of PM2.5, as a household parameter.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, region_code]}
          config: {tags: [development]}
  - name: int_city_points
    description: One row per city, pollutant and year that has an emission or a concentration.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id, year]}
          config: {tags: [development]}
  - name: int_city_readings
    description: One row per annual mean, in µg/m3.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id, year, "coalesce(monitor,'')"]}
          config: {tags: [development]}
  - name: int_city_series
    description: One row per city and pollutant that the user gives figures for, with its settings.
    data_tests:
      - unique_key:
          arguments: {columns: [city, pollutant]}
          config: {tags: [development]}
  - name: int_concentration_changes
    description: >-
      One row per scenario, city and pollutant whose concentration a change of emission moves: a
      change of NOx also moves NO2.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, city, pollutant, "coalesce(measured_pollutant,'')"]}
          config: {tags: [development]}
  - name: int_fleet_factors
    description: >-
      One row per city, year, vehicle class, engine and pollutant: the factors by regulation year,
      weighted by the fleet's registration years.
    data_tests:
      - unique_key:
          arguments: {columns: [city, year, vehicle_class, engine, pollutant]}
          config: {tags: [development]}
  - name: int_road_emissions
    description: One row per city, year, vehicle class, engine and pollutant.
    data_tests:
      - unique_key:
          arguments: {columns: [city, year, vehicle_class, engine, pollutant]}
          config: {tags: [development]}
  - name: int_road_traffic
    description: One row per city, year from its first census to its last, and vehicle class.
    data_tests:
      - unique_key:
          arguments: {columns: [city, year, vehicle_class]}
          config: {tags: [development]}
