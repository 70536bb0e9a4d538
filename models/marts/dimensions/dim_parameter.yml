models:
  - name: dim_parameter
    description: >-
      One row per parameter value, packaged or the user's. A null method, region, year, sector or
      fuel means all.
    data_tests:
      - unique_key:
          arguments:
            columns: [parameter_id]
    columns:
      - name: parameter_id
        data_type: bigint
        description: The key within one build. Of two rows that apply, the higher wins.
      - name: parameter
        data_type: varchar
        description: >-
          `emission_factor`, `heating_value`, `sulphur_content`, `ash_retention`, `control`,
          `clinker_share` or `feedstock_share`.
      - name: factor_set
        data_type: varchar
        description: The set that a packaged factor belongs to; each method names its sets.
      - name: method
        data_type: varchar
        description: "{{ doc('method') }}"
      - name: region_code
        data_type: varchar
        description: "{{ doc('region_code') }}"
      - name: first_year
        data_type: integer
        description: The first year in which it is valid.
      - name: last_year
        data_type: integer
        description: The last year in which it is valid.
      - name: sector_code
        data_type: varchar
        description: The sector or subsector.
      - name: fuel_code
        data_type: varchar
        description: The fuel, product or fuel group.
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: value
        data_type: double
        description: The value in `unit`; for control, the share removed where it is fitted.
      - name: unit
        data_type: varchar
        description: "{{ doc('unit') }}"
      - name: fitted_share
        data_type: double
        description: For control, the share of the fuel burnt where it is fitted.
      - name: reference_sulphur_pct
        data_type: double
        description: The sulphur content that an SO2 factor contains, in per cent.
      - name: reference_retained_share
        data_type: double
        description: The ash retention that an SO2 factor implies at that content (derived).
      - name: status
        data_type: varchar
        description: "`published`, `derived`, `assumed` or `synthetic`."
      - name: source
        data_type: varchar
        description: Where the value comes from.
      - name: citation
        data_type: varchar
        description: The full reference of a packaged value.
      - name: is_users
        data_type: boolean
        description: True if it comes from an input table.
      - name: source_file
        data_type: varchar
        description: "{{ doc('source_file') }}"
      - name: source_sheet
        data_type: varchar
        description: "{{ doc('source_sheet') }}"
      - name: source_cell
        data_type: varchar
        description: "{{ doc('source_cell') }}"
      - name: outside_country_code
        data_type: varchar
        description: The one country in which it does not hold, if any.
      - name: source_group
        data_type: varchar
        description: >-
          For a factor that includes control, the sectors and fuels for which it holds, such as
          `power_coal`. It yields to the user's rows, whatever its key.
