-- One row per figure of the reference that `scale_to` names, for the pollutants that are scaled.
select
    figures.region_code,
    figures.year,
    figures.pollutant,
    figures.sector_code,
    {{ exact_sum('figures.emission_t') }} as reference_t,
    {{ weakest(weaker("figures.status, 'derived'")) }} as status
from {{ ref('stg_reference_inventories') }} as figures
inner join {{ ref('stg_settings') }} as settings on figures.reference = settings.scale_to
inner join {{ ref('pollutants') }} as pollutants on figures.pollutant = pollutants.pollutant
where pollutants.is_scalable
group by all
