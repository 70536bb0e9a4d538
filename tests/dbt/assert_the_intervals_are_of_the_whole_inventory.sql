-- The rows behind rpt_uncertainty, which are computed apart, sum to those of fct_emissions.
with sides as (
    {% for model, sign in {'fct_emissions': 1, 'int_sector_groups': -1}.items() %}
        select
            country_code,
            year,
            pollutant,
            {{ sign }} * sum(emission_t) as emission_t,
            sum(abs(emission_t)) as gross_t
        from {{ ref(model) }}
        group by all
        {% if loop.first %}union all{% endif %}
    {% endfor %}
)

select
    country_code,
    year,
    pollutant
from sides
group by all
having abs(sum(emission_t)) > 1e-9 * sum(gross_t) + 1e-9
