models:
  - name: fct_memo_items
    description: >-
      Biomass CO2 and international bunkers, at the grain of `fct_emission_estimates`: datasets,
      methods and levels overlap, so sum `emission_t` only where `is_selected`.
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, method, region_code, year, subsector_code, fuel_code, pollutant]
          config: {tags: [development]}
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_dataset'), field: dataset}
              config: {tags: [development]}
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_method'), field: method}
              config: {tags: [development]}
      - name: region_code
        data_type: varchar
        description: "{{ doc('region_code') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_region'), field: region_code}
              config: {tags: [development]}
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_year'), field: year}
              config: {tags: [development]}
      - name: sector_code
        data_type: varchar
        description: "{{ doc('sector_code') }}"
      - name: subsector_code
        data_type: varchar
        description: "{{ doc('subsector_code') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_subsector'), field: subsector_code}
              config: {tags: [development]}
      - name: ipcc_code
        data_type: varchar
        description: "{{ doc('ipcc_code') }}"
      - name: fuel_code
        data_type: varchar
        description: "{{ doc('fuel_code') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_fuel'), field: fuel_code}
              config: {tags: [development]}
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
        data_tests:
          - relationships:
              arguments: {to: ref('dim_pollutant'), field: pollutant}
              config: {tags: [development]}
      - name: memo_item
        data_type: varchar
        description: "{{ doc('memo_item') }}"
      - name: emission_t
        data_type: double
        description: "{{ doc('emission_t') }}"
      - name: control_status
        data_type: varchar
        description: "{{ doc('control_status') }}"
      - name: status
        data_type: varchar
        description: "{{ doc('status') }}"
      - name: factor_id
        data_type: bigint
        description: "{{ doc('factor_id') }}"
      - name: sulphur_id
        data_type: bigint
        description: "{{ doc('sulphur_id') }}"
      - name: retention_id
        data_type: bigint
        description: "{{ doc('retention_id') }}"
      - name: control_id
        data_type: bigint
        description: "{{ doc('control_id') }}"
      - name: is_selected
        data_type: boolean
        description: >-
          True for the dataset, method and level of `fct_emissions`. These rows are safe to sum.
      - name: co2e_t
        data_type: double
        description: >-
          CO2-equivalent in tonnes; null for an air pollutant, and where not `is_selected`. Safe to
          sum.
