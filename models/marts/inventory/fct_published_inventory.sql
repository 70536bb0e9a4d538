select
    published.appendix_table,
    published.series,
    published.method,
    published.region_code,
    published.year,
    published.item_code,
    sectors.sector_code is null and subsectors.subsector_code is null as is_subtotal,
    published.pollutant,
    published.printed_value,
    published.unit as printed_unit,
    published.emission_t
from {{ ref('stg_published_inventory') }} as published
left join {{ ref('sectors') }} as sectors on published.item_code = sectors.sector_code
left join {{ ref('subsectors') }} as subsectors
    on published.item_code = subsectors.subsector_code and published.series = 'by_industry'
