models:
  - name: int_appendix_validation
    description: >-
      One row per appendix figure and real dataset that allows it, with our figure before control.
    data_tests:
      - unique_key:
          arguments: {columns: [reference, item, dataset]}
          config: {tags: [development]}
  - name: int_city_figures
    description: >-
      One row per figure of the two city papers that can be worked out from what they print, by the
      packaged settings and the macros and models of any other city or plan.
    data_tests:
      - unique_key:
          arguments: {columns: [source_code, "coalesce(scenario,'')", subject, measure]}
          config: {tags: [development]}
  - name: int_household_figures
    description: >-
      One row per result for 2007 that Guo's paper may print, named as in published_figures.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, subject, measure]}
          config: {tags: [development]}
