"""The commands that read a warehouse of the provincial workbooks, beside Python and pyam."""

import sys
from pathlib import Path

from airledger.sharing.postgres.server import own_server
from airledger.warehouse import in_memory
from benchmarks.environments import environment_with
from benchmarks.inputs import provincial_workbooks
from benchmarks.measure import AIRLEDGER, Command, compare, measure

# Every emission of raw coal changes, in all provinces and years.
REVISION = "fuel,heating_value,unit\nraw_coal,4900,kcal/kg\n"
QUICK_RUNS = 9
AS_IAMC = """select 'airledger' as model, 'inventory' as scenario, region_code as region, year,
        concat_ws('|', pollutant, subsector_code, fuel_code) as variable, 't' as unit,
        emission_t as value
    from read_parquet($path) where emission_t <> 0"""
# Both sum fuels to subsectors and pollutants, and provinces to the nation; then list what differs.
WITH_PYAM = """
import sys, time, pyam
old, new = (pyam.IamDataFrame(path) for path in sys.argv[1:3])
start = time.perf_counter()
for pollutant in {name.partition("|")[0] for name in new.variable}:
    sums = new.aggregate(pollutant, recursive=True)
    sums.aggregate_region(sums.variable, "CN")
pyam.compare(old, new)
open(sys.argv[3], "w").write(f"{time.perf_counter() - start:.1f}")
"""
WITH_SQL = """
    create temp table sums as
    select pollutant, year, region_code, subsector_code, sum(emission_t) from fct_emissions
    group by pollutant, year, cube (region_code, subsector_code);
    create temp table differences as
    select region_code, year, subsector_code, fuel_code, pollutant, old.emission_t, new.emission_t
    from '{old}' as old
    full join fct_emissions as new using (region_code, year, subsector_code, fuel_code, pollutant)
    where old.emission_t is distinct from new.emission_t"""


def run(scratch: Path, n_runs: int) -> None:
    workbooks, workspace = provincial_workbooks(scratch), ["-w", scratch / "warehouse"]
    (scratch / "revision.csv").write_text(REVISION, encoding="utf-8")
    for name, extra in (("old", []), ("new", [scratch / "revision.csv"])):
        measure([*AIRLEDGER, "build", workbooks, *extra, *workspace])
        measure([*AIRLEDGER, "release", name, *workspace])
    _quick_commands(workspace)
    _beside_pyam(scratch, workspace, n_runs)
    _sharing(scratch, workspace, n_runs)


def _quick_commands(workspace: Command) -> None:
    sql = "select year, pollutant, sum(emission_t) from fct_emissions group by all"
    question = ["--region", "CN-HE", "--year", "2007", "--pollutant", "SO2"]
    compare(
        {
            "import duckdb": lambda _: [sys.executable, "-c", "import duckdb"],
            "--help": lambda _: [*AIRLEDGER, "--help"],
            "query": lambda _: [*AIRLEDGER, "query", sql, *workspace],
            "explain": lambda _: [*AIRLEDGER, "explain", *question, *workspace],
        },
        QUICK_RUNS,
    )


def _beside_pyam(scratch: Path, workspace: Command, n_runs: int) -> None:
    python = environment_with("pyam-iamc", scratch / "pyam")
    tables = {
        name: scratch / f"warehouse/releases/{name}/tables/fct_emissions.parquet"
        for name in ("old", "new")
    }
    with in_memory() as connection:
        for name, path in tables.items():
            connection.sql(AS_IAMC, params={"path": str(path)}).write_csv(
                str(scratch / f"{name}.csv")
            )
    files = [scratch / name for name in ("old.csv", "new.csv", "pyam_s")]
    compare(
        {
            "pyam: load, aggregate, compare": lambda _: [*python, "-c", WITH_PYAM, *files],
            "query: the same": lambda _: [
                *AIRLEDGER,
                "query",
                WITH_SQL.format(**tables),
                *workspace,
            ],
            "diff, with its causes": lambda _: [*AIRLEDGER, "diff", "old", "new", *workspace],
        },
        n_runs,
    )
    print(f"pyam's last run took {files[-1].read_text()} s once its data were loaded.\n")


def _sharing(scratch: Path, workspace: Command, n_runs: int) -> None:
    report = scratch / "report.html"
    with own_server(None) as (url, _):

        def publish(folder: Path) -> list[object]:
            return [*AIRLEDGER, "publish", f"{url}/postgres", "--schema", folder.name, *workspace]

        compare(
            {
                "report, with the changes since a release": lambda _: [
                    *AIRLEDGER,
                    "report",
                    "--release",
                    "new",
                    "-o",
                    report,
                    *workspace,
                ],
                "publish": publish,
                "publish a revision over it": lambda folder: [*publish(folder), "--release", "old"],
            },
            n_runs,
        )
    print(f"The report has {report.stat().st_size / 1e6:.1f} MB.\n")
