unit_tests:
  - name: traffic_is_interpolated_and_scaled
    description: >-
      2000: (1000 x 245 + 500 x 120) x 2 = 610,000 km. 2002: (2000 x 245 + 1500 x 120) x 2 =
      1,340,000. Buses have no census before 2001.
    model: int_road_traffic
    given:
      - input: ref('stg_traffic_censuses')
        format: csv
        rows: |
          city,year,vehicle_class,weekday_km,holiday_km
          A,2000,car,1000,500
          A,2002,car,2000,1500
          A,2001,bus,10,0
      - input: ref('int_parameters')
        format: csv
        rows: |
          subject,parameter_id,parameter,city,vehicle_class,value
          city,1,weekdays,,,245
          city,2,holidays,,,120
          city,3,minor_road_scale,,,1
          city,4,minor_road_scale,A,car,2
          city,5,minor_road_scale,B,car,9
    expect:
      format: csv
      rows: |
        year,vehicle_class,vehicle_km
        2000,car,610000
        2001,car,975000
        2002,car,1340000
        2000,bus,
        2001,bus,2450
        2002,bus,

  - name: factors_are_weighted_by_registration_year
    description: (8 x (10 + 15) + 4 x 50 + 2 x 25) / 100 = 4.5 g/km.
    model: int_fleet_factors
    given:
      - input: ref('int_road_traffic')
        rows: [{city: A, year: 2001, vehicle_class: bus}]
      - input: ref('stg_vehicle_factors')
        format: csv
        rows: |
          vehicle_class,engine,pollutant,regulation_year,g_per_km
          bus,diesel,NOx,1980,8
          bus,diesel,NOx,1990,4
          bus,diesel,NOx,2000,2
          bus,diesel,NOx,2005,1
      - input: ref('stg_fleets')
        format: csv
        rows: |
          city,first_year,last_year,vehicle_class,engine,registration_year,vehicles
          A,2001,2001,bus,diesel,1975,10
          A,2001,2001,bus,diesel,1989,15
          A,2001,2001,bus,diesel,1990,50
          A,2001,2001,bus,diesel,2001,25
          ,,,bus,diesel,1980,999
    expect:
      rows: [{pollutant: NOx, g_per_km: 4.5}]

  - name: road_emissions_by_hand
    description: >-
      5e8 km on diesel at 0.25 L/km are 125,000 kL, or 62,500 t at 0.5 kg/L. 2000: a limit of 1,000
      ppm x 0.5 x 2 gives 62.5 t of SO2. 2001: 250 ppm measured gives 31.25 t.
    model: int_road_emissions
    given:
      - input: ref('int_road_traffic')
        format: csv
        rows: |
          city,year,vehicle_class,vehicle_km,diesel_density_kg_per_l,sulphur_limit_share
          A,2000,car,2000000000,0.5,0.5
          A,2001,car,2000000000,0.5,0.5
      - input: ref('stg_vehicle_fuels')
        rows: [{vehicle_class: car, diesel_share: 0.25, diesel_l_per_km: 0.25}]
      - input: ref('stg_diesel_sulphur')
        rows:
          - {limit_ppm: 1000}
          - {first_year: 2001, last_year: 2001, measured_ppm: 250, limit_ppm: 1000}
      - input: ref('int_fleet_factors')
        format: csv
        rows: |
          city,year,vehicle_class,engine,pollutant,g_per_km
          A,2000,car,diesel,NOx,1
          A,2000,car,petrol,NOx,0.5
          A,2001,car,diesel,NOx,
    expect:
      format: csv
      rows: |
        year,engine,pollutant,emission_t,missing
        2000,diesel,SO2,62.5,
        2001,diesel,SO2,31.25,
        2000,diesel,NOx,500,
        2000,petrol,NOx,750,
        2001,diesel,NOx,,a fleet
        2001,petrol,NOx,,a factor
