models:
  - name: int_fuel_switches
    description: One row per scenario, place, end use, old fuel in use and new fuel.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, end_use, from_fuel, to_fuel]}
          config: {tags: [development]}
  - name: int_household_changes
    description: >-
      One row per scenario, place, fuel and pollutant whose emission the household model changes.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, region_code, year, subsector_code, fuel_code, pollutant]}
          config: {tags: [development]}
  - name: int_household_emissions
    description: One row per scenario, place, end use, fuel burnt and pollutant.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, end_use, fuel_code, pollutant]}
          config: {tags: [development]}
  - name: int_household_energy
    description: One row per scenario, place, end use, device and fuel.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, end_use, device_code, fuel_code]}
          config: {tags: [development]}
  - name: int_household_fuel_options
    description: >-
      One row per place and fuel that the kernel divides, that a stove share names or that a
      scenario brings in.
    data_tests:
      - unique_key:
          arguments: {columns: [place_id, fuel_code]}
          config: {tags: [development]}
  - name: int_household_multipliers
    description: One row per scenario, place, fuel and pollutant that a measure covers.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, fuel_code, pollutant]}
          config: {tags: [development]}
