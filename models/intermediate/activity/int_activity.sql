-- One row per balance and source: the activity data of the default method. Nearly every result
-- needs these, so they are stored. Those of the other methods are computed when asked for.
select * from {{ ref('int_method_activity') }}
where is_default
order by table_id, subsector_code, fuel_code
