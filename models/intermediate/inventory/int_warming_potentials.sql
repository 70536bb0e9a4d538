-- One row per greenhouse gas, with its potential in the chosen set.
{{ config(materialized='view') }}

select
    potentials.pollutant,
    potentials.gwp
from {{ ref('warming_potentials') }} as potentials
inner join {{ ref('stg_settings') }} as settings on potentials.gwp_set = settings.warming_potentials
