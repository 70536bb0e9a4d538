-- One row per balance and source: the default method's activity data, in t or m3 and in TJ. Nearly
-- every result needs these, so they are stored.
{{ config(meta={'by_year': true}) }}

select * from ({{ activity_data(where='terms.is_default') }})
order by table_id, subsector_code, fuel_code
