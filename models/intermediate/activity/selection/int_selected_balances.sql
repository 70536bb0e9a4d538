-- One row per balance in fct_emissions: for each country and year, one dataset at one level.
{{ config(materialized='view') }}

select * exclude (is_selected)
from {{ ref('int_dataset_selection') }}
where is_selected
