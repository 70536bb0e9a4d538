unit_tests:
  - name: the_most_specific_parameter_has_the_highest_id
    description: >-
      The values count up in the order of precedence: packaged before the user's, and then by
      region, sector, fuel and years. The rows are given in another order.
    model: int_parameters
    given:
      - input: ref('stg_parameters')
        format: csv
        rows: |
          value,is_users,region_code,sector_code,fuel_code,first_year,last_year,status
          9,true,CN-HE,,,,,published
          8,true,CN,iron_steel,,,,published
          7,true,CN,industry,,,,published
          6,true,CN,,lignite,,,published
          5,true,CN,,coal,2007,2007,published
          4,true,CN,,coal,2000,2010,published
          3,true,CN,,coal,,,published
          2,true,,,,,,published
          1,false,CN-HE,iron_steel,lignite,2007,2007,published
      - {input: ref('int_gains_factors'), rows: []}
      - {input: ref('stg_uncertainties'), rows: []}
      - {input: ref('stg_health_parameters'), rows: []}
      - {input: ref('stg_city_parameters'), rows: []}
      - {input: ref('stg_household_values'), rows: []}
      - {input: ref('parameter_units'), rows: []}
      - input: ref('stg_regions')
        rows: [{region_code: CN, depth: 0}, {region_code: CN-HE, depth: 1}]
      - {input: ref('sectors'), rows: [{sector_code: industry}]}
      - {input: ref('fuels'), rows: [{fuel_code: lignite}]}
      - {input: ref('statuses'), rows: [{status: published, weakness: 0}]}
    expect:
      format: csv
      rows: |
        value,parameter_id
        1,1
        2,2
        3,3
        4,4
        5,5
        6,6
        7,7
        8,8
        9,9

  - name: a_value_applies_only_where_its_scope_covers_the_balance
    description: Balance 1 is in Germany, and takes its value. Balance 2 takes the default.
    model: int_heating_values
    given:
      - input: ref('int_parameter_contexts')
        format: csv
        rows: |
          table_id,context_id,place_scopes
          1,1,"[|||, DE|||]"
          2,2,[|||]
      - input: ref('int_parameters')
        format: csv
        rows: |
          parameter_id,subject,parameter,region_code,fuel_code,base_value
          1,inventory,heating_value,,lignite,0.012
          2,inventory,heating_value,DE,lignite,0.009
          3,inventory,heating_value,PL,lignite,0.008
          4,inventory,sulphur_content,DE,lignite,1
    expect:
      rows:
        - {table_id: 1, tj_per_unit: 0.009}
        - {table_id: 2, tj_per_unit: 0.012}
