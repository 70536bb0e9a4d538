-- One row per dataset, region and year.
create temp view tables as
select
    *,
    table_id as row_id
from raw.tables
