# Each model states its grain in its first line. The keys of the marts guard a user's build;
# these run in `dbt build`.
models:
  - name: stg_corrections
    data_tests:
      - unique_key:
          arguments:
            columns: [correction_id]
          config: {tags: [development]}
  - name: stg_findings
    data_tests:
      - unique_key:
          arguments:
            columns:
              - check_name
              - "coalesce(file,'')"
              - "coalesce(sheet,'')"
              - "coalesce(cell,'')"
              - message
          config: {tags: [development]}
  - name: stg_uncertainties
    data_tests:
      - unique_key:
          arguments:
            columns:
              - is_users
              - input
              - "coalesce(region_code,'')"
              - "coalesce(sector_code,'')"
              - "coalesce(fuel_code,'')"
              - "coalesce(pollutant,'')"
              - "coalesce(factor_case,'')"
          config: {tags: [development]}
  - name: stg_reference_inventories
    data_tests:
      - unique_key:
          arguments:
            columns:
              - reference
              - region_code
              - year
              - "coalesce(sector_code,'')"
              - "coalesce(detail,'')"
              - pollutant
          config: {tags: [development]}
  - name: stg_sheets
    data_tests:
      - unique_key:
          arguments:
            columns: [file, "coalesce(sheet,'')"]
          config: {tags: [development]}
