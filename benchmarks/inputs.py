"""The benchmarks' inputs: CEADs' provincial workbooks, and synthetic balances of any size."""

import csv
from pathlib import Path
from random import Random

from airledger.project import EXAMPLE_DIR, PROJECT_DIR, SEEDS_DIR
from airledger.warehouse import in_memory
from examples.generate import write_workbook
from examples.yearbook_layout import Grid

CEADS_DIR = PROJECT_DIR.parent / "shared" / "data" / "china" / "ceads_provinces"
YEARS = (2005, 2006, 2007)
FLOWS = """thermal_power heat_supply agriculture construction transport commerce urban rural other
    mining food_beverage_tobacco textiles paper chemicals nonmetallic_minerals iron_steel
    nonferrous_metals metal_products machinery other_manufacturing utilities"""
FUELS = """raw_coal cleaned_coal other_washed_coal briquettes coke crude_oil gasoline kerosene
    diesel fuel_oil lpg refinery_gas other_petroleum_products lng"""


def write_counties(folder: Path, n_regions: int) -> int:
    """The regions lie in a province of China, so that all methods apply. Returns the rows."""
    folder.mkdir(parents=True, exist_ok=True)
    with in_memory() as connection:
        regions = connection.sql(
            """select 'CN-HE-' || i as region_code, 'CN-HE' as parent, 'Synthetic ' || i as name_en
            from range($n) as numbers (i)""",
            params={"n": n_regions},
        )
        regions.write_parquet(str(folder / "regions.parquet"))
        balance = connection.sql(
            """select 'synthetic_counties' as dataset, region_code as region, year, flow, fuel,
                round((1 + hash(region_code, flow, fuel) % 1000) * 1.05 ** (year - 2000), 2)
                    as quantity,
                't' as unit
            from regions, unnest($years) as y (year), unnest($flows) as a (flow),
                unnest($fuels) as b (fuel)
            order by all""",
            params={"years": YEARS, "flows": FLOWS.split(), "fuels": FUELS.split()},
        )
        balance.write_parquet(str(folder / "balance.parquet"))
    return n_regions * len(YEARS) * len(FLOWS.split()) * len(FUELS.split())


def one_province() -> Path:
    """Hebei's balance in the yearbook, else the example's provinces of one year."""
    hebei = CEADS_DIR.with_name("yearbook_2007") / "3.xls"
    return hebei if hebei.is_file() else EXAMPLE_DIR / "synthetic_yearbook_2007.xlsx"


def provincial_workbooks(scratch: Path) -> Path:
    """CEADs' own, else synthetic ones in their layout."""
    if CEADS_DIR.is_dir():
        return CEADS_DIR
    with (SEEDS_DIR / "places" / "regions.csv").open(encoding="utf-8") as file:
        provinces = [row["name_en"] for row in csv.DictReader(file) if row["is_expected"] == "true"]
    folder, random = scratch / "synthetic_provinces", Random(1)
    folder.mkdir()
    (folder / "airledger.yml").write_text('files: {"*.xlsx": {dataset: synthetic}}', "utf-8")
    for year in range(1997, 2021):
        sheets = {f"{name}{year}": _sheet(random) for name in provinces}
        write_workbook(folder / f"synthetic_{year}.xlsx", sheets)
    return folder


def _sheet(random: Random) -> Grid:
    fuels = [*FUELS.split(), "natural_gas"]
    rows = {flow: [round(random.uniform(1, 100), 2) for _ in fuels] for flow in FLOWS.split()}
    final = [
        figures for flow, figures in rows.items() if flow not in ("thermal_power", "heat_supply")
    ]
    rows["final_consumption"] = [*map(sum, zip(*final, strict=True))]
    rows |= {flow: [0.0] * len(fuels) for flow in ("coking", "refining", "non_energy_use")}
    units = ["10^8 cu.m" if fuel == "natural_gas" else "10^4 ton" for fuel in fuels]
    grid: Grid = [["Energy_inventory", *fuels], ["unit", *units]]
    for flow, figures in rows.items():
        grid.append([flow, *figures])
    return grid
