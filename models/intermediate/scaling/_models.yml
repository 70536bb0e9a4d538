models:
  - name: int_scale_figures
    data_tests:
      - unique_key:
          arguments:
            columns: [region_code, year, pollutant, sector_code]
          config: {tags: [development]}
  - name: int_scale_candidates
    data_tests:
      - unique_key:
          arguments:
            columns: [region_code, year, pollutant, class_id, preference]
          config: {tags: [development]}
  - name: int_scale_ratios
    data_tests:
      - unique_key:
          arguments:
            columns: [region_code, year, pollutant, class_id]
          config: {tags: [development]}
  - name: int_row_ratios
    data_tests:
      - unique_key:
          arguments:
            columns: [region_code, year, subsector_code, fuel_code, pollutant]
          config: {tags: [development]}
  - name: int_scaling_findings
    data_tests:
      - unique_key:
          arguments:
            columns: [message]
          config: {tags: [development]}
