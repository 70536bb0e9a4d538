models:
  - name: rpt_emission_drivers
    description: >-
      One row per pollutant and pair of years: why the emission changed, by LMDI. A country has
      every pair of its whole years, and a region each year after the one before.
    data_tests:
      - unique_key:
          arguments:
            columns: [region_code, pollutant, from_year, to_year]
          config: {tags: [development]}
    columns:
      - name: region_code
        data_type: varchar
        description: "{{ doc('region_code') }}"
      - name: is_country
        data_type: boolean
        description: "{{ doc('is_country') }}"
      - name: pollutant
        data_type: varchar
        description: "{{ doc('pollutant') }}"
      - name: from_year
        data_type: integer
        description: The earlier year.
      - name: to_year
        data_type: integer
        description: The later year.
      - name: from_emission_t
        data_type: double
        description: The emission in the earlier year, in tonnes.
      - name: to_emission_t
        data_type: double
        description: That in the later year.
      - name: change_t
        data_type: double
        description: The change, which the five parts sum to.
      - name: total_energy_t
        data_type: double
        description: The part due to the energy of all fuel that emits the pollutant.
      - name: sector_structure_t
        data_type: double
        description: The part due to the sectors' shares of it.
      - name: fuel_mix_t
        data_type: double
        description: The part due to the fuels' shares within sectors.
      - name: emission_factor_t
        data_type: double
        description: "The part due to emission per unit of energy: factors, sulphur and control."
      - name: other_t
        data_type: double
        description: >-
          The change in what has no energy: processes, and fuels without a heating value.
      - name: status
        data_type: varchar
        description: "{{ doc('status') }}"
