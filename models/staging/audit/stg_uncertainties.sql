-- One row per uncertainty, packaged or the user's. A null scope column means all.
{% set packaged %}
(from {{ ref('uncertainties') }} union all by name from {{ ref('gains_uncertainties') }})
{% endset %}

with uncertainties as (
    {{ packaged_and_users(packaged, source('raw', 'uncertainty')) }}
)

select
    * exclude (input, uncertainty_pct, between_years),
    input as parameter,
    uncertainty_pct as value,
    '%' as unit,
    coalesce(between_years = 'correlated', input <> 'activity') as is_correlated
from uncertainties
