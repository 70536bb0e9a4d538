models:
  - name: int_category_emissions
    description: >-
      One row per country, year, pollutant, notation key and pair of rows in the IPCC and GNFR
      tables.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - country_code
              - year
              - pollutant
              - ipcc_row
              - gnfr_row
              - "coalesce(notation,'')"
          config: {tags: [development]}
  - name: int_sector_totals
    description: >-
      One row per dataset, method, region, year, pollutant and sector, or `total` for all sectors.
    data_tests:
      - unique_key:
          arguments: {columns: [dataset, method, region_code, year, pollutant, sector_code]}
          config: {tags: [development]}
  - name: int_summary_cells
    description: >-
      One row per summary table, country, year, category and pollutant: an emission, or else the
      notation keys of the categories inside it.
    data_tests:
      - unique_key:
          arguments: {columns: [nomenclature, country_code, year, category_code, pollutant]}
          config: {tags: [development]}
