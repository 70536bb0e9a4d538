"""The IAMC format: each region's total, and its sectors below it."""

from collections.abc import Iterator
from pathlib import Path

from airledger.sharing.export.wide import scenario_name, widened, write_csv
from airledger.sharing.output import drafted
from airledger.warehouse import Connection

HEADINGS = ("Model", "Scenario", "Region", "Variable", "Unit")
_SERIES = """
    select 'airledger ' || method, ?, region_code,
        concat_ws('|', 'Emissions', if(pollutant = 'SO2', 'Sulfur', pollutant), sector),
        format('{} {}/yr', if(pollutant = 'N2O', 'kt', 'Mt'), replace(pollutant, 'NOx', 'NO2')),
        year, sum(emission_t::decimal(38, 18))::double / if(pollutant = 'N2O', 1e3, 1e6)
    from (select *, name_en as sector from fct_emissions join dim_sector using (sector_code))
    group by method, region_code, pollutant, year, rollup (sector) order by all
"""


def write(connection: Connection, path: Path, version: str) -> Iterator[str]:
    series = connection.execute(_SERIES, [scenario_name(connection, version)]).fetchall()
    rows = widened(HEADINGS, series)
    with drafted(path) as folder:
        if path.suffix.lower() == ".xlsx":
            from airledger.sharing.export.xlsx import write_sheets

            write_sheets(folder / path.name, {"data": rows})
        else:
            write_csv(folder / path.name, rows)
    yield f"Wrote {path}."
