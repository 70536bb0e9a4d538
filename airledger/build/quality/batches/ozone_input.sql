-- One row per row of the user's ozone_input tables, with its faults in words.
create temp table ozone_input as
with inputs as (
    select
        own.*,
        kinds.* exclude (kinds.input),
        row_number() over (order by own.file, own.sheet, length(own.cell), own.cell) as row_id,
        concat_ws(
            ', ',
            if(own.value is null, null, 'value'),
            if(own.mean is null, null, 'mean'),
            if(own.sd is null, null, 'sd'),
            if(own.geometric_mean is null, null, 'geometric_mean'),
            if(own.geometric_sd is null, null, 'geometric_sd'),
            if(own.shape is null, null, 'shape'),
            if(own.scale is null, null, 'scale'),
            if(own.location is null, null, 'location'),
            if(own.minimum is null, null, 'minimum'),
            if(own.mode is null, null, 'mode'),
            if(own.maximum is null, null, 'maximum')
        ) as filled,
        case own.distribution
            when 'fixed' then ['value']
            when 'normal' then ['mean, sd']
            when 'lognormal' then ['geometric_mean, geometric_sd', 'mean, sd']
            when 'weibull' then ['shape, scale, location', 'shape, scale']
            when 'triangular' then ['minimum, mode, maximum']
        end as forms,
        coalesce(own.value, own.minimum) as smallest,
        coalesce(own.value, own.maximum) as largest
    from raw.ozone_input as own
    inner join ozone_input_kinds as kinds on own.input = kinds.input
)

select
    row_id,
    file,
    sheet,
    cell,
    case
        when must_be_fixed and distribution <> 'fixed'
            then format('{} must be fixed, with a value.', input)
        when not list_contains(forms, filled)
            then format('a {} input needs {}.', distribution, array_to_string(forms, ', or else '))
    end as distribution_columns,
    case
        when mode not between minimum and maximum
            then 'the mode must lie between the minimum and the maximum.'
        when smallest < lowest or (smallest = lowest and not may_be_zero and lowest = 0)
            then format(
                '{} is {:g}, but must be {} {:g}.',
                input, smallest, if(may_be_zero or lowest > 0, 'at least', 'above'), lowest::double
            )
        when highest is not null and coalesce(largest > highest, not must_be_fixed)
            then format('{} must never be above {:.0f}.', input, highest::double)
        when
            greatest(largest, mean, sd, geometric_mean, scale, location) > 1e12
            or geometric_sd > 100
            then format('{} is too large to be real.', input)
    end as ozone_input_range,
    case
        when purifier is not null and not is_by_purifier
            then format('{} is of all homes, so its purifier must be blank.', input)
        when input = 'market_share' and coalesce(purifier, 'none') = 'none'
            then 'a market share needs a purifier: mechanical, electric or ionic.'
        when row_id > min(row_id) over (partition by scenario, purifier, input)
            then format('{} is given twice for this scenario and purifier.', input)
    end as ozone_input_scope,
    if(
        input = 'market_share' and row_id = min(row_id) over scope
        and abs(sum(value) over scope - 1) > 0.005,
        format(
            'the market shares that begin in this row sum to {:g}, not 1.', sum(value) over scope
        ),
        null
    ) as market_shares
from inputs
window scope as (partition by scenario, input)
