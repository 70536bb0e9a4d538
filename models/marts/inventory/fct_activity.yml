models:
  - name: fct_activity
    description: >-
      One row per dataset, method, region, year, subsector and fuel: what the emission factors
      multiply. Datasets, methods and levels overlap.
    data_tests:
      - unique_key:
          arguments:
            columns: [dataset, method, region_code, year, subsector_code, fuel_code]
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
      - name: fuel_code
        data_type: varchar
        description: "{{ doc('fuel_code') }}"
      - name: physical_quantity
        data_type: double
        description: "{{ doc('physical_quantity') }}"
      - name: physical_unit
        data_type: varchar
        description: "{{ doc('physical_unit') }}"
      - name: energy_tj
        data_type: double
        description: "{{ doc('energy_tj') }}"
      - name: heating_value_id
        data_type: bigint
        description: "{{ doc('heating_value_id') }}"
      - name: new_carbon_share
        data_type: double
        description: >-
          The share whose CO2 counts: of a gas, the energy that was not recovered from coke; of
          cement, its clinker. Null for all of it.
      - name: status
        data_type: varchar
        description: "{{ doc('status') }}"
      - name: is_given_as_energy
        data_type: boolean
        description: True if the balance states it as energy, and not by mass or volume.
      - name: share_id
        data_type: bigint
        description: >-
          The parameter (`dim_parameter`) that divides this activity, if any: the clinker share of
          cement, the share of feedstock that a publisher does not list, or the heating value of the
          furnace gas inside other gas.
