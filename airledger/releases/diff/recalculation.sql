-- One row per emission that has changed, or whose parts offset each other.
create temp table recalculation as
with notations as (
    select
        *,
        'old' as side
    from earlier.notation_keys
    union all
    select
        *,
        'new' as side
    from later.notation_keys
),

keys as (
    select
        region_code,
        year,
        flow_code,
        fuel_code,
        max(value_status) filter (side = 'old') as previous_notation,
        max(value_status) filter (side = 'new') as current_notation
    from notations
    group by all
),

labelled as (
    select
        parts.*,
        if(parts.previous_t is null, keys.previous_notation, null) as previous_notation,
        if(parts.current_t is null, keys.current_notation, null) as current_notation,
        list_filter(
            [
                { 'size': abs(parts.activity_t), 'name': 'activity' },
                { 'size': abs(parts.heating_value_t), 'name': 'heating value' },
                { 'size': abs(parts.emission_factor_t), 'name': 'emission factor' },
                { 'size': abs(parts.sulphur_t), 'name': 'sulphur' },
                { 'size': abs(parts.control_t), 'name': 'control' },
                { 'size': abs(parts.method_t), 'name': 'method' },
                { 'size': abs(parts.added_t), 'name': 'added' },
                { 'size': abs(parts.removed_t), 'name': 'removed' },
                { 'size': abs(parts.gap_filling_t), 'name': 'gap filling' },
                { 'size': abs(parts.factor_set_t), 'name': 'factor set' },
                { 'size': abs(parts.scaling_t), 'name': 'scaling' }
            ],
            lambda part: part['size']  -- noqa: RF02
            > 1e-11 * greatest(abs(parts.previous_t), abs(parts.current_t))
        ) as causes
    from parts
    left join keys
        on
            parts.region_code = keys.region_code and parts.year = keys.year
            and parts.fuel_code = keys.fuel_code
            and keys.flow_code = if(
                coalesce(parts.subsector_code, 'unallocated') = 'unallocated',
                parts.sector_code, parts.subsector_code
            )
)

select
    labelled.region_code,
    labelled.year,
    labelled.sector_code,
    labelled.subsector_code,
    labelled.fuel_code,
    labelled.pollutant,
    labelled.previous_t,
    labelled.current_t,
    coalesce(labelled.current_t, 0) - coalesce(labelled.previous_t, 0) as difference_t,
    100
    * (coalesce(labelled.current_t, 0) - labelled.previous_t)
    / nullif(abs(labelled.previous_t), 0) as difference_pct,
    case
        when
            labelled.previous_notation is not null
            then labelled.previous_notation || ' became a number'
        when
            labelled.current_notation is not null
            then 'a number became ' || labelled.current_notation
        else
            array_to_string(
                list_transform(
                    list_sort(labelled.causes, 'desc'),
                    lambda part: part['name']  -- noqa: RF03
                ),
                ', '
            )
    end as reason,
    labelled.activity_t,
    labelled.heating_value_t,
    labelled.emission_factor_t,
    labelled.sulphur_t,
    labelled.control_t,
    labelled.method_t,
    labelled.added_t,
    labelled.removed_t,
    labelled.gap_filling_t,
    labelled.previous_notation,
    labelled.current_notation,
    labelled.country_code,
    labelled.old_dataset as previous_dataset,
    labelled.new_dataset as current_dataset,
    labelled.factor_set_t,
    labelled.scaling_t
from labelled
where
    len(labelled.causes) > 0
    or coalesce(labelled.previous_notation, labelled.current_notation) is not null
