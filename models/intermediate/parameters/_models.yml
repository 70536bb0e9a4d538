models:
  - name: int_gains_factors
    description: One row per country, year, source group, pollutant and parameter from GAINS.
    data_tests:
      - unique_key:
          arguments: {columns: [region_code, first_year, parameter, source_group, pollutant]}
  - name: int_heating_values
    description: One row per input table and fuel that has a heating value.
    data_tests:
      - unique_key:
          arguments: {columns: [table_id, fuel_code]}
  - name: int_method_pollutants
    description: One row per method and pollutant that it estimates.
    data_tests:
      - unique_key:
          arguments: {columns: [method, pollutant]}
          config: {tags: [development]}
  - name: int_parameter_contexts
    description: One row per input table.
    data_tests:
      - unique_key:
          arguments: {columns: [table_id]}
          config: {tags: [development]}
  - name: int_parameter_years
    description: One row per emission factor or control, and year of the balances.
    data_tests:
      - unique_key:
          arguments: {columns: [series_id, year]}
          config: {tags: [development]}
  - name: int_parameters
    description: One row per value of a parameter, packaged or the user's, for every subject.
    data_tests:
      - unique_key:
          arguments: {columns: [parameter_id]}
          config: {tags: [development]}
