models:
  - name: fct_emission_estimates
    description: >-
      One row per dataset, method, region, year, subsector, fuel and pollutant. It holds no
      subtotal, but datasets, methods and levels overlap: filter them, or sum `fct_emissions`. They
      are never scaled to a reference.
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, method, region_code, year, subsector_code, fuel_code, pollutant]
          config: {tags: [development]}
    columns:
      - name: dataset
        data_type: varchar
        description: "{{ doc('dataset') }}"
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: region_code
        data_type: varchar
        description: "{{ doc('region_code') }}"
      - name: year
        data_type: integer
        description: "{{ doc('year') }}"
      - name: sector_code
        data_type: varchar
        description: "{{ doc('sector_code') }}"
      - name: subsector_code
        data_type: varchar
        description: "{{ doc('subsector_code') }}"
      - name: ipcc_code
        data_type: varchar
        description: "{{ doc('ipcc_code') }}"
      - name: fuel_code
        data_type: varchar
        description: "{{ doc('fuel_code') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: emission_t
        data_type: double
        description: "{{ doc('emission_t') }}"
        data_tests:
          - within: {config: {tags: [development]}}
      - name: emission_before_control_t
        data_type: double
        description: "{{ doc('emission_before_control_t') }}"
      - name: control_status
        data_type: varchar
        description: "{{ doc('control_status') }}"
      - name: status
        data_type: varchar
        description: "{{ doc('status') }}"
      - name: factor_t_per_unit
        data_type: double
        description: >-
          Tonnes of pollutant per `activity_unit`, after sulphur and ash retention, and before the
          control that `control_id` names.
      - name: activity_unit
        data_type: varchar
        description: "What the factor multiplies: t, m3 or TJ."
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
