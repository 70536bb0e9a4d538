models:
  - name: int_end_uses
    description: >-
      One row per scenario, place, end use and fuel, and the shortfalls of each place's cooking.
    data_tests:
      - unique_key:
          arguments: {columns: [scenario, place_id, quantity, end_use, "coalesce(item,'')"]}
          config: {tags: [development]}
