"""`airledger init`: a documented template of every input table."""

import csv
import io
import textwrap
from pathlib import Path

from airledger.errors import AirledgerError
from ingest.definitions.input_tables import TableSpec, table_specs

SETTINGS_TEMPLATE = """\
# What the files' content cannot tell. Every line is optional: remove "# " to use it.

# The method of fct_emissions: ipcc2006, nistep1992 or nistep1992_adjusted.
# default_method: ipcc2006

# The dataset that fct_emissions prefers where two cover a year.
# dataset_ranking: [cesy, ceads]

# The 100-year warming potentials of CO2-equivalent: SAR, AR4, AR5 or AR6.
# warming_potentials: AR5

# The year that trends start from, and the draws of the Monte Carlo.
# base_year: 2000
# uncertainty_draws: 10000

# How to fill the gaps of a series, the preferred way first.
# fill_gaps: [overlap, interpolate]

# The household model: best_estimate, or guo2014 with no chimneys.
# household_method: best_estimate

# By a file's name, or a pattern with *.
# files:
#   "revised/*.xls": {dataset: cesy_revised}
#   "survey.csv": {region: CN-HE, year: 2007, unit: 1e4 t, encoding: gb18030, decimal: "."}
#   "scratch.xlsx": {layout: skip}
"""

README_OPENING = """\
# Input tables

Fill in the tables that you need, and pass this folder to `airledger build` beside your workbooks.
A table may be CSV or a sheet of a workbook, under any name: it is known by its header. A row that
begins with `# ` is a comment. The commented rows are made-up illustrations.

Where several parameter rows apply, yours beat the packaged ones; then the smallest region wins,
then the narrowest sector or area, fuel or item, and range of years.
"""


def write_templates(folder: Path) -> list[Path]:
    specs = table_specs().values()
    contents = {f"{spec.name}.csv": _template(spec) for spec in specs}
    contents["airledger.yml"] = SETTINGS_TEMPLATE
    contents["README.md"] = README_OPENING + "".join(map(section_on, specs))
    if existing := [name for name in contents if (folder / name).exists()]:
        raise AirledgerError(
            f"{folder}: already holds {', '.join(existing)}; nothing was written.\n"
            "  Name a new folder."
        )
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for name, content in contents.items():
            (folder / name).write_text(content, encoding="utf-8")
    except OSError as error:
        raise AirledgerError(f"{folder}: cannot be written: {error.strerror}.") from error
    return [folder / name for name in contents]


def _template(spec: TableSpec) -> str:
    text = io.StringIO()
    # Without the mark, Excel reads a CSV file in the system's code page.
    text.write("\ufeff" if not str(spec.examples).isascii() else "")
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(column.name for column in spec.users_columns)
    for first, *rest in spec.examples:
        writer.writerow([f"# {first}", *rest])
    return text.getvalue()


def section_on(spec: TableSpec) -> str:
    rows = "".join(
        f"| `{column.name}` | {'yes' if column.required else ''} | {column.about} |\n"
        for column in spec.users_columns
    )
    about = textwrap.fill(spec.about, 100)
    return (
        f"\n## {spec.name}.csv\n\n{about}\n\n| Column | Required | Content |\n|---|---|---|\n{rows}"
    )
