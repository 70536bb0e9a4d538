models:
  - name: fct_activity_terms
    description: >-
      One row per cell in an activity. The activity is the sum of each cell's quantity times its
      weight.
    data_tests:
      - unique_key:
          arguments:
            columns: [method, role, subsector_code, dataset, cell_id, "coalesce(share_cell_id,0)"]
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
      - name: subsector_code
        data_type: varchar
        description: "{{ doc('subsector_code') }}"
      - name: fuel_code
        data_type: varchar
        description: "{{ doc('fuel_code') }}"
      - name: role
        data_type: varchar
        description: "`use` of fuel, `feedstock` deducted, or `output` of a product."
      - name: cell_id
        data_type: bigint
        description: The cell, in `fct_energy_balance` or `fct_industrial_output`.
      - name: weight
        data_type: double
        description: The signed share of the cell that goes into this activity.
        data_tests:
          - within: {config: {tags: [development]}}
      - name: share_cell_id
        data_type: bigint
        description: >-
          The cell that sets the share, in `fct_energy_balance` or `fct_industry_energy`.
