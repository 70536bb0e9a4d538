{{ config(materialized='view') }}

select
    potentials.gwp_set,
    potentials.pollutant,
    potentials.gwp,
    potentials.gwp_set = settings.warming_potentials as is_chosen,
    sources.citation
from {{ ref('warming_potentials') }} as potentials
inner join {{ ref('sources') }} as sources on potentials.source_code = sources.source_code
cross join {{ ref('stg_settings') }} as settings
