-- One row per uncertainty, packaged or the user's. A null scope column means all.
{% set packaged %}
    (from {{ ref('uncertainties') }} union all by name from {{ ref('gains_uncertainties') }})
{% endset %}
{{ packaged_and_users(packaged, source('raw', 'uncertainty')) }}
