models:
  - name: int_flow_subtotal_gaps
    description: >-
      One row per subtotal of flows, such as a fuel's final consumption, that exceeds its parts by
      more than rounding.
    data_tests:
      - unique_key:
          arguments: {columns: [table_id, line, fuel_code]}
          config: {tags: [development]}
  - name: int_fuel_residuals
    description: One row per subtotal of fuels that differs from its parts by more than rounding.
    data_tests:
      - unique_key:
          arguments: {columns: [table_id, line, fuel_code]}
          config: {tags: [development]}
  - name: int_fuel_subtotals
    description: One row per subtotal of fuels, such as "all coal" in one flow.
    data_tests:
      - unique_key:
          arguments: {columns: [table_id, line, family]}
          config: {tags: [development]}
  - name: int_stated_figures
    description: One row per figure that is not zero, whether it is counted, a subtotal or ignored.
  - name: int_subtotal_residuals
    description: One row per subtotal, of fuels or of flows, that its parts do not add up to.
    data_tests:
      - unique_key:
          arguments: {columns: [cell_id]}
          config: {tags: [development]}
