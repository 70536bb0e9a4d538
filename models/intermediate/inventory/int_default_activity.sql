-- One row per balance, subsector and fuel of the default method. Nearly every query needs these, so
-- they are stored. The other methods' are summed when asked for.
select * from {{ ref('int_activity_sums') }}
where is_default
order by table_id, subsector_code, fuel_code
