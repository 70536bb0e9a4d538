"""The cells and parameters behind a change."""

from airledger.warehouse import Connection, Row, fetch
from ingest.problems import Place

CELLS_SHOWN = 2
_PARAMETERS = {
    "heating_value_t": ("heating_value_id",),
    "emission_factor_t": ("factor_id",),
    "sulphur_t": ("sulphur_id", "retention_id"),
    "control_t": ("control_id",),
    "method_t": ("factor_id",),
    "factor_set_t": ("factor_id",),
}
_OF_CHANGE = """
    year = $year and fuel_code = $fuel_code and pollutant = $pollutant
    and sector_code = $sector_code and $region_code in (region_code, country_code)
    and coalesce(subsector_code = $subsector_code, true)
"""
_KEY = ("year", "fuel_code", "pollutant", "sector_code", "region_code", "subsector_code")


def source_of(connection: Connection, schema: str, change: Row) -> str | None:
    """Where the input with the largest part of the change stands in one version."""
    causes = (*_PARAMETERS, "activity_t", "added_t", "removed_t", "scaling_t")
    cause = max(causes, key=lambda part: abs(change[part]))
    if cause == "scaling_t":
        reference = fetch(connection, f"from {schema}.rpt_build")[0].get("scale_to")
        return f"scaled to {reference}" if reference else "not scaled"
    estimates = fetch(
        connection,
        f"""select dataset, method, region_code, subsector_code,
            heating_value_id, factor_id, sulphur_id, retention_id, control_id
        from {schema}.selected where {_OF_CHANGE} and filled_by is null
        order by abs(emission_t) desc, region_code, subsector_code""",
        {name: change[name] for name in _KEY},
    )
    if not estimates:
        return None
    if cause in _PARAMETERS and change[cause]:
        ids = [estimates[0][column] for column in _PARAMETERS[cause]]
        rows = fetch(connection, f"from {schema}.dim_parameter where parameter_id in ?", [ids])
        return "; ".join(map(_parameter, rows)) or "none given"
    cells = fetch(
        connection,
        f"""with used as (
            select cell_id, sum(abs(weight)) as weight from {schema}.fct_activity_terms
            where (dataset, method, year, fuel_code) = (?, ?, ?, ?)
                and region_code in ? and subsector_code in ? group by all
        ), cells as (
            from {schema}.fct_energy_balance union all by name from {schema}.fct_industrial_output
        )
        select source_file, source_sheet, source_cell, source_text, correction_id, unit
        from cells join used using (cell_id) order by abs(quantity) * weight desc, cell_id""",
        [
            *(estimates[0]["dataset"], estimates[0]["method"], change["year"], change["fuel_code"]),
            *([row[column] for row in estimates] for column in ("region_code", "subsector_code")),
        ],
    )
    more = [f"and {len(cells) - CELLS_SHOWN} more"] if len(cells) > CELLS_SHOWN else []
    return "; ".join([*map(_cell, cells[:CELLS_SHOWN]), *more])


def _place(row: Row) -> Place:
    return Place(row["source_file"], row["source_sheet"], row["source_cell"])


def _cell(row: Row) -> str:
    corrected = ", corrected" if row["correction_id"] else ""
    return f'{_place(row)} "{row["source_text"]}" [{row["unit"]}]{corrected}'


def _parameter(row: Row) -> str:
    value = f"{row['value']:g} {row['unit']}"
    if row["fitted_share"] is not None:
        value = f"{row['fitted_share']:g} x {row['value']:g}"
    return f"{row['parameter']} {value}, {_place(row) if row['source_file'] else row['source']}"
