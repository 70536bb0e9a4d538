models:
  - name: int_driver_pairs
    description: >-
      One row per pollutant and pair of years to explain: any two whole years of a country, and each
      year of a region after the one before.
    data_tests:
      - unique_key:
          arguments: {columns: [pair_id]}
          config: {tags: [development]}
  - name: int_driver_terms
    description: >-
      One row per pair of years, sector and fuel: in either year the energy of all sectors, of this
      sector and of this fuel in it, and its emission.
    data_tests:
      - unique_key:
          arguments: {columns: [pair_id, sector_code, fuel_code]}
          config: {tags: [development]}
