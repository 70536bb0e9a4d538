{# The grams per mole of NO and NO2 together, where a share of the NO is oxidised. #}
{% macro nox_molar_mass(oxidised_share) -%}
    (30 + 16 * {{ oxidised_share }})
{%- endmacro %}

{% macro ug_m3_per_ppb(molar_mass_g_per_mol, molar_volume_l_per_mol) -%}
    ({{ molar_mass_g_per_mol }} / {{ molar_volume_l_per_mol }})
{%- endmacro %}

{# What a factor is multiplied by when it is carried over to a pollutant whose mass changes. #}
{% macro oxidation_adjustment(pollutant, oxidised_share, nox_counted_as) -%}
    coalesce(
        case {{ pollutant }}
            when 'NOx' then {{ nox_molar_mass(oxidised_share) }}
            when 'NO2' then 46 * {{ oxidised_share }}
        end / if({{ nox_counted_as }} = 'NO2', 46, 30),
        1
    )
{%- endmacro %}

{# The precedence of a row of a traffic table.  #}
{% macro traffic_precedence(scope) -%}
{{ precedence(
    place='if(' ~ scope ~ '.city is null, null, 0)',
    years=scope ~ '.last_year - ' ~ scope ~ '.first_year'
) }}
{%- endmacro %}
