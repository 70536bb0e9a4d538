unit_tests:
  - name: a_subtotal_of_fuels_is_compared_with_its_parts
    description: >-
      Industry's coal is 100 t and its lignite 60, which leaves 40. The coal of homes agrees with
      its part.
    model: int_fuel_subtotals
    given:
      - input: ref('int_stated_figures')
        format: csv
        rows: |
          table_id,line,flow_code,fuel_code,fuel_role,fuel_codes,amount,unit_dimension
          1,industry,industry,,subtotal,coal,100,mass
          1,industry,industry,lignite,,,60,mass
          1,industry,industry,diesel,,,7,mass
          1,homes,homes,,subtotal,coal,30,mass
          1,homes,homes,lignite,,,30,mass
      - {input: ref('stg_tables'), rows: [{table_id: 1, kind: balance}]}
      - {input: ref('fuel_families'), rows: [{family: coal, residual_fuel_code: coal_unspecified}]}
      - input: ref('stg_fuels')
        rows: [{fuel_code: lignite, families: "[coal, all]"}, {fuel_code: diesel, families: "[all]"}]
      - input: ref('stg_flows')
        rows:
          - {flow_code: industry, direction: 1, is_burnt: true}
          - {flow_code: homes, direction: 1, is_burnt: true}
      - {input: ref('stg_flow_ancestors'), rows: []}
    expect:
      rows:
        - {line: industry, fuel_code: coal_unspecified, gap: 40}
        - {line: homes, fuel_code: coal_unspecified, gap: null}

  - name: a_residual_is_counted_unless_it_is_rounding_or_a_misprint
    description: >-
      Table 1 lacks 40 of 100 t, table 2 only 0.25. Table 3 is printed, and a single gap there is
      not counted. In table 4 the parts exceed their subtotal.
    model: int_fuel_residuals
    given:
      - input: ref('int_fuel_subtotals')
        format: csv
        rows: |
          table_id,gap,is_printed,line,flow_code,family,fuel_role,amount,largest_amount,direction,is_burnt,is_supply,n_parts
          1,40,false,a,a,coal,subtotal,100,100,1,true,false,1
          2,0.25,false,a,a,coal,subtotal,100,100,1,true,false,1
          3,40,true,a,a,coal,subtotal,100,100,1,true,false,1
          4,-40,false,a,a,coal,subtotal,100,100,1,true,false,1
      - {input: ref('int_stated_figures'), rows: []}
      - {input: ref('stg_fuels'), rows: []}
      - {input: ref('stg_flows'), rows: []}
      - {input: ref('stg_flow_ancestors'), rows: []}
    expect:
      rows:
        - {table_id: 1, outcome: counted, amount: 40}
        - {table_id: 3, outcome: unexplained, amount: 40}
        - {table_id: 4, outcome: excess, amount: -40}

  - name: a_residual_of_final_consumption_has_no_sector
    description: >-
      Final consumption exceeds its sectors by 25 t of either fuel. For diesel, that is the bunkers.
    model: int_subtotal_residuals
    given:
      - input: ref('int_flow_subtotal_gaps')
        format: csv
        rows: |
          table_id,fuel_code,top_family,line,flow_code,flow_codes,amount,quantity,gap,family_gap,is_printed
          1,lignite,coal,a,final_consumption,final_consumption,100,100,25,25,false
          1,diesel,oil,a,final_consumption,final_consumption,100,100,25,25,false
      - input: ref('int_stated_figures')
        rows: [{table_id: 1, flow_code: marine_bunkers, fuel_code: diesel, amount: -25}]
      - {input: ref('int_fuel_residuals'), rows: []}
      - {input: ref('stg_flows'), rows: []}
      - {input: ref('stg_fuels'), rows: []}
    expect:
      rows:
        - {flow_code: unallocated_use, fuel_code: lignite, outcome: counted, base_quantity: 25}
