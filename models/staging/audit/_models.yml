models:
  - name: stg_accepted_warnings
    description: One row per kind and scope of warning that the user accepts.
  - name: stg_corrections
    description: One row per correction that was applied.
    data_tests:
      - unique_key:
          arguments: {columns: [correction_id]}
          config: {tags: [development]}
  - name: stg_findings
    description: One row per warning of the readers and the Great Expectations suites.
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
  - name: stg_reference_inventories
    description: One row per figure of a reference inventory, in tonnes.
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
    description: One row per sheet, or per file that has none.
    data_tests:
      - unique_key:
          arguments: {columns: [file, "coalesce(sheet,'')"]}
          config: {tags: [development]}
  - name: stg_uncertainties
    description: One row per uncertainty, packaged or the user's.
    data_tests:
      - unique_key:
          arguments:
            columns:
              - parameter
              - is_users
              - "concat_ws('|',region_code,sector_code,fuel_code,pollutant,factor_case)"
          config: {tags: [development]}
