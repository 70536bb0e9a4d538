models:
  - name: stg_city_emissions
    description: >-
      One row per emission that an input states for a city: a total, or a part.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')", cell, year]}
          config: {tags: [development]}
  - name: stg_city_parameters
    description: One row per value of a setting of the city models, packaged or the user's.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - parameter
              - is_users
              - "concat(city,pollutant,vehicle_class,first_year,last_year)"
          config: {tags: [development]}
  - name: stg_city_readings
    description: >-
      One row per annual mean: a monitor's, or the city's own where `monitor` is null.
    data_tests:
      - unique_key:
          arguments: {columns: [city, "coalesce(monitor,'')", year, pollutant]}
          config: {tags: [development]}
  - name: stg_city_regions
    description: One row per city that has a region.
    data_tests:
      - unique_key:
          arguments: {columns: [city]}
          config: {tags: [development]}
  - name: stg_diesel_sulphur
    description: One row per scope.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')", cell]}
          config: {tags: [development]}
  - name: stg_emission_changes
    description: One row per scenario, city and pollutant.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')", cell]}
          config: {tags: [development]}
  - name: stg_fleets
    description: One row per scope, vehicle class, engine and registration year.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')", cell]}
          config: {tags: [development]}
  - name: stg_traffic_censuses
    description: One row per city, census year and vehicle class.
    data_tests:
      - unique_key:
          arguments: {columns: [city, year, vehicle_class]}
          config: {tags: [development]}
  - name: stg_vehicle_factors
    description: One row per scope, vehicle class, engine, pollutant and regulation year.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')", cell]}
          config: {tags: [development]}
  - name: stg_vehicle_fuels
    description: One row per scope and vehicle class.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')", cell]}
          config: {tags: [development]}
