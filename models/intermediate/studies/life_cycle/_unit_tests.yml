unit_tests:
  - name: a_small_plan_by_hand
    description: >-
      1,000 m2 at 0.25 or 0.75 t are 500 t, from 250 to 750. Repair takes 1/64 of the shell (75%) and
      1/32 of the interior a year. Refurbishment is half of construction over a life of 4 years.
      Demolition is a quarter of construction and a quarter of that refurbishment.
    model: int_plan_events
    given:
      - input: ref('int_plan_rows')
        format: csv
        rows: |
          row_id,item_kind,base_quantity,interior_share,start_year,end_year,from_year,life_years
          1,building,1000,0.25,1,9,1,4
          2,flow,64,,1,9,8,
      - input: ref('int_plan_terms')
        format: csv
        rows: |
          row_id,stage,reference,basis,central,low,high
          1,construction,a,quantity,0.25,0.25,0.25
          1,construction,b,quantity,0.75,0.75,0.75
          1,repair,a,shell,0.015625,0.015625,0.015625
          1,repair,a,interior,0.03125,0.03125,0.03125
          1,refurbishment,a,construction,0.5,0.5,0.5
          1,demolition,a,construction,0.25,0.25,0.25
          1,demolition,a,refurbishment,0.25,0.25,0.25
          2,operation,a,quantity,-0.5,-1,-0.25
    expect:
      rows:
        - {stage: construction, central: 500, low: 250, high: 750, years: "[1]"}
        - stage: repair
          central: 9.765625
          low: 4.8828125
          high: 14.6484375
          years: "[1, 2, 3, 4, 5, 6, 7, 8, 9]"
        - stage: refurbishment
          central: 62.5
          low: 31.25
          high: 93.75
          years: "[1, 2, 3, 4, 5, 6, 7, 8, 9]"
        - {stage: demolition, central: 187.5, low: 93.75, high: 281.25, years: "[5, 9]"}
        - {stage: rebuilding, central: 500, low: 250, high: 750, years: "[5, 9]"}
        - {stage: operation, central: -32, low: -64, high: -16, years: "[8, 9]"}
